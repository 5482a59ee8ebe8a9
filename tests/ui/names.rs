//! Names that stand for nothing, or for two things. All are reported in one run.

lrgen::grammar! {
    grammar Undefined;
    token NUM = r"[0-9]+";
    left "+" NUMM UNUSED;
    precedence NEG;
    pub rule expr {
        exrp "+" num,
        "while" whille,
        statement statement,
        "(" inner expr ")" => drop(inner),
        #[prec(NEG)] "-" expr,
        #[prec(NGE)] "~" expr,
        #[prec("!")] "!" expr,
    }
}

lrgen::grammar! {
    grammar Twice(depth: u32);
    token NUM = r"[0-9]+";
    token NUM = r"0x[0-9a-f]+";
    token word = r"[a-z]+";
    left "+";
    right "+";
    pub rule expr -> u32 {
        a:expr "+" a:expr => a,
        depth:NUM => 1,
    }
    rule expr { "x" }
    rule word { "y" }
    rule error { "z" }
    rule pair<T, T> { T T }
}

lrgen::grammar! {
    grammar NoEntry;
    rule program { "a" }
}

lrgen::grammar! {
    grammar Arguments;
    pub rule start { pair<"a">, sep<"b">, spanned, leaf<"c"> }
    pub rule pair<K, V> { K "=" V }
    rule leaf { "d" }
}

pub enum Tok {
    Plus,
}

lrgen::grammar! {
    grammar External;
    extern Tok { "+" = Tok::Plus }
    extern Tok { "*" = Tok::Plus }
    token NUM = r"[0-9]+";
    pub rule start { "+" "-" "*" NAME }
}

fn main() {}
