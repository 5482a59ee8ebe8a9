//! `@` and `spanned`.

use std::ops::Range;

use lrgen::grammar;

type Spans = Vec<Range<usize>>;

grammar! {
    grammar G(spans: &mut Spans);
    skip " +";

    pub rule trailing { "<" p ">" }
    rule p { at:@ "k" o => spans.push(at.into()) }
    rule o { => (), "z" }

    pub rule leading { "<" q ">" }
    rule q { o blank "k" at:@ => spans.push(at.into()) }

    rule blank { => () }

    pub rule empty { "<" nothing ">", nothing "!" }
    rule nothing { at:@ o => spans.push(at.into()) }

    pub rule parts {
        (_, a):spanned<"a"?> (_, b):spanned<("b" "b"+)> (_, c):spanned<o> part "."
            => spans.extend([a, b, c].map(Range::from))
    }
    #[inline] rule part { at:@ "p"* => spans.push(at.into()) }
}

macro_rules! check {
    ($entry:ident, $text:literal, $($span:expr),+) => {
        let mut spans = Spans::new();
        assert_eq!(G::$entry(&mut spans).parse($text), Ok(()));
        let expected = [$(($span.start, $span.end)),+].map(|(start, end)| start..end);
        assert_eq!(spans, expected, "{}", $text);
    };
}

#[test]
fn an_empty_part_never_stretches_a_span() {
    check!(trailing, "< k   >", (2..3));
    check!(trailing, "< k z >", (2..5));
    check!(leading, "<   k >", (4..5));
}

#[test]
fn an_empty_alternative_is_at_the_end_of_the_token_before() {
    check!(empty, " <   >", (2..2));
    check!(empty, "   !", (0..0));
    check!(empty, "<  z >", (3..4));
}

#[test]
fn inline_parts_have_their_own_spans() {
    check!(parts, " a b b b z p p .", (11..14), (1..2), (3..8), (9..10));
    check!(parts, "  b b  .", (5..5), (0..0), (2..5), (5..5));
}
