//! Writes seeded random token sets and grammars as calls of `grammar!`, for `tests/all` to include.
//!
//! Each comes with its seed, from which the test makes it again for the oracle. To try others, set
//! `LRGEN_SEED` to a number.

// A crate of its own could depend on the library, but `cargo package --workspace` refuses a
// dependency on what is not published.
extern crate self as lrgen_oracle;

mod case;
mod lexers;
#[expect(unused)]
#[path = "../src/lib.rs"]
mod library;
mod parsers;
mod shorthands;

use std::path::PathBuf;
use std::{env, fs};

use fastrand::Rng;

use self::library::*;

fn main() {
    println!("cargo::rerun-if-env-changed=LRGEN_SEED");
    let seed = env::var("LRGEN_SEED").map_or(0, |it| it.parse().expect("LRGEN_SEED is a number"));
    let folder = PathBuf::from(env::var_os("OUT_DIR").expect("Cargo sets OUT_DIR"));
    let write = |name: &str, subjects: fn(&mut Rng) -> Vec<String>| {
        let source = format!("[\n{}]\n", subjects(&mut Rng::with_seed(seed)).join(",\n"));
        fs::write(folder.join(name), source).expect("OUT_DIR is writable");
    };
    write("lexers.rs", lexers::subjects);
    write("parsers.rs", parsers::subjects);
    write("shorthand.rs", shorthands::subjects);
}
