//! `#[conflicts]` with the wrong counts, and more conflicts than are explained.

lrgen::grammar! {
    #[conflicts(shift_reduce = 1)]
    grammar NoneLeft;
    pub rule start { "a" }
}

lrgen::grammar! {
    #[conflicts(shift_reduce = 2, reduce_reduce = 1)]
    grammar Fewer;
    pub rule sum { sum "+" sum, "1" }
}

lrgen::grammar! {
    #[conflicts(shift_reduce = 1)]
    grammar More;
    pub rule sum { sum "+" sum, "1", "1" }
}

lrgen::grammar! {
    grammar TwelveRoots;
    pub rule start {
        "a"? "a"? "0",
        "b"? "b"? "0",
        "c"? "c"? "0",
        "d"? "d"? "0",
        "e"? "e"? "0",
        "f"? "f"? "0",
        "g"? "g"? "0",
        "h"? "h"? "0",
        "i"? "i"? "0",
        "j"? "j"? "0",
        "k"? "k"? "0",
        "l"? "l"? "0",
    }
}

fn main() {}
