use std::path::Path;

use lrgen::ErrorKind;

use crate::ast::{BinaryOp, Block, Expr, Field, Local, Stat, Var};
use crate::grammar::{Lua, without_shebang};
use crate::{MAX_DEPTH, check, check_file};

pub fn parse(file: &str) -> Result<Block<'_>, lrgen::Error> {
    Lua::chunk().max_depth(MAX_DEPTH).parse(without_shebang(file))
}

/// Corners of the syntax. `luac` confirms both lists.
pub const VALID: &[&str] = &[
    "",
    ";;; return;",
    "#!/usr/bin/env lua\nprint 'hi'",
    "\u{feff}# any first line\nx = 1",
    "local a <const>, b <close> = 1, nil",
    "goto done do break_ = 1 end ::done::",
    "for i = 1, 10, 2 do end for k, v in pairs(t), nil do break end",
    "if a then elseif b then elseif c then else end",
    "repeat local x until x while true do end",
    "function a.b.c:d(x, ...) return ... end local function f(...) end",
    "a.b[c]:d 'e' {f} [[g]] ().h, (i).j = 1, 2",
    "t = {1, a = 2; [3] = 4, f(),}",
    "x = ~1 ~ 2 // 3 << #t ~= not - - 4",
    "x = 3, 3., .3, 3.0e-2, 3E+2, 0xff, 0XA.8p-1, 0x.1, 0xe+1, 1 .. 2",
    r#"x = "\a\b\f\n\r\t\v\\\"\'", '\0\65\255\0256\\256', "\x7F\u{0}\u{007FFFFFFF}""#,
    "x = 'a\\\nb\\\r\nc\\z \n\n d'",
    "x = [[]], [==[ ]] ]=] ]===] ]==], [[\n]=]]",
    "--[[ a\n]] x = 1 --[==[\n]]\n]==] y = 2",
    "--[ not long\n--[== nor this\n--[\n--\nx = 1 -- ]]",
    "-- ends at a carriage return\rdo\nend --\rdo\nend",
];

pub const INVALID: &[&str] = &[
    "x",
    "(x)",
    "f() = 1",
    "(a) = 1",
    "a:b = 1",
    "return 1 x = 2",
    "return;;",
    "local function a.b() end",
    "function f(..., a) end",
    "function f(a,) end",
    "t = {,}",
    "x = 'a':upper()",
    "goto = 1",
    "x = 1\n#!/usr/bin/env lua",
    "x = 1y = 2",
    "x = 1e+5y = 2",
    "x = 0x1p+5y = 2",
    "x = 1..2",
    "x = 0x",
    "x = 1e",
    r"x = '\q'",
    r"x = '\256'",
    r#"x = "a\n\999""#,
    "x = '\\z\n\\300\\\r\n'",
    r"x = '\xf'",
    r"x = '\u{}'",
    r"x = '\u{80000000}'",
    "x = 'a\nb'",
    "x = [=[ ]]",
    "--[[ open",
    "é = 1",
];

#[test]
fn corners_of_the_syntax() {
    for text in VALID {
        assert_eq!(parse(text).err(), None, "{text:?}");
    }
    for text in INVALID {
        assert!(parse(text).is_err(), "{text:?}");
    }
}

/// The expression with each operator in prefix form.
fn shape(expr: &Expr) -> String {
    match expr {
        Expr::Var(Var::Name(name)) => name.to_string(),
        Expr::Unary(op, operand) => format!("({op:?} {})", shape(operand)),
        Expr::Binary(it) => format!("({:?} {} {})", it.op, shape(&it.left.0), shape(&it.right)),
        other => panic!("no shape for {other:?}"),
    }
}

#[test]
fn operators_bind_as_the_manual_says() {
    for (text, expected) in [
        ("a - b - c", "(Subtract (Subtract a b) c)"),
        ("a .. b .. c", "(Concat a (Concat b c))"),
        ("-a ^ -b ^ c", "(Negate (Power a (Negate (Power b c))))"),
        ("not a == b", "(Equal (Not a) b)"),
        ("a or b and c < d | e", "(Or a (And b (Less c (BitOr d e))))"),
        ("a | b ~ c & d << e", "(BitOr a (BitXor b (BitAnd c (ShiftLeft d e))))"),
        ("a >> b .. c + d % #e", "(ShiftRight a (Concat b (Add c (Modulo d (Length e)))))"),
    ] {
        let text = format!("return {text}");
        let [Stat::Return(values)] = &parse(&text).unwrap()[..] else { panic!("{text}") };
        assert_eq!(shape(&values[0]), expected);
    }
}

