//! The pages of the manual, so that their code runs as doc tests.

macro_rules! pages {
    ($($name:ident: $path:literal,)*) => {
        $(#[doc = include_str!($path)] mod $name {})*
    };
}

pages! {
    readme: "../README.md",
    api: "../docs/api.md",
    conflicts: "../docs/conflicts.md",
    errors: "../docs/errors.md",
    from_lalrpop: "../docs/from-lalrpop.md",
    from_yacc: "../docs/from-yacc.md",
    language: "../docs/language.md",
    no_std: "../docs/no-std.md",
    tutorial: "../docs/tutorial.md",
    untrusted_input: "../docs/untrusted-input.md",
}
