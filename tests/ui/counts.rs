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
        "a" "+"? "+"?,
        "b" "+"? "+"?,
        "c" "+"? "+"?,
        "d" "+"? "+"?,
        "e" "+"? "+"?,
        "f" "+"? "+"?,
        "g" "+"? "+"?,
        "h" "+"? "+"?,
        "i" "+"? "+"?,
        "j" "+"? "+"?,
        "k" "+"? "+"?,
        "l" "+"? "+"?,
    }
}

fn main() {}
