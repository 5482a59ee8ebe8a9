//! The tree of a script.

use std::borrow::Cow;

/// As written, or for a quoted name what is between the quotes.
pub type Name<'a> = Cow<'a, str>;

#[derive(Debug, PartialEq)]
pub enum Statement<'a> {
    Select(Box<Select<'a>>),
    Insert { table: Name<'a>, columns: Vec<Name<'a>>, rows: Rows<'a> },
    CreateTable { table: Name<'a>, if_not_exists: bool, columns: Vec<Column<'a>> },
}

#[derive(Debug, PartialEq)]
pub struct Select<'a> {
    pub distinct: bool,
    pub outputs: Vec<Output<'a>>,
    pub from: Option<(Table<'a>, Vec<Join<'a>>)>,
    pub filter: Option<Expr<'a>>,
    pub group_by: Vec<Expr<'a>>,
    pub having: Option<Expr<'a>>,
    pub order_by: Vec<(Expr<'a>, Direction)>,
    pub limit: Option<Expr<'a>>,
    pub offset: Option<Expr<'a>>,
}

#[derive(Debug, PartialEq)]
pub enum Output<'a> {
    /// `*` or `table.*`.
    All(Option<Name<'a>>),
    Expr {
        value: Expr<'a>,
        alias: Option<Name<'a>>,
    },
}

#[derive(Debug, PartialEq)]
pub struct Table<'a> {
    pub name: Name<'a>,
    pub alias: Option<Name<'a>>,
}

#[derive(Debug, PartialEq)]
pub enum Join<'a> {
    Cross(Table<'a>),
    Inner(Table<'a>, Expr<'a>),
    Left(Table<'a>, Expr<'a>),
}

#[derive(Debug, PartialEq)]
pub enum Direction {
    Ascending,
    Descending,
}

#[derive(Debug, PartialEq)]
pub enum Rows<'a> {
    Values(Vec<Vec<Expr<'a>>>),
    Select(Box<Select<'a>>),
}

#[derive(Debug, PartialEq)]
pub struct Column<'a> {
    pub name: Name<'a>,
    pub type_name: Name<'a>,
    /// The `10` and `2` of `DECIMAL(10, 2)`.
    pub sizes: Vec<&'a str>,
    pub constraints: Vec<Constraint<'a>>,
}

#[derive(Debug, PartialEq)]
pub enum Constraint<'a> {
    PrimaryKey,
    NotNull,
    Unique,
    Default(Expr<'a>),
    Check(Expr<'a>),
    References { table: Name<'a>, column: Option<Name<'a>> },
}

#[derive(Debug, PartialEq)]
pub enum Expr<'a> {
    Null,
    Bool(bool),
    Number(&'a str),
    String(Cow<'a, str>),
    Column {
        table: Option<Name<'a>>,
        name: Name<'a>,
    },
    Call {
        function: Name<'a>,
        distinct: bool,
        arguments: Vec<Expr<'a>>,
    },
    /// The `*` of `COUNT(*)`.
    Star,
    Subquery(Box<Select<'a>>),
    Negate(Box<Expr<'a>>),
    Not(Box<Expr<'a>>),
    /// A value, then operators to apply to it from left to right: `a * b + c` is `a`, `* b`, `+ c`.
    /// A long chain is thus a long list, where binary nodes would make a tree too deep to drop.
    Chain(Box<Expr<'a>>, Vec<(Operator, Expr<'a>)>),
    Test(Box<(Expr<'a>, Test<'a>)>),
}

#[derive(Debug, PartialEq)]
pub enum Test<'a> {
    IsNull,
    Like(Expr<'a>),
    Between(Expr<'a>, Expr<'a>),
    In(Vec<Expr<'a>>),
    InSelect(Box<Select<'a>>),
}

#[derive(Debug, PartialEq)]
pub enum Operator {
    Or,
    And,
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    Concat,
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
}

impl<'a> Expr<'a> {
    pub fn apply(self, operator: Operator, operand: Self) -> Self {
        let (first, mut rest) = match self {
            Self::Chain(first, rest) => (first, rest),
            first => (Box::new(first), Vec::new()),
        };
        rest.push((operator, operand));
        Self::Chain(first, rest)
    }

    pub fn test(self, negated: bool, test: Test<'a>) -> Self {
        let test = Self::Test(Box::new((self, test)));
        if negated { Self::Not(Box::new(test)) } else { test }
    }
}
