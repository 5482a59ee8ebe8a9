//! Conflicts for which one input has two readings.

lrgen::grammar! {
    grammar DanglingElse;
    skip r"\s+";
    pub rule stmt {
        "if" expr "then" stmt,
        "if" expr "then" stmt "else" stmt,
        "go",
    }
    rule expr { "x" }
}

lrgen::grammar! {
    grammar OptionalElse;
    skip r"\s+";
    pub rule stmt { "if" "x" stmt ("else" stmt)?, "go" }
}

lrgen::grammar! {
    grammar TenOperators;
    skip r"\s+";
    token NUM = r"[0-9]+";
    pub rule expr {
        expr "+" expr,
        expr "-" expr,
        expr "*" expr,
        expr "/" expr,
        expr "%" expr,
        expr "^" expr,
        expr "<" expr,
        expr "==" expr,
        expr "&&" expr,
        expr "||" expr,
        NUM,
    }
}

lrgen::grammar! {
    grammar MissingLevel;
    skip r"\s+";
    left "<";
    left "*";
    pub rule expr { expr ("<" | "+" | "*") expr, "1" }
}

lrgen::grammar! {
    grammar NoAssociativity;
    precedence "+";
    pub rule expr { expr "+" expr, "1" }
}

lrgen::grammar! {
    grammar Application;
    skip r"\s+";
    token NAME = r"[a-z]+";
    pub rule term { term term, NAME }
}

lrgen::grammar! {
    grammar OperatorRule;
    left "+";
    left "*";
    pub rule expr { expr operator expr, "1" }
    rule operator { "+", "*" }
}

lrgen::grammar! {
    grammar Repeated;
    pub rule answer {
        "yes",
        "no",
        "yes",
    }
}

lrgen::grammar! {
    grammar Overlap;
    token NAME = r"[a-z]+";
    pub rule item { variable, constant }
    rule variable { NAME }
    rule constant { NAME }
}

lrgen::grammar! {
    grammar TwoOptions;
    pub rule pair { "a"? "a"? }
}

lrgen::grammar! {
    grammar ListOfLists;
    pub rule text { ("c"+)+ }
}

lrgen::grammar! {
    grammar NoSeparator;
    skip r"\s+";
    pub rule program { sum* }
    rule sum { sum "-" term, term }
    rule term { "-" term, "1" }
}

lrgen::grammar! {
    grammar OptionalSeparator;
    skip r"\s+";
    pub rule list { "[" sep<sum, ","?> "]" }
    rule sum { sum "-" term, term }
    rule term { "-" term, "1" }
}

lrgen::grammar! {
    grammar OnlyReduces;
    skip r"\s+";
    pub rule statement { value, target "=" statement }
    rule value { "n", "(" statement ")" }
    rule target { "n", statement "[" "]" }
}

lrgen::grammar! {
    grammar Nothing;
    pub rule start { one, other }
    rule one { => () }
    rule other { => () }
}

lrgen::grammar! {
    grammar EmptyElse;
    skip r"\s+";
    left "+";
    pub rule stmt { "if" stmt otherwise, "go" }
    rule otherwise { "else" stmt, => () }
}

lrgen::grammar! {
    grammar Prefix;
    left "+";
    pub rule expr { expr "+" expr, "!" expr, "1" }
}

lrgen::grammar! {
    grammar Blocks;
    skip r"\s+";
    pub rule stmt { "do" stmt*, "go" }
}

fn main() {}
