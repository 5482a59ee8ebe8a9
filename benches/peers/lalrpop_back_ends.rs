//! Runs LALRPOP on a grammar once for each back end that the crate's features ask for.

use std::{env, error::Error, fs, path::PathBuf};

/// Turns `src/{name}.lalrpop` into `{name}_ascent.rs` and `{name}_tables.rs` in `OUT_DIR`.
pub fn generate(name: &str) -> Result<(), Box<dyn Error>> {
    let source = format!("src/{name}.lalrpop");
    println!("cargo::rerun-if-changed={source}");
    let grammar = fs::read_to_string(source)?;
    let out = PathBuf::from(env::var("OUT_DIR")?);
    let back_ends = [
        (cfg!(feature = "ascent"), "ascent", "\n#[recursive_ascent]\ngrammar"),
        (cfg!(feature = "tables"), "tables", "\n#[table_driven]\ngrammar"),
    ];
    for (wanted, back_end, header) in back_ends {
        if wanted {
            let copy = out.join(format!("{name}_{back_end}.lalrpop"));
            fs::write(&copy, grammar.replacen("\ngrammar", header, 1))?;
            lalrpop::Configuration::new().process_file(copy)?;
        }
    }
    Ok(())
}
