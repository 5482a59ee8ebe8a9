use crate::ast::{
    Column, Constraint, Direction, Expr, Join, Operator, Output, Rows, Select, Statement, Table,
};
use crate::grammar::Sql;
use crate::parse;

fn select(text: &str) -> Select<'_> {
    match parse(text).unwrap().pop() {
        Some(Statement::Select(select)) => *select,
        other => panic!("{other:?}"),
    }
}

fn column(name: &str) -> Expr<'_> {
    Expr::Column { table: None, name: name.into() }
}

#[test]
fn select_has_every_clause() {
    let query = select(
        "SELECT DISTINCT u.*, count(*) AS n FROM users u /* all */ LEFT JOIN orders ON ok -- each
         WHERE age > 17 GROUP BY city HAVING big ORDER BY n DESC, city LIMIT 10 OFFSET 20;",
    );
    let count =
        Expr::Call { function: "count".into(), distinct: false, arguments: vec![Expr::Star] };
    let orders = Join::Left(Table { name: "orders".into(), alias: None }, column("ok"));
    let expected = Select {
        distinct: true,
        outputs: vec![
            Output::All(Some("u".into())),
            Output::Expr { value: count, alias: Some("n".into()) },
        ],
        from: Some((Table { name: "users".into(), alias: Some("u".into()) }, vec![orders])),
        filter: Some(column("age").apply(Operator::Greater, Expr::Number("17"))),
        group_by: vec![column("city")],
        having: Some(column("big")),
        order_by: vec![
            (column("n"), Direction::Descending),
            (column("city"), Direction::Ascending),
        ],
        limit: Some(Expr::Number("10")),
        offset: Some(Expr::Number("20")),
    };
    assert_eq!(query, expected);
}

#[test]
fn creates_and_inserts() {
    let script = r#"create table if not exists if (key decimal(10, 2) default 0 not null);
                    insert into values ("a ""b""") values ('it''s'), (null)"#;
    let key = Column {
        name: "key".into(),
        type_name: "decimal".into(),
        sizes: vec!["10", "2"],
        constraints: vec![Constraint::Default(Expr::Number("0")), Constraint::NotNull],
    };
    let rows = Rows::Values(vec![vec![Expr::String("it's".into())], vec![Expr::Null]]);
    assert_eq!(
        parse(script).unwrap(),
        [
            Statement::CreateTable { table: "if".into(), if_not_exists: true, columns: vec![key] },
            Statement::Insert { table: "values".into(), columns: vec![r#"a "b""#.into()], rows },
        ]
    );
}

#[test]
fn operators_bind_as_in_sql() {
    for (bare, bracketed) in [
        ("a or b and not c = d", "a or (b and (not (c = d)))"),
        ("not a and b", "(not a) and b"),
        ("a || b + c * -d - e", "a || ((b + (c * (-d))) - e)"),
        ("a between b and c and d", "(a between b and c) and d"),
        ("a not in (select b) or c is not null", "(not a in (select b)) or (not c is null)"),
    ] {
        assert_eq!(select(&format!("select {bare}")), select(&format!("select {bracketed}")));
    }
}

#[test]
fn keywords_ignore_case_and_names_keep_it() {
    assert_eq!(select("sElEcT a FrOm t"), select("SELECT a FROM t"));
    let order = select("select 1 order by Desc desc, by").order_by;
    let expected = [(column("Desc"), Direction::Descending), (column("by"), Direction::Ascending)];
    assert_eq!(order, expected);
}

#[test]
fn a_reserved_word_is_no_name() {
    let message = parse("select a from where").unwrap_err().to_string();
    assert!(message.starts_with("expected a name, found `WHERE`"), "{message}");
}

#[test]
fn chains_may_be_long_but_not_deep() {
    assert!(parse(&format!("select a{}", " or a = 1".repeat(20_000))).is_ok());
    let error = parse(&format!("select {}a", "not ".repeat(20_000))).unwrap_err();
    assert_eq!(error.kind(), &lrgen::ErrorKind::TooDeep);
}

#[test]
fn a_script_that_stops_at_any_token_is_completed() {
    let script = "CREATE TABLE t (a int NOT NULL); INSERT INTO t (a) VALUES (1);
        SELECT f(a) FROM t LEFT JOIN u ON a BETWEEN 1 AND (SELECT b) GROUP BY a ORDER BY a";
    for lexeme in Sql::script().tokenize(script) {
        let prefix = &script[..lexeme.unwrap().span.end];
        assert!(Sql::script().recover(prefix).value.is_some(), "{prefix}");
    }
}
