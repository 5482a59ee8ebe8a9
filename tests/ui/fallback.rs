//! A faulty grammar still has its functions, so the code that calls them gets no errors.

#![deny(warnings)]

use std::collections::HashMap;
use std::num::ParseIntError;

fn double(n: i64) -> i64 {
    2 * n
}

lrgen::grammar! {
    grammar Undefined(env: &mut HashMap<String, i64>);
    type Error = ParseIntError;
    token NUM = r"[0-9]+";
    pub rule value -> i64 {
        n:NUM => double(n.parse()?),
        name:NAME => env[name.trim()],
    }
}

lrgen::grammar! {
    grammar Conflict;
    pub rule words -> Vec<&'input str> { "a"+, "a"+ }
}

lrgen::grammar! {
    grammar HalfTyped;
    pub rule value -> i64 {
        "a" => double(1).,
        "b" => double(1) +,
        "c" => { let x = ; 3 },
        "d" => 4,
    }
}

pub enum Tok {
    Num(i64),
}

lrgen::grammar! {
    grammar External;
    extern Tok { NUM: i64 = Tok::Num(n) => n }
    pub rule value -> i64 { NUM "+" }
}

lrgen::grammar! {
    grammar HalfTypedType;
    pub rule value -> Vec<i64 { "a" => vec![1] }
    pub rule other -> i64 { "b" => 2 }
}

lrgen::grammar! {
    grammar NoEntry;
    rule value -> i64 { "a" => 1 }
}

lrgen::grammar! {
    grammar HalfTypedHeader(env: &mut Vec<i64, depth: u32);
    pub rule value -> i64 { "a" => env[0] }
}

lrgen::grammar! {
    skip r"\s+";
    grammar LateHeader;
    pub rule value -> i64 { "a" => 1 }
}

fn main() {
    let _: i64 = NoEntry::value().parse("a").unwrap();
    let _: i64 = HalfTypedHeader::value(&mut vec![1], 2).parse("a").unwrap();
    let _: i64 = LateHeader::value().parse("a").unwrap();
    let _: i64 = Undefined::value(&mut HashMap::new()).parse("1").unwrap();
    let error = Undefined::value(&mut HashMap::new()).max_depth(9).parse("?").unwrap_err();
    println!("{error} at {:?}", error.span());
    let _: Vec<&str> = Conflict::words().parse("a").unwrap();
    let _: i64 = HalfTyped::value().parse("d").unwrap();
    let _: i64 = External::value().parse_tokens([Tok::Num(1)]).unwrap();
    let _ = HalfTypedType::value().parse("a").unwrap().len();
    let _: i64 = HalfTypedType::other().parse("b").unwrap();
}
