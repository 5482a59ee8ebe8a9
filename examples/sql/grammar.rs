//! `SELECT`, `INSERT` and `CREATE TABLE`.

use std::borrow::Cow;

use crate::ast::{
    Column, Constraint, Direction, Expr, Join, Name, Operator, Output, Rows, Select, Statement,
    Table, Test,
};

lrgen::grammar! {
    #[ignore_case]
    pub grammar Sql;

    skip r"\s+";
    skip r"--[^\n]*";
    skip r"(?s)/\*.*?\*/";

    #[name = "a name"]
    token WORD = r"[\p{XID_Start}_]\p{XID_Continue}*";
    #[name = "a quoted name"]
    token QUOTED = r#""([^"]|"")+""#;
    #[name = "a string"]
    token STRING = r"'([^']|'')*'";
    #[name = "a number"]
    token NUMBER = r"([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]+)?";

    left "OR";
    left "AND";
    precedence "NOT";
    left "||";
    left "+" "-";
    left "*" "/" "%";

    pub rule script -> Vec<Statement<'input>> { sep_end<statement, ";"> }

    rule statement -> Statement<'input> {
        query:select => Statement::Select(query),
        "INSERT" "INTO" table:name columns:list<name>? rows:rows => {
            Statement::Insert { table, columns: columns.unwrap_or_default(), rows }
        }
        "CREATE" "TABLE" guard:("IF" "NOT" "EXISTS")? table:name columns:list<column> => {
            Statement::CreateTable { table, if_not_exists: guard.is_some(), columns }
        }
    }

    rule list<X> -> Vec<X> { "(" sep1<X, ","> ")" }

    // A keyword may serve as a name wherever the next token tells the two apart. To free another,
    // add it here: if that makes the grammar ambiguous, the compiler shows how.
    #[name = "a name"]
    rule name -> Name<'input> {
        word:(WORD | "ASC" | "BY" | "DESC" | "IF" | "INSERT" | "KEY" | "VALUES") => word.into(),
        quoted:QUOTED => unquote(quoted),
    }

    rule select -> Box<Select<'input>> {
        "SELECT" distinct:"DISTINCT"? outputs:sep1<output, ",">
        from:("FROM" table join*)?
        filter:("WHERE" expr)?
        group_by:("GROUP" "BY" sep1<expr, ",">)?
        having:("HAVING" expr)?
        order_by:("ORDER" "BY" sep1<(expr direction), ",">)?
        limit:("LIMIT" expr)?
        offset:("OFFSET" expr)? => Box::new(Select {
            distinct: distinct.is_some(),
            outputs,
            from,
            filter,
            group_by: group_by.unwrap_or_default(),
            having,
            order_by: order_by.unwrap_or_default(),
            limit,
            offset,
        }),
    }

    rule output -> Output<'input> {
        table:(name ".")? "*" => Output::All(table),
        value:expr alias:alias? => Output::Expr { value, alias },
    }

    rule alias -> Name<'input> { "AS"? name }

    rule table -> Table<'input> { name:name alias:alias? => Table { name, alias } }

    rule join -> Join<'input> {
        ("," | "CROSS" "JOIN") table:table => Join::Cross(table),
        "INNER"? "JOIN" table:table "ON" on:expr => Join::Inner(table, on),
        "LEFT" "OUTER"? "JOIN" table:table "ON" on:expr => Join::Left(table, on),
    }

    rule direction -> Direction {
        "ASC"? => Direction::Ascending,
        "DESC" => Direction::Descending,
    }

    rule rows -> Rows<'input> {
        "VALUES" rows:sep1<list<expr>, ","> => Rows::Values(rows),
        query:select => Rows::Select(query),
    }

    rule column -> Column<'input> {
        name:name type_name:name sizes:list<NUMBER>? constraints:constraint* => {
            Column { name, type_name, sizes: sizes.unwrap_or_default(), constraints }
        }
    }

    rule constraint -> Constraint<'input> {
        "PRIMARY" "KEY" => Constraint::PrimaryKey,
        "NOT" "NULL" => Constraint::NotNull,
        "UNIQUE" => Constraint::Unique,
        "DEFAULT" value:operand => Constraint::Default(value),
        "CHECK" "(" condition:expr ")" => Constraint::Check(condition),
        "REFERENCES" table:name column:("(" name ")")? => Constraint::References { table, column },
    }

    // Logic and arithmetic are separate rules, so that the `AND` of `BETWEEN` is no operator.
    #[name = "an expression"]
    rule expr -> Expr<'input> {
        a:expr "OR" b:expr => a.apply(Operator::Or, b),
        a:expr "AND" b:expr => a.apply(Operator::And, b),
        "NOT" a:expr => Expr::Not(Box::new(a)),
        a:value operator:comparison b:value => a.apply(operator, b),
        a:value "IS" not:"NOT"? "NULL" => a.test(not.is_some(), Test::IsNull),
        a:value not:"NOT"? test:test => a.test(not.is_some(), test),
        value,
    }

    rule comparison -> Operator {
        "=" => Operator::Equal,
        ("<>" | "!=") => Operator::NotEqual,
        "<" => Operator::Less,
        "<=" => Operator::LessOrEqual,
        ">" => Operator::Greater,
        ">=" => Operator::GreaterOrEqual,
    }

    rule test -> Test<'input> {
        "LIKE" pattern:value => Test::Like(pattern),
        "BETWEEN" low:value "AND" high:value => Test::Between(low, high),
        "IN" values:list<expr> => Test::In(values),
        "IN" "(" query:select ")" => Test::InSelect(query),
    }

    rule value -> Expr<'input> {
        a:value "||" b:value => a.apply(Operator::Concat, b),
        a:value "+" b:value => a.apply(Operator::Add, b),
        a:value "-" b:value => a.apply(Operator::Subtract, b),
        a:value "*" b:value => a.apply(Operator::Multiply, b),
        a:value "/" b:value => a.apply(Operator::Divide, b),
        a:value "%" b:value => a.apply(Operator::Remainder, b),
        operand,
    }

    #[name = "a value"]
    rule operand -> Expr<'input> {
        "NULL" => Expr::Null,
        "TRUE" => Expr::Bool(true),
        "FALSE" => Expr::Bool(false),
        digits:NUMBER => Expr::Number(digits),
        quoted:STRING => Expr::String(unquote(quoted)),
        table:(name ".")? name:name => Expr::Column { table, name },
        function:name "(" distinct:"DISTINCT"? arguments:arguments ")" => {
            Expr::Call { function, distinct: distinct.is_some(), arguments }
        }
        "-" a:operand => Expr::Negate(Box::new(a)),
        "(" query:select ")" => Expr::Subquery(query),
        "(" expr ")",
    }

    rule arguments -> Vec<Expr<'input>> {
        sep<expr, ",">,
        "*" => vec![Expr::Star],
    }
}

/// What is between the quotes, where a doubled quote stands for one.
fn unquote(quoted: &str) -> Cow<'_, str> {
    let (quote, inner) = (&quoted[..1], &quoted[1..quoted.len() - 1]);
    if inner.contains(quote) { inner.replace(&quote.repeat(2), quote).into() } else { inner.into() }
}