#[test]
fn the_tree_borrows_names_and_literals() {
    let fields = vec![Field::Named("n", Expr::Number("0x10")), Field::Positional(Expr::Varargs)];
    let local = Local { name: "t", attribute: Some("const") };
    assert_eq!(
        parse("local t <const> = { n = 0x10; ... } return [[s]]").unwrap(),
        [
            Stat::Local(vec![local], vec![Expr::Table(fields)]),
            Stat::Return(vec![Expr::String("[[s]]")])
        ]
    );
}

#[test]
fn a_parenthesis_continues_the_statement_before_it() {
    assert!(matches!(parse("f()\n(g)()").unwrap()[..], [Stat::Call(_)]));
    assert!(matches!(parse("a = 1\n(g)()").unwrap()[..], [Stat::Assign(..), Stat::Call(_)]));
    let [Stat::Assign(_, values)] = &parse("a = b + c\n(g)()").unwrap()[..] else { panic!() };
    let Expr::Binary(sum) = &values[0] else { panic!("{values:?}") };
    assert!(matches!((sum.op, &sum.right), (BinaryOp::Add, Expr::Call(_))));
}

#[test]
fn long_chains_parse_and_drop() {
    for link in ["+a", ".a", "[1]", "()", ":a''.b"] {
        assert!(parse(&format!("x = a{}", link.repeat(50_000))).is_ok(), "{link}");
    }
}

#[test]
fn nesting_is_limited_but_not_below_what_lua_allows() {
    for (start, open, middle, close) in [
        ("x = ", "(", "1", ")"),
        ("x = ", "{", "", "}"),
        ("x = ", "- ", "1", ""),
        ("x = ", "a .. ", "a", ""),
        ("", "; for i = 1, 2, 3 do ", "", " end"),
        ("", "; a, b = 1, function() ", "", " end"),
    ] {
        let nested = |n| format!("{start}{}{middle}{}", open.repeat(n), close.repeat(n));
        assert!(parse(&nested(190)).is_ok(), "{open}");
        assert_eq!(parse(&nested(20_000)).unwrap_err().kind(), &ErrorKind::TooDeep, "{open}");
    }
    let deepest = MAX_DEPTH - 10;
    assert!(parse(&format!("x = {}{}", "{".repeat(deepest), "}".repeat(deepest))).is_ok());
}

#[test]
fn every_error_is_reported_with_its_line() {
    let file = "#!/usr/bin/env lua\nlocal a = = 1\nprint(a)\nb = 3x\nprint(b)\nif a b() end\n";
    let reports = check(Path::new("t.lua"), file);
    let expected =
        [("t.lua:2:11: ", "local a = = 1"), ("t.lua:4:5: ", "b = 3x"), ("t.lua:6:6: ", "if a b()")];
    assert_eq!(reports.len(), expected.len(), "{reports:#?}");
    for (report, (place, line)) in reports.iter().zip(expected) {
        assert!(report.starts_with(place) && report.contains(line), "{report}");
    }
    assert!(reports[1].contains("found a malformed number"), "{}", reports[1]);
}

#[test]
fn a_file_that_stops_at_any_token_still_gives_a_tree() {
    for file in &VALID[4..12] {
        for lexeme in Lua::chunk().tokenize(file) {
            let prefix = format!("do f({{function() {}", &file[..lexeme.unwrap().span.end]);
            let recovered = Lua::chunk().recover(&prefix);
            assert!(recovered.value.is_some() && recovered.errors.len() == 1, "{prefix}");
        }
    }
}

#[test]
fn a_string_with_no_end_is_one_token_across_escaped_line_breaks() {
    for piece in ["\\\n\\'", "\\\r\n\\'", "\\z \n\\'", "\\999\\\n"] {
        assert_eq!(Lua::chunk().tokenize(&format!("'{}", piece.repeat(100))).count(), 1, "{piece}");
    }
}

#[test]
fn a_missing_file_is_reported() {
    let [report] = &check_file(Path::new("missing.lua"))[..] else { panic!() };
    assert!(report.starts_with("missing.lua: "), "{report}");
}
