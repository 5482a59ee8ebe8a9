//! Warnings are the compiler's own, and `#[allow(unused)]` silences them.

lrgen::grammar! {
    #[conflicts(reduce_reduce = 1)]
    grammar Loud;
    token SPARE = r"[0-9]+";
    left "+";
    pub rule start {
        "a" "+" "b",
        "c",
        "c",
    }
    rule orphan { "d" }
}

lrgen::grammar! {
    #[conflicts(reduce_reduce = 1)]
    grammar QuietItems;
    #[allow(unused)]
    token SPARE = r"[0-9]+";
    #[allow(unused)]
    left "+";
    pub rule start { "a" "+" "b", "c", #[allow(unused)] "c" }
    #[allow(unused)]
    rule orphan { "d" }
}

lrgen::grammar! {
    #[allow(unused)]
    grammar QuietHeader;
    token SPARE = r"[0-9]+";
    pub rule start { "a" }
    rule orphan { "d" }
}

lrgen::grammar! {
    #[deny(unused)]
    grammar Denied;
    pub rule start { "a" }
    rule orphan { "d" }
}

fn main() {}
