//! Attributes that are unknown, misplaced or malformed.

lrgen::grammar! {
    #![allow(unused)]
    #[algorithm(glr)]
    #[derive(Debug)]
    #[conflicts(shift = 1)]
    #[ignore_case]
    #[ignore_case]
    grammar Attributes;

    #[ignore_case]
    #[name("a number")]
    token NUM = r"[0-9]+";

    #[inlined]
    #[extend(f)]
    #["inline"]
    #[cfg(test)]
    pub rule start {
        #[inline] NUM,
        #[prec] "a",
        #[name = "b"] "b",
    }
}

lrgen::grammar! {
    #[algorithm = "lalr"]
    #[conflicts(shift_reduce = 1, shift_reduce = 2)]
    grammar Arguments;
    pub rule start { "a" }
}

lrgen::grammar! {
    #[algorithm("lalr")]
    #[conflicts(shift_reduce = 1 reduce_reduce = 1)]
    grammar MoreArguments;
    pub rule start { "a" }
}

fn main() {}
