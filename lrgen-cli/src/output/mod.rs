//! Results for standard output, and messages for standard error.

pub mod graph;
mod grid;
mod items;
pub mod json;
mod line;
mod names;
mod notice;
pub mod progress;

use std::fmt::Display;
use std::io::{self, BufWriter, ErrorKind, Write};

use serde::Serialize;

pub use self::grid::{Align, Grid};
pub use self::items::{Detail, ItemSets};
pub use self::line::{Line, Role};
pub use self::names::{Names, count, describe_conflicts};
pub use self::notice::{Failure, Notice, Severity, SourceFile};

/// Prints a result that has colours, which are kept only where they are wanted.
pub fn styled(write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<(), Failure> {
    print(anstream::stdout().lock(), write)
}

/// Prints a result byte for byte.
pub fn plain(write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<(), Failure> {
    print(io::stdout().lock(), write)
}

/// Prints a result as one line of JSON.
pub fn json(value: &impl Serialize) -> Result<(), Failure> {
    plain(|out| {
        serde_json::to_writer(&mut *out, value)?;
        writeln!(out)
    })
}

/// Writes the title of a part of a result.
pub fn heading(out: &mut dyn Write, title: impl Display) -> io::Result<()> {
    writeln!(out, "{}", Line::new(Role::Heading, title))
}

/// A reader that has seen enough, such as `head`, is no failure.
fn print(
    stream: impl Write,
    write: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> Result<(), Failure> {
    let mut out = BufWriter::new(stream);
    match write(&mut out).and_then(|()| out.flush()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => {
            Err(Failure::new(format!("cannot write the result: {error}")))
        }
        _ => Ok(()),
    }
}
