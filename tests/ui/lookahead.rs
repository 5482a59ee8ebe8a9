//! Conflicts that are not shown to be more than a choice that comes too early.

lrgen::grammar! {
    grammar TwoTokens;
    skip r"\s+";
    pub rule start { a "x" "y", b "x" "z" }
    rule a { "k" }
    rule b { "k" }
}

lrgen::grammar! {
    grammar WithParameter(log: &mut Vec<u8>);
    skip r"\s+";
    pub rule item { modifier "fn", "static" "fn" "main" }
    rule modifier { "static" => log.push(1) }
}

lrgen::grammar! {
    grammar Lists;
    skip r"\s+";
    token NAME = r"[a-z]+";
    pub rule line { sep1<NAME, ","> "=" "1", sep1<value, ","> ";" }
    rule value { NAME, "1" }
}

lrgen::grammar! {
    grammar OutOfSteps;
    skip r"\s+";
    pub rule start { a nest "y", b nest "z" }
    rule a { "k" }
    rule b { "k" }
    rule nest { "(" nest ")", "(" ")" }
}

lrgen::grammar! {
    #[algorithm(lalr)]
    grammar Merged;
    skip r"\s+";
    pub rule start { p "x", q "x" }
    rule p { "p" m, "p" n "y" }
    rule q { "q" n, "q" m "y" }
    rule m { "k" }
    rule n { "k" }
}

lrgen::grammar! {
    #[algorithm(slr)]
    grammar Pointer;
    skip r"\s+";
    pub rule statement { place "=" value, value }
    rule place { "*" value, "id" }
    rule value { place }
}

lrgen::grammar! {
    grammar RightRecursion;
    pub rule start { list "," "y" }
    rule list { "x" "," list, "x" }
}

fn main() {}
