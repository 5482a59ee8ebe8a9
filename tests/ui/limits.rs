//! Limits that a short grammar can pass. The tests of `lrgen-syntax` generate grammars for all.

lrgen::grammar! {
    grammar Instances;
    pub rule start { tree<"x"> }
    rule tree<X> { X, tree<(X "a")>, tree<(X "b")> }
}

lrgen::grammar! {
    grammar TypeSize;
    pub rule start { double<"x"> }
    rule double<X> { X, double<(X X)> }
}

lrgen::grammar! {
    grammar Nesting;
    pub rule start {
        "x"
        ????????????????????????????????????????????????????????????????
        ????????????????????????????????????????????????????????????????
        ?
    }
}

lrgen::grammar! {
    grammar Inlining;
    pub rule start { ten<ten<ten<ten<ten<"x">>>>> }
    #[inline]
    rule ten<X> { X X X X X X X X X X }
}

lrgen::grammar! {
    grammar States;
    pub rule text { "a" text, "b" text, "a" five five five five }
    #[inline]
    rule five { ("a" | "b") ("a" | "b") ("a" | "b") ("a" | "b") ("a" | "b") }
}

lrgen::grammar! {
    grammar LexerStates;
    token TEXT = r"[ab]*a[ab]{20}";
    pub rule start { TEXT }
}

lrgen::grammar! {
    grammar RegexParts;
    token TEXT = r"((a{99}){99}){99}";
    pub rule start { TEXT }
}

lrgen::grammar! {
    grammar InlineDepth;
    pub rule start { four<four<four<four<"x">>>> }
    #[inline]
    rule four<X> { deep<deep<deep<deep<X>>>> }
    #[inline]
    rule deep<X> { X???????????????????? }
}

lrgen::grammar! {
    grammar Size;
    pub rule start { many many many many many many }
    #[inline]
    rule many { ten<ten<ten<"x">>>, ten<ten<ten<"y">>> }
    #[inline]
    rule ten<X> { X X X X X X X X X X }
    pub rule again { "z" many many many many many many }
}

lrgen::grammar! {
    #[algorithm(lr1)]
    grammar Canonical;
    pub rule text { "a" text, "b" text, "a" five five five five }
    #[inline]
    rule five { ("a" | "b") ("a" | "b") ("a" | "b") ("a" | "b") ("a" | "b") }
}

lrgen::grammar! {
    grammar LexerSteps;
    token TEXT = r"(a?){9000}b";
    pub rule start { TEXT }
}

lrgen::grammar! {
    grammar RegexNesting;
    token TEXT = "\
        ((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((\
        ((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((\
        ((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((\
        ((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((\
        a\
        ))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))\
        ))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))\
        ))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))\
        ))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))\
    ";
    pub rule start { TEXT }
}

fn main() {}
