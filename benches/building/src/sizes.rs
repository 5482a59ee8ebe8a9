//! What ends up in a user's program.

use std::path::Path;
use std::process::Command;

use anyhow::{Result, ensure};
use harness::table::{Table, ratio, size};

use crate::binary::Binary;
use crate::process;
use crate::setting::{Setting, root};

/// Bison's counterparts of ACTION, GOTO and the rules' lengths and left sides.
const BISON_TABLES: [&str; 9] =
    ["yypact", "yydefact", "yypgoto", "yydefgoto", "yytable", "yycheck", "yyr1", "yyr2", "yystos"];

/// The bytes of the parse tables, which the macro puts in statics of this name.
fn parse_tables(program: &Binary) -> Result<f64> {
    let bytes = program.symbols(|name| name.contains("::CELLS_"));
    ensure!(bytes > 0.0, "the program has no static called CELLS_n; has the macro renamed them?");
    Ok(bytes)
}

/// The tables in `program`, and in Bison's parser for the same `grammar`.
pub fn postgres_tables(setting: &Setting, grammar: &Path, program: &Path) -> Result<()> {
    let ours = parse_tables(&Binary::read(program)?)?;
    let mut cells = [String::new(), String::new()];
    if setting.with_peers {
        process::output(&mut setting.bison(grammar, &["-Dlr.type=ielr"]))?;
        let (source, object) = (setting.path("parser.c"), setting.path("parser.o"));
        // In this dialect `yylex` and `yyerror` need no declaration.
        let flags = ["-std=gnu89", "-O2", "-c", "-o"];
        process::output(Command::new("cc").args(flags).arg(&object).arg(source))?;
        let theirs = Binary::read(&object)?.symbols(|name| BISON_TABLES.contains(&name));
        cells = [size(theirs), ratio(ours, theirs)];
    }
    let mut table = Table::new(["Parse tables, as linked", "lrgen", "Bison", "Ratio", "Target"]);
    table.row(["postgres.y, IELR(1)", &size(ours), &cells[0], &cells[1], "1×"]);
    table.print();
    Ok(())
}

/// The whole `no_std` program, with its error messages and what it uses of `core`.
pub fn embedded(setting: &Setting) -> Result<()> {
    let package = root().join("examples/embedded/bare");
    process::output(&mut setting.cargo(&package, &["build", "--release"]))?;
    let program = Binary::read(&setting.target().join("release/bare"))?;
    let mut table = Table::new(["Embedded example, whole program", "Size"]);
    table.row(["Code", &size(program.code())]);
    table.row(["Constants", &size(program.constants())]);
    table.row(["Parse tables, among the constants", &size(parse_tables(&program)?)]);
    table.print();
    Ok(())
}

/// Fails if a program that only calls `parse` has a symbol from the runtime's recovery.
///
/// In the dev profile nothing is inlined, so no code can hide in another's symbol. The program that
/// calls `recover` shows that the symbols are recognised.
pub fn recover(setting: &Setting) -> Result<()> {
    let mut table =
        Table::new(["A Lua parser that calls", "Profile", "All code", "Recovery's symbols"]);
    for (method, verdict) in [("parse", "is_ok()"), ("recover", "errors.is_empty()")] {
        let name = format!("calls-{method}");
        let package =
            setting.package(&name, &lua_program(&format!("{method}(&text).{verdict}")))?;
        for (profile, folder) in [("dev", "debug"), ("release", "release")] {
            process::output(&mut setting.cargo(&package, &["build", "--profile", profile]))?;
            let program = Binary::read(&setting.target().join(folder).join(&name))?;
            let recovery = program.symbols(|name| name.contains("lrgen_runtime::recover"));
            ensure!(
                (recovery > 0.0) == (method == "recover"),
                "{name} has {recovery} bytes of recovery in the {profile} profile"
            );
            table.row([&format!("`{method}`"), profile, &size(program.code()), &size(recovery)]);
        }
    }
    table.print();
    Ok(())
}

fn lua_program(call: &str) -> String {
    let [ast, grammar] =
        ["ast.rs", "grammar.rs"].map(|file| root().join("examples/lua").join(file));
    format!(
        "#[path = {ast:?}] mod ast;
        #[path = {grammar:?}] mod grammar;
        fn main() {{
            let text = std::io::read_to_string(std::io::stdin()).unwrap();
            println!(\"{{}}\", grammar::Lua::chunk().{call});
        }}"
    )
}
