use pest::pratt_parser::{Assoc::Left, Op, PrattParser};
use pest::{Parser, iterators::Pair};

#[derive(pest_derive::Parser)]
#[grammar = "calc.pest"]
struct Grammar;

fn eval(pratt: &PrattParser<Rule>, expr: Pair<'_, Rule>) -> i64 {
    pratt
        .map_primary(|pair| {
            if pair.as_rule() == Rule::int {
                common::integer(pair.as_str().as_bytes())
            } else {
                eval(pratt, pair)
            }
        })
        .map_prefix(|_, a| a.wrapping_neg())
        .map_infix(|a, op, b| match op.as_rule() {
            Rule::add => a.wrapping_add(b),
            Rule::sub => a.wrapping_sub(b),
            _ => a.wrapping_mul(b),
        })
        .parse(expr.into_inner())
}

pub fn calc(text: &str) -> Option<i64> {
    let pratt = PrattParser::new()
        .op(Op::infix(Rule::add, Left) | Op::infix(Rule::sub, Left))
        .op(Op::infix(Rule::mul, Left))
        .op(Op::prefix(Rule::neg));
    let stmts = Grammar::parse(Rule::prog, text).ok()?.filter(|pair| pair.as_rule() == Rule::expr);
    Some(stmts.fold(0i64, |sum, expr| sum.wrapping_add(eval(&pratt, expr))))
}
