//! Alternatives with too many combinations to write out.

use lrgen::{ErrorKind, Span, grammar};

use crate::support::{failure, names};

#[test]
fn twenty_optional_parts() {
    grammar! {
        grammar G;
        pub rule s -> String {
            a:"a"? b:"b"? c:"c"? d:"d"? e:"e"? f:"f"? g:"g"? h:"h"? i:"i"? j:"j"?
            k:"k"? l:"l"? m:"m"? n:"n"? o:"o"? p:"p"? q:"q"? r:"r"? s:"s"? t:"t"? => {
                [a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r, s, t]
                    .map(|it| it.unwrap_or("-"))
                    .concat()
            }
        }
    }
    for mask in (0..1u32 << 20).step_by(4099).chain([(1 << 20) - 1]) {
        let marked: String = ('a'..='t')
            .enumerate()
            .map(|(bit, it)| if mask >> bit & 1 == 1 { it } else { '-' })
            .collect();
        assert_eq!(G::s().parse(&marked.replace('-', "")), Ok(marked));
    }
    assert_eq!(names(G::s().parse("bra").unwrap_err().expected()), "s t end of input");
}

grammar! {
    grammar Nested(log: &mut Vec<String>);
    type Error = ();
    skip " +";

    pub rule s -> Span {
        at:@ part<"a">? part<"b">? part<"c">? part<"d">? inner:("(" s ")")?
        part<"e">* part<"f">? (bad | "g")? => {
            log.push(format!("s{:?}", inner.map(|it| it.start..it.end)));
            at
        }
    }
    #[inline] rule part<X> { at:@ x:X => log.push(format!("{x}{}", at.start)) }
    #[inline] rule bad { "!" "!" => return Err(()) }
}

#[test]
fn inline_actions_keep_their_order_and_spans() {
    let mut log = Vec::new();
    assert_eq!(Nested::s(&mut log).parse(" b d ( a f ) f  "), Ok((1..14).into()));
    assert_eq!(log, ["a7", "f9", "sNone", "b1", "d3", "f13", "sSome(7..10)"]);
    log.clear();
    assert_eq!(Nested::s(&mut log).parse("(  )"), Ok((0..4).into()));
    assert_eq!(log, ["sNone", "sSome(1..1)"]);
    assert_eq!(failure(Nested::s(&mut log).parse("a e ! !")), (ErrorKind::User(()), 4..7));
}

#[test]
fn a_tail_has_the_precedence_of_what_came_before_it() {
    grammar! {
        grammar G;
        left "+";
        left "*";
        pub rule e -> String {
            a:e op:("+" | "*") b:e m1? m2? m3? m4? m5? m6? => format!("({a}{op}{b})"),
            "x" => "x".into(),
        }
        right "1" "2" "3" "4" "5" "6";
        rule m1 { "1" } rule m2 { "2" } rule m3 { "3" }
        rule m4 { "4" } rule m5 { "5" } rule m6 { "6" }
    }
    assert_eq!(G::e().parse("x+x*x").as_deref(), Ok("(x+(x*x))"));
    assert_eq!(G::e().parse("x*x13+x").as_deref(), Ok("((x*x)+x)"));
}
