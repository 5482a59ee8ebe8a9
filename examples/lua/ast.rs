//! The tree of a Lua chunk. Names and literals are slices of the source, as written.

use std::mem;

/// Statements in order. Only the last can be a [`Stat::Return`].
pub type Block<'a> = Vec<Stat<'a>>;

#[derive(Debug, PartialEq)]
pub enum Stat<'a> {
    /// A lone `;`.
    Empty,
    Assign(Vec<Var<'a>>, Vec<Expr<'a>>),
    Call(Box<Call<'a>>),
    Label(&'a str),
    Break,
    Goto(&'a str),
    Do(Block<'a>),
    While(Expr<'a>, Block<'a>),
    Repeat(Block<'a>, Expr<'a>),
    /// The `if` and each `elseif` with its condition, then the `else`.
    If(Vec<(Expr<'a>, Block<'a>)>, Option<Block<'a>>),
    NumericFor(Box<NumericFor<'a>>),
    GenericFor(Box<GenericFor<'a>>),
    Function(FunctionName<'a>, Box<Function<'a>>),
    LocalFunction(&'a str, Box<Function<'a>>),
    Local(Vec<Local<'a>>, Vec<Expr<'a>>),
    Return(Vec<Expr<'a>>),
}

#[derive(Debug, PartialEq)]
pub struct NumericFor<'a> {
    pub name: &'a str,
    pub start: Expr<'a>,
    pub limit: Expr<'a>,
    pub step: Option<Expr<'a>>,
    pub body: Block<'a>,
}

#[derive(Debug, PartialEq)]
pub struct GenericFor<'a> {
    pub names: Vec<&'a str>,
    pub values: Vec<Expr<'a>>,
    pub body: Block<'a>,
}

/// `a.b.c:method`.
#[derive(Debug, PartialEq)]
pub struct FunctionName<'a> {
    pub path: Vec<&'a str>,
    pub method: Option<&'a str>,
}

#[derive(Debug, PartialEq)]
pub struct Function<'a> {
    pub parameters: Vec<&'a str>,
    pub is_variadic: bool,
    pub body: Block<'a>,
}

/// `name <attribute>`.
#[derive(Debug, PartialEq)]
pub struct Local<'a> {
    pub name: &'a str,
    pub attribute: Option<&'a str>,
}

#[derive(Debug, PartialEq)]
pub enum Expr<'a> {
    Nil,
    Bool(bool),
    Number(&'a str),
    /// With its quotes or long brackets, and its escapes undecoded.
    String(&'a str),
    /// `...`.
    Varargs,
    Function(Box<Function<'a>>),
    Table(Vec<Field<'a>>),
    Var(Var<'a>),
    Call(Box<Call<'a>>),
    /// Kept because `(f())` has one value where `f()` may have many.
    Paren(Box<Expr<'a>>),
    Unary(UnaryOp, Box<Expr<'a>>),
    Binary(Box<Binary<'a>>),
}

/// What can be assigned to.
#[derive(Debug, PartialEq)]
pub enum Var<'a> {
    Name(&'a str),
    /// `table[key]`.
    Index(Box<(Head<'a>, Expr<'a>)>),
    /// `table.name`.
    Member(Box<(Head<'a>, &'a str)>),
}

/// `callee(arguments)` or `callee:method(arguments)`.
#[derive(Debug, PartialEq)]
pub struct Call<'a> {
    pub callee: Head<'a>,
    pub method: Option<&'a str>,
    pub arguments: Vec<Expr<'a>>,
}

#[derive(Debug, PartialEq)]
pub struct Binary<'a> {
    pub left: Head<'a>,
    pub op: BinaryOp,
    pub right: Expr<'a>,
}

#[derive(Debug, PartialEq)]
pub enum Field<'a> {
    /// `[key] = value`.
    Keyed(Expr<'a>, Expr<'a>),
    /// `name = value`.
    Named(&'a str, Expr<'a>),
    Positional(Expr<'a>),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum UnaryOp {
    Negate,
    Not,
    Length,
    BitNot,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum BinaryOp {
    Or,
    And,
    Less,
    Greater,
    LessOrEqual,
    GreaterOrEqual,
    NotEqual,
    Equal,
    BitOr,
    BitXor,
    BitAnd,
    ShiftLeft,
    ShiftRight,
    Concat,
    Add,
    Subtract,
    Multiply,
    Divide,
    FloorDivide,
    Modulo,
    Power,
}

/// The leftmost operand of an operator, an index or a call.
///
/// `a + b + c + …` and `a.b().c()…` grow the tree to the left while the parser's stack stays
/// shallow, so `max_depth` does not bound them. A `Head` drops such a chain in a loop. Code that
/// walks a tree from untrusted input must loop here too; the derived traits do not.
#[derive(Debug, PartialEq)]
pub struct Head<'a>(pub Expr<'a>);

impl Drop for Head<'_> {
    fn drop(&mut self) {
        while let Some(Head(next)) = self.0.head_mut() {
            self.0 = mem::replace(next, Expr::Nil);
        }
    }
}

impl<'a> Expr<'a> {
    fn head_mut(&mut self) -> Option<&mut Head<'a>> {
        match self {
            Self::Binary(binary) => Some(&mut binary.left),
            Self::Call(call) => Some(&mut call.callee),
            Self::Var(Var::Index(index)) => Some(&mut index.0),
            Self::Var(Var::Member(member)) => Some(&mut member.0),
            _ => None,
        }
    }
}
