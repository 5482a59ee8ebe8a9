//! Patterns that make no lexer.

lrgen::grammar! {
    grammar Regexes;
    token OPEN = r"[a-z";
    token PLUS = "+";
    token LINE = r"^#.*$";
    token AHEAD = r"a(?=b)";
    token BYTE = r"(?-u)\xFF";
    token EMPTY = r"x*";
    token NEVER = r"[^\s\S]";
    pub rule start { OPEN PLUS LINE AHEAD BYTE EMPTY NEVER "" }
}

lrgen::grammar! {
    grammar Hidden;
    token WORD = r"[a-z]+";
    token HALF = r"[a-m]+";
    token SIGN = r"[+-]";
    pub rule start { WORD HALF SIGN "+" "-" }
}

lrgen::grammar! {
    grammar Literals;
    token "if" = r"if";
    token NUM r"[0-9]+";
    token CHAR = [a-z];
    pub rule start { b"bytes", "a"b, 1, NUM CHAR }
}

fn main() {}
