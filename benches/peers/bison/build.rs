use std::{env, error::Error, process::Command};

fn main() -> Result<(), Box<dyn Error>> {
    let out = env::var("OUT_DIR")?;
    let sources = env::var("CARGO_MANIFEST_DIR")? + "/src";
    let steps: [(&str, &[&str]); 4] = [
        ("bison", &["-d", "-o", "calc.tab.c", &format!("{sources}/calc.y")]),
        ("flex", &["-Cf", "-o", "calc.lex.c", &format!("{sources}/calc.l")]),
        ("cc", &["-O2", "-fPIE", "-c", "calc.tab.c", "calc.lex.c"]),
        ("ar", &["rcs", "libcalc.a", "calc.tab.o", "calc.lex.o"]),
    ];
    for (tool, arguments) in steps {
        let status = Command::new(tool).args(arguments).current_dir(&out).status();
        if !status.map_err(|error| format!("cannot run {tool}: {error}"))?.success() {
            return Err(format!("{tool} failed").into());
        }
    }
    println!("cargo::rustc-link-search={out}");
    println!("cargo::rustc-link-lib=static=calc");
    Ok(())
}
