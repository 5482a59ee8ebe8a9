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

lrgen::grammar! {
    grammar LexerTransitions;
    token TEXT = "[ab]*a[ab]{14}";
    token MANY_CLASSES = "x\
        |Āx|āx|Ăx|ăx|Ąx|ąx|Ćx|ćx|Ĉx|ĉx|Ċx|ċx|Čx|čx|Ďx|ďx|Đx|đx|Ēx|ēx|Ĕx|ĕx|Ėx|ėx|Ęx\
        |ęx|Ěx|ěx|Ĝx|ĝx|Ğx|ğx|Ġx|ġx|Ģx|ģx|Ĥx|ĥx|Ħx|ħx|Ĩx|ĩx|Īx|īx|Ĭx|ĭx|Įx|įx|İx|ıx\
        |Ĳx|ĳx|Ĵx|ĵx|Ķx|ķx|ĸx|Ĺx|ĺx|Ļx|ļx|Ľx|ľx|Ŀx|ŀx|Łx|łx|Ńx|ńx|Ņx|ņx|Ňx|ňx|ŉx|Ŋx\
        |ŋx|Ōx|ōx|Ŏx|ŏx|Őx|őx|Œx|œx|Ŕx|ŕx|Ŗx|ŗx|Řx|řx|Śx|śx|Ŝx|ŝx|Şx|şx|Šx|šx|Ţx|ţx\
        |Ťx|ťx|Ŧx|ŧx|Ũx|ũx|Ūx|ūx|Ŭx|ŭx|Ůx|ůx|Űx|űx|Ųx|ųx|Ŵx|ŵx|Ŷx|ŷx|Ÿx|Źx|źx|Żx|żx\
        |Žx|žx|ſx|ƀx|Ɓx|Ƃx|ƃx|Ƅx|ƅx|Ɔx|Ƈx|ƈx|Ɖx|Ɗx|Ƌx|ƌx|ƍx|Ǝx|Əx|Ɛx|Ƒx|ƒx|Ɠx|Ɣx|ƕx\
        |Ɩx|Ɨx|Ƙx|ƙx|ƚx|ƛx|Ɯx|Ɲx|ƞx|Ɵx|Ơx|ơx|Ƣx|ƣx|Ƥx|ƥx|Ʀx|Ƨx|ƨx|Ʃx|ƪx|ƫx|Ƭx|ƭx|Ʈx\
        |Ưx|ưx|Ʊx|Ʋx|Ƴx|ƴx|Ƶx|ƶx|Ʒx|Ƹx|ƹx|ƺx|Ƽx|ƽx|ƾx|ƿx|Ǆx|ǆx|Ǉx|ǉx|Ǌx|ǌx|Ǎx|ǎx|Ǐx\
        |ǐx|Ǒx|ǒx|Ǔx|ǔx|Ǖx|ǖx|Ǘx|ǘx|Ǚx|ǚx|Ǜx|ǜx|ǝx|Ǟx|ǟx|Ǡx|ǡx|Ǣx|ǣx|Ǥx|ǥx|Ǧx|ǧx|Ǩx\
        |ǩx|Ǫx|ǫx|Ǭx|ǭx|Ǯx|ǯx|ǰx|Ǳx|ǳx|Ǵx|ǵx|Ƕx|Ƿx|Ǹx|ǹx|Ǻx|ǻx|Ǽx|ǽx|Ǿx|ǿx|Ȁx|ȁx|Ȃx\
        |ȃx|Ȅx|ȅx|Ȇx|ȇx|Ȉx|ȉx|Ȋx|ȋx|Ȍx|ȍx|Ȏx|ȏx|Ȑx|ȑx|Ȓx|ȓx|Ȕx|ȕx|Ȗx|ȗx|Șx|șx|Țx|țx\
        |Ȝx|ȝx|Ȟx|ȟx|Ƞx|ȡx|Ȣx|ȣx|Ȥx|ȥx|Ȧx|ȧx|Ȩx|ȩx|Ȫx|ȫx|Ȭx|ȭx|Ȯx|ȯx|Ȱx|ȱx|Ȳx|ȳx|ȴx\
        |ȵx|ȶx|ȷx|ȸx|ȹx|Ⱥx|Ȼx|ȼx|Ƚx|Ⱦx|ȿx|ɀx|Ɂx|ɂx|Ƀx|Ʉx|Ʌx|Ɇx|ɇx|Ɉx|ɉx|Ɋx|ɋx|Ɍx|ɍx\
        |Ɏx|ɏx|ɐx|ɑx|ɒx|ɓx|ɔx|ɕx|ɖx|ɗx|ɘx|əx|ɚx|ɛx|ɜx|ɝx|ɞx|ɟx|ɠx|ɡx|ɢx|ɣx|ɤx|ɥx|ɦx\
        |ɧx|ɨx|ɩx|ɪx|ɫx|ɬx|ɭx|ɮx|ɯx|ɰx|ɱx|ɲx|ɳx|ɴx|ɵx|ɶx|ɷx|ɸx|ɹx|ɺx|ɻx|ɼx|ɽx|ɾx|ɿx\
        |ʀx|ʁx|ʂx|ʃx|ʄx|ʅx|ʆx|ʇx|ʈx|ʉx|ʊx|ʋx|ʌx|ʍx|ʎx|ʏx|ʐx|ʑx|ʒx|ʓx|ʕx|ʖx|ʗx|ʘx|ʙx\
    ";
    pub rule start { TEXT MANY_CLASSES }
}

lrgen::grammar! {
    grammar Items;
    pub rule text { "a" text, "b" text, "a" five five five five, deep<deep<deep<deep<deep<"c">>>>> }
    #[inline]
    rule five { ("a" | "b") ("a" | "b") ("a" | "b") ("a" | "b") ("a" | "b") }
    rule deep<X> { wide<wide<wide<wide<wide<wide<wide<wide<X>>>>>>>> }
    rule wide<X> { X "0", X "1", X "2", X "3", X "4", X "5", X "6", X "7", X "8", X "9" }
}

fn main() {}
