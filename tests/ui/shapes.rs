//! Rules that match nothing, go in circles, or have no value of their type.

lrgen::grammar! {
    grammar NoText;
    pub rule start { list, open, empty }
    rule list { list "," "x" }
    rule open { "(" close }
    rule close { open ")" }
    rule empty {}
}

lrgen::grammar! {
    grammar Circles;
    pub rule itself { "a", itself }
    pub rule brackets { "<" ("m"?)* ">" }
    pub rule list { option, option list }
    rule option { "a", => () }
    pub rule first { second, "b" }
    rule second { first }
}

lrgen::grammar! {
    grammar RecursiveInline;
    pub rule start { nest }
    #[inline]
    rule nest { "(" nest ")", "x" }
}

lrgen::grammar! {
    grammar Endless;
    pub rule start { more<"x"> }
    rule more<X> { X, more<(X ",")> }
}

lrgen::grammar! {
    grammar Defaults;
    token NUM = r"[0-9]+";
    pub rule value -> u32 {
        "(" ")",
        "[" value "," value "]",
        "<" inner:value ">",
    }
}

fn main() {}
