//! Items, alternatives and symbols that are not well formed.

lrgen::grammar! {}

lrgen::grammar! {
    pub rule start { "a" }
}

lrgen::grammar! {
    grammar Self;
}

lrgen::grammar! {
    grammar Parameters(mut count: u32, sink: impl Fn(), count: u32);
    pub rule start { "a" }
}

lrgen::grammar! {
    grammar Items
    token WORD = r"[a-z]+";
    grammar Second;
    tokn SIGN = r"[+-]";
    HEX = r"0x[0-9a-f]+";
    type Value = u32;
    type Error = u8;
    type Error = u16;
    pub token NUM = r"[0-9]+";
    skip r"\s+"
    left "+"
    pub rule start { NUM "+" };
    pub rule self { "a" }
    pub rule path -> std:: { "b" }
    pub rule untyped u32 { "c" }
    pub rule no_type -> { "d" }
    pub rule no_body -> u32;
    rule pair<K V> { K V }
    type Error u8;
    left;
    fn helper() {}
    right "^"
    nonassoc "<";
    42;
}

lrgen::grammar! {
    grammar Alternatives;
    pub rule start -> u8 {
        "a" => 1
        "b" => 2,
        , "c" => 3,
        "d" =>,
        (x:"e")? => 5,
        ("f" => 6) => 6,
        ("g", "h") => 7,
        ("i" |) => 8,
        sep<"j" "k", ","> => 9,
        @ "l" => 10,
        a:@ b:@ "m" => 11,
        ("n" @) => 12,
        "o" $ => 13,
    }
}

pub enum Tok {
    Plus,
    Num(i64),
}

lrgen::grammar! {
    grammar Entries;
    extern Tok {
        "+" => Tok::Plus,
        NUM: i64 = Tok::Num(_),
        "-" = Tok::,
        "*" = Tok::Num(n) if *n >,
        "/" = Tok::Plus if,
        "(" = Tok::Plus ")" = Tok::Plus,
    }
    pub rule start { NUM "+" }
}

lrgen::grammar! {
    grammar;
}

lrgen::grammar! {
    gramar Misspelt;
    left "+"
    left "*";
    pub rule start { "+" "*" }
}

lrgen::grammar! {
    grammar Generics<A B>;
    pub rule start { "a" }
}

lrgen::grammar! {
    grammar NoGeneric<,>;
    pub rule start { "a" }
}

lrgen::grammar! {
    grammar NoComma(a: u8 b: u8);
    pub rule start { "a" }
}

lrgen::grammar! {
    grammar NoName(&str);
    pub rule start { "a" }
}

lrgen::grammar! {
    grammar NoType(depth);
    pub rule start { "a" }
}

lrgen::grammar! {
    grammar NoBound<T> where;
    pub rule start { "a" }
}

lrgen::grammar! {
    grammar NoTokenType;
    extern { "+" = Tok::Plus }
    pub rule start { "+" }
}

fn main() {}
