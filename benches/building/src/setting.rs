//! The options, folders and tools that the parts share.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use anyhow::{Context, Result};
use harness::options::Options;

use crate::process;

pub struct Setting {
    pub rounds: usize,
    pub with_peers: bool,
    grammars: Option<PathBuf>,
    /// Where all that is generated goes, inside the target folder.
    work: PathBuf,
}

/// The benchmarks' workspace.
pub fn benches() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().expect("a member is inside its workspace")
}

/// lrgen's workspace.
pub fn root() -> &'static Path {
    benches().parent().expect("the benchmarks are inside the repository")
}

impl Setting {
    pub fn new(options: &mut Options) -> Result<Self> {
        let program = env::current_exe()?;
        let target = program.ancestors().nth(2).context("this program is in no target folder")?;
        let work = target.join("building");
        fs::create_dir_all(&work)?;
        Ok(Self {
            rounds: options.count("--rounds", 3)?,
            with_peers: !options.flag("--no-peers"),
            grammars: options.folder("--grammars", "LRGEN_GRAMMARS")?,
            work,
        })
    }

    pub fn grammars(&self) -> Result<&Path> {
        self.grammars.as_deref().context("this part needs --grammars or LRGEN_GRAMMARS; see --help")
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.work.join(name)
    }

    /// A folder with nothing in it.
    pub fn empty_folder(&self, name: &str) -> Result<PathBuf> {
        let folder = self.path(name);
        if folder.exists() {
            fs::remove_dir_all(&folder)?;
        }
        fs::create_dir(&folder)?;
        Ok(folder)
    }

    /// Cargo, to be run in `folder`, with its output in [`Self::target`].
    pub fn cargo(&self, folder: &Path, arguments: &[&str]) -> Command {
        let mut cargo = Command::new(env!("CARGO"));
        cargo.args(arguments).current_dir(folder).env("CARGO_TARGET_DIR", self.target());
        cargo
    }

    pub fn target(&self) -> PathBuf {
        self.path("target")
    }

    /// Builds the `lrgen` command, optimised, and returns its path.
    pub fn lrgen(&self) -> Result<PathBuf> {
        process::output(&mut self.cargo(root(), &["build", "--release", "-p", "lrgen-cli"]))?;
        Ok(self.target().join("release/lrgen"))
    }

    /// Bison, to write the parser for `grammar` to `parser.c`.
    pub fn bison(&self, grammar: &Path, arguments: &[&str]) -> Command {
        let mut bison = Command::new("bison");
        bison.args(arguments).arg("-o").arg(self.path("parser.c")).arg(grammar);
        bison
    }

    /// Writes a program that depends on lrgen alone, with Cargo's default profiles.
    pub fn package(&self, name: &str, main: &str) -> Result<PathBuf> {
        let folder = self.empty_folder(name)?;
        let manifest = format!(
            "[package]\nname = {name:?}\nedition = \"2024\"\n\n\
             [dependencies]\nlrgen = {{ path = {:?} }}\n\n[workspace]\n",
            root()
        );
        fs::write(folder.join("Cargo.toml"), manifest)?;
        fs::copy(benches().join("Cargo.lock"), folder.join("Cargo.lock"))?;
        fs::create_dir(folder.join("src"))?;
        fs::write(folder.join("src/main.rs"), main)?;
        Ok(folder)
    }
}
