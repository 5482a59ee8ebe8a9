//! The syntax of Lua 5.4, after sections 3 and 9 of its reference manual.
//!
//! What Lua's compiler checks beyond syntax is left to a later pass: that a `goto` has a label,
//! that `break` is in a loop, that an attribute is `const` or `close`, and so on.

use lrgen::grammar;

use super::ast::{
    Binary, BinaryOp, Block, Call, Expr, Field, Function, FunctionName, GenericFor, Head, Local,
    NumericFor, Stat, UnaryOp, Var,
};

grammar! {
    /// Lua 5.4. Pass a file through [`without_shebang`] first.
    pub grammar Lua;

    skip r"[ \t-\r]+";
    // The longest match wins, so a line comment must not match the opening of a long one.
    skip r"--(\[=*|(\[=*[^\[=\r\n]|[^\[\r\n])[^\r\n]*)?";
    #[extend(long_bracket)]
    skip r"--\[=*\[";

    #[name = "a name"]
    token NAME = r"[A-Za-z_][A-Za-z0-9_]*";

    #[name = "a number"]
    token NUMBER = r"(?x)
        ( [0-9]+ \.? [0-9]* | \. [0-9]+ ) ( [eE] [+-]? [0-9]+ )?
      | 0 [xX] ( [[:xdigit:]]+ \.? [[:xdigit:]]* | \. [[:xdigit:]]+ ) ( [pP] [+-]? [0-9]+ )?";

    // A token that no rule uses gives a common mistake a name, and makes it one error. Without this
    // one, `3x` would be a number and a name.
    #[name = "a malformed number"]
    #[allow(unused)]
    token BAD_NUMBER = r"(?x)
        ( \.? [0-9] ( [0-9.]* [eE] [+-] )? | 0 [xX] [[:xdigit:].]* [pP] [+-] ) [A-Za-z0-9_.]*";

    // Before STRING, which would match the same text as `\25` and `6`.
    #[name = "a string with an escape above 255"]
    #[allow(unused)]
    token LARGE_ESCAPE = r#"(?xs)
        " ( [^"\\\r\n] | \\ ( . | \r\n | \n\r | z [\x20\t-\r]* ) )*
          \\ ( 25[6-9] | 2[6-9][0-9] | [3-9][0-9]{2} )
          ( [^"\\\r\n] | \\ ( . | \r\n | \n\r | z [\x20\t-\r]* ) )* "
      | ' ( [^'\\\r\n] | \\ ( . | \r\n | \n\r | z [\x20\t-\r]* ) )*
          \\ ( 25[6-9] | 2[6-9][0-9] | [3-9][0-9]{2} )
          ( [^'\\\r\n] | \\ ( . | \r\n | \n\r | z [\x20\t-\r]* ) )* '"#;

    #[name = "a string"]
    token STRING = r#"(?x)
        " ( [^"\\\r\n] | \\ ( [abfnrtv\\"'0-9] | \r\n? | \n\r? | z [\x20\t-\r]*
                            | x [[:xdigit:]]{2} | u \{ 0* [0-7]? [[:xdigit:]]{1,7} \} ) )* "
      | ' ( [^'\\\r\n] | \\ ( [abfnrtv\\"'0-9] | \r\n? | \n\r? | z [\x20\t-\r]*
                            | x [[:xdigit:]]{2} | u \{ 0* [0-7]? [[:xdigit:]]{1,7} \} ) )* '"#;

    // This takes all that the two above read before they fail, which keeps lexing linear.
    #[name = "a string with a bad escape or no end"]
    #[allow(unused)]
    token BAD_STRING = r#"(?xs)
        " ( [^"\\\r\n] | \\ ( . | \r\n | \n\r | z [\x20\t-\r]* ) )* "?
      | ' ( [^'\\\r\n] | \\ ( . | \r\n | \n\r | z [\x20\t-\r]* ) )* '?"#;

    #[name = "a long string"]
    #[extend(long_bracket)]
    token LONG_STRING = r"\[=*\[";

    left "or";
    left "and";
    left "<" ">" "<=" ">=" "~=" "==";
    left "|";
    left "~";
    left "&";
    left "<<" ">>";
    right "..";
    left "+" "-";
    left "*" "/" "//" "%";
    precedence UNARY;
    right "^";

    // Statements need no separator, so in `a = b (c)()` the `(` could start a new one. Lua reads
    // it as a call of `b`: taking the `(` binds tighter than ending the prefix.
    precedence END_OF_PREFIX;
    precedence "(";

    /// A whole file.
    pub rule chunk -> Block<'input> { block }

    rule block -> Block<'input> {
        mut stats:stat* last:return_stat? => {
            stats.extend(last);
            stats
        }
    }

    rule return_stat -> Stat<'input> {
        "return" values:sep<expr, ","> ";"? => Stat::Return(values),
    }

    #[name = "a statement"]
    rule stat -> Stat<'input> {
        ";" => Stat::Empty,
        targets:sep1<var, ","> "=" values:exprs => Stat::Assign(targets, values),
        #[prec(END_OF_PREFIX)] call:call => Stat::Call(call),
        "::" label:NAME "::" => Stat::Label(label),
        "break" => Stat::Break,
        "goto" label:NAME => Stat::Goto(label),
        body:do_block => Stat::Do(body),
        "while" condition:expr body:do_block => Stat::While(condition, body),
        "repeat" body:block "until" condition:expr => Stat::Repeat(body, condition),
        "if" branches:sep1<branch, "elseif"> otherwise:("else" block)? "end" => {
            Stat::If(branches, otherwise)
        }
        "for" name:NAME "=" start:expr "," limit:expr step:("," expr)? body:do_block => {
            Stat::NumericFor(Box::new(NumericFor { name, start, limit, step, body }))
        }
        "for" names:names "in" values:exprs body:do_block => {
            Stat::GenericFor(Box::new(GenericFor { names, values, body }))
        }
        "function" path:sep1<NAME, "."> method:(":" NAME)? function:function => {
            Stat::Function(FunctionName { path, method }, function)
        }
        "local" "function" name:NAME function:function => Stat::LocalFunction(name, function),
        "local" locals:sep1<local, ","> values:("=" exprs)? => {
            Stat::Local(locals, values.unwrap_or_default())
        }
    }

    rule do_block -> Block<'input> { "do" block "end" }

    rule branch -> (Expr<'input>, Block<'input>) { expr "then" block }

    rule local -> Local<'input> {
        name:NAME attribute:("<" NAME ">")? => Local { name, attribute },
    }

    #[inline]
    rule names -> Vec<&'input str> { sep1<NAME, ","> }

    #[inline]
    rule exprs -> Vec<Expr<'input>> { sep1<expr, ","> }

    #[name = "an expression"]
    rule expr -> Expr<'input> {
        "nil" => Expr::Nil,
        "false" => Expr::Bool(false),
        "true" => Expr::Bool(true),
        "..." => Expr::Varargs,
        text:NUMBER => Expr::Number(text),
        string,
        table,
        "function" function:function => Expr::Function(function),
        #[prec(END_OF_PREFIX)] prefix,
        #[prec(UNARY)] op:unary_op operand:expr => Expr::Unary(op, Box::new(operand)),
        left:expr op:binary_op right:expr => {
            Expr::Binary(Box::new(Binary { left: Head(left), op, right }))
        }
    }

    // Inline, so that the parser need not decide whether a call is a statement or a prefix: the
    // only choice left is whether to take a `(`, which precedence can make.
    #[inline]
    rule prefix -> Expr<'input> {
        var:var => Expr::Var(var),
        call:call => Expr::Call(call),
        "(" inner:expr ")" => Expr::Paren(Box::new(inner)),
    }

    rule var -> Var<'input> {
        name:NAME => Var::Name(name),
        table:prefix "[" key:expr "]" => Var::Index(Box::new((Head(table), key))),
        table:prefix "." name:NAME => Var::Member(Box::new((Head(table), name))),
    }

    rule call -> Box<Call<'input>> {
        callee:prefix method:(":" NAME)? arguments:arguments => {
            Box::new(Call { callee: Head(callee), method, arguments })
        }
    }

    #[name = "arguments"]
    rule arguments -> Vec<Expr<'input>> {
        "(" sep<expr, ","> ")",
        only:(string | table) => vec![only],
    }

    rule function -> Box<Function<'input>> {
        "(" (parameters, is_variadic):parameters ")" body:block "end" => {
            Box::new(Function { parameters, is_variadic, body })
        }
    }

    rule parameters -> (Vec<&'input str>, bool) {
        names:names dots:("," "...")? => (names, dots.is_some()),
        dots:"..."? => (Vec::new(), dots.is_some()),
    }

    #[inline]
    rule string -> Expr<'input> { text:(STRING | LONG_STRING) => Expr::String(text) }

    rule table -> Expr<'input> {
        "{" fields:sep_end<field, ("," | ";")> "}" => Expr::Table(fields),
    }

    rule field -> Field<'input> {
        "[" key:expr "]" "=" value:expr => Field::Keyed(key, value),
        name:NAME "=" value:expr => Field::Named(name, value),
        value:expr => Field::Positional(value),
    }

    rule unary_op -> UnaryOp {
        "-" => UnaryOp::Negate,
        "not" => UnaryOp::Not,
        "#" => UnaryOp::Length,
        "~" => UnaryOp::BitNot,
    }

    // Inline, so that each operator gives its own precedence to `expr binary_op expr`.
    #[inline]
    #[name = "an operator"]
    rule binary_op -> BinaryOp {
        "or" => BinaryOp::Or,
        "and" => BinaryOp::And,
        "<" => BinaryOp::Less,
        ">" => BinaryOp::Greater,
        "<=" => BinaryOp::LessOrEqual,
        ">=" => BinaryOp::GreaterOrEqual,
        "~=" => BinaryOp::NotEqual,
        "==" => BinaryOp::Equal,
        "|" => BinaryOp::BitOr,
        "~" => BinaryOp::BitXor,
        "&" => BinaryOp::BitAnd,
        "<<" => BinaryOp::ShiftLeft,
        ">>" => BinaryOp::ShiftRight,
        ".." => BinaryOp::Concat,
        "+" => BinaryOp::Add,
        "-" => BinaryOp::Subtract,
        "*" => BinaryOp::Multiply,
        "/" => BinaryOp::Divide,
        "//" => BinaryOp::FloorDivide,
        "%" => BinaryOp::Modulo,
        "^" => BinaryOp::Power,
    }
}

/// How far `rest` runs to close the long bracket that ends `opening`: `]==]` for `[==[`.
fn long_bracket(opening: &str, rest: &str) -> Option<usize> {
    let level = opening.bytes().filter(|&byte| byte == b'=').count();
    rest.match_indices(']').find_map(|(start, _)| {
        let after = rest[start + 1..].trim_start_matches('=');
        let end = rest.len() - after.len() + 1;
        (after.starts_with(']') && end - start == level + 2).then_some(end)
    })
}

/// Drops a first line that starts with `#`, as Lua does when it loads a file. The line break
/// stays, so that line numbers hold.
pub fn without_shebang(file: &str) -> &str {
    match file.strip_prefix('\u{feff}').unwrap_or(file).strip_prefix('#') {
        Some(rest) => rest.trim_start_matches(|c| c != '\n'),
        None => file,
    }
}
