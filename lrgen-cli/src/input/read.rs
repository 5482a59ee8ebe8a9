//! Reads a file, or standard input, as text.

use std::fs::File;
use std::io::{self, ErrorKind, Read};
use std::path::Path;

use encoding_rs::Encoding;

use super::decode::{Decoded, decode};
use crate::output::{Failure, SourceFile};

/// The largest file that is read, in MiB. It keeps an endless one from filling the memory.
const MAX_MEBIBYTES: usize = 64;

/// The text at `path`, for which `-` is standard input, and its code page if that is a guess.
pub fn read(
    path: &Path,
    encoding: Option<&'static Encoding>,
) -> Result<(SourceFile, Option<&'static Encoding>), Failure> {
    let (name, bytes) = match path.to_str() {
        Some("-") => ("<stdin>".to_owned(), read_bytes(io::stdin().lock())),
        _ => (path.display().to_string(), File::open(path).and_then(read_bytes)),
    };
    let fail = |reason: &str| Failure::new(format!("{name}: {reason}"));
    let bytes = bytes.map_err(|error| match error.kind() {
        ErrorKind::NotFound => fail("there is no such file"),
        ErrorKind::IsADirectory => fail("this is a directory, not a file"),
        _ => fail(&format!("cannot read the file: {error}")),
    })?;
    let Decoded { text, guess } = decode(&bytes, encoding).ok_or_else(|| match encoding {
        Some(encoding) => fail(&format!("the file is not text in {}", encoding.name())),
        None => fail("the file is binary, not text"),
    })?;
    Ok((SourceFile::new(name, text), guess))
}

fn read_bytes(reader: impl Read) -> io::Result<Vec<u8>> {
    let limit = MAX_MEBIBYTES << 20;
    let mut bytes = Vec::new();
    if reader.take(limit as u64 + 1).read_to_end(&mut bytes)? > limit {
        return Err(io::Error::other(format!("it passes the limit of {MAX_MEBIBYTES} MiB")));
    }
    Ok(bytes)
}
