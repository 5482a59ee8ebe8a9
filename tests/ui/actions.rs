//! Faults in Rust code are the compiler's own errors, on the user's tokens.

fn add(a: u32, b: u32) -> u32 {
    a + b
}

lrgen::grammar! {
    grammar Types;
    token NUM = r"[0-9]+";
    pub rule sum -> u32 {
        a:sum "+" b:NUM => add(a, b),
        "none" => "zero",
        "twice" n:NUM => 2 * m,
        "(" NUM ")",
    }
    pub rule group -> u32 { n:("a" sum | "b" NUM) ";" => n }
    pub rule missing -> Missing { "x" => panic!() }
}

fn main() {}
