//! From text to a tree in which every node knows its place.

use crate::ast::{Expr, Kind, Operator, TooTall};

lrgen::grammar! {
    pub grammar Language;
    type Error = TooTall;

    skip r"\s+";
    #[name = "a number"]
    token NUMBER = r"[0-9]+(\.[0-9]+)?";
    #[name = "a name"]
    token NAME = r"[\p{XID_Start}_]\p{XID_Continue}*";

    left "+" "-";
    left "*" "/";
    precedence NEGATE;
    right "^";

    pub rule sequence -> Expr<'input> {
        assignment,
        span:@ effects:(assignment ",")+ last:assignment => {
            Expr::new(Kind::Sequence(effects, Box::new(last)), span)?
        }
    }

    #[name = "an expression"]
    rule assignment -> Expr<'input> {
        expr,
        span:@ name:NAME "=" value:assignment => {
            Expr::new(Kind::Assign(name, Box::new(value)), span)?
        }
    }

    #[name = "an operand"]
    rule expr -> Expr<'input> {
        "(" sequence ")",
        (kind, span):spanned<kind> => Expr::new(kind, span)?,
    }

    rule kind -> Kind<'input> {
        digits:NUMBER => Kind::Number(digits.parse().expect("the regex matches only numbers")),
        name:NAME => Kind::Variable(name),
        #[prec(NEGATE)] "-" operand:expr => Kind::Negate(Box::new(operand)),
        a:expr operator:operator b:expr => Kind::Binary(Box::new(a), operator, Box::new(b)),
    }

    // Inline, so that each operator gives its own precedence to `expr operator expr`.
    #[inline]
    rule operator -> Operator {
        "+" => Operator::Add,
        "-" => Operator::Subtract,
        "*" => Operator::Multiply,
        "/" => Operator::Divide,
        "^" => Operator::Power,
    }
}
