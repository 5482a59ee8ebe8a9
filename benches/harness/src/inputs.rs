//! Inputs from folders.

use std::{
    fs,
    path::{Path, PathBuf},
};

use anyhow::{Context, Result, ensure};

use crate::generate;

/// A text, and what to call it in tables and messages.
pub struct Input {
    pub name: String,
    pub text: String,
}

impl Input {
    pub fn new(name: impl Into<String>, text: impl Into<String>) -> Self {
        Self { name: name.into(), text: text.into() }
    }

    /// Reads a file and names it by its stem.
    pub fn read(path: &Path) -> Result<Self> {
        let text = fs::read_to_string(path);
        let text = text.with_context(|| format!("cannot read {}", path.display()))?;
        Ok(Self::new(stem(path), text))
    }
}

/// A file's name without its extension.
pub fn stem(path: &Path) -> String {
    path.file_stem().unwrap_or_default().to_string_lossy().into_owned()
}

/// The files with `extension` at any depth in `folder`, sorted. There is at least one.
pub fn files(folder: &Path, extension: &str) -> Result<Vec<PathBuf>> {
    let (mut files, mut folders) = (Vec::new(), vec![folder.to_owned()]);
    while let Some(folder) = folders.pop() {
        let entries = fs::read_dir(&folder);
        for entry in entries.with_context(|| format!("cannot list {}", folder.display()))? {
            let entry = entry?;
            if entry.file_type()?.is_dir() {
                folders.push(entry.path());
            } else if entry.path().extension().is_some_and(|it| it == extension) {
                files.push(entry.path());
            }
        }
    }
    ensure!(!files.is_empty(), "{} has no .{extension} file", folder.display());
    files.sort();
    Ok(files)
}

/// The Lua files in `folder`, each without its `#!` line, or else seeded ones.
pub fn lua(folder: Option<&Path>) -> Result<Vec<Input>> {
    let Some(folder) = folder else {
        let seeded = |seed| Input::new(format!("seed {seed}"), generate::lua(seed, 8_000));
        return Ok((0..100).map(seeded).collect());
    };
    let read = |path: &PathBuf| {
        let Input { text, .. } = Input::read(path)?;
        let start = if text.starts_with('#') { text.find('\n').unwrap_or(text.len()) } else { 0 };
        Ok(Input::new(path.display().to_string(), &text[start..]))
    };
    files(folder, "lua")?.iter().map(read).collect()
}
