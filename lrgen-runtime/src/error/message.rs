//! The wording of errors.

use core::fmt;

use super::{Error, ErrorKind, expected};

/// A longer list of what was expected ends in "or N more".
const MOST_NAMES: usize = 8;

impl<E: fmt::Display> fmt::Display for Error<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write(f, format_args!("byte {}", self.place()))
    }
}

impl<E: fmt::Display> Error<E> {
    /// Writes the whole message, with these words for its place.
    pub(super) fn write(&self, f: &mut dyn fmt::Write, place: fmt::Arguments<'_>) -> fmt::Result {
        self.write_message(f)?;
        write!(f, " at {place}")?;
        match self.repair() {
            "" => Ok(()),
            repair => write!(f, "; repair: {repair}"),
        }
    }

    /// Writes what went wrong, without the place.
    fn write_message(&self, f: &mut dyn fmt::Write) -> fmt::Result {
        let found = match &self.kind {
            ErrorKind::User(error) => return write!(f, "{error}"),
            ErrorKind::TooDeep => return f.write_str("the input is nested too deeply"),
            ErrorKind::Aborted => {
                return f.write_str("the parser has stopped after an earlier error");
            }
            _ => self.found().map(|kind| kind.name()),
        };
        let names = expected::names(self.detail().1, self.vocabulary);
        if names.clone().next().is_none() {
            return match found {
                Some(found) => write!(f, "unexpected {found}"),
                None => f.write_str("invalid token"),
            };
        }
        f.write_str("expected ")?;
        write_list(f, names)?;
        write!(f, ", found {}", found.unwrap_or("an invalid token"))
    }
}

fn write_list(
    f: &mut dyn fmt::Write,
    names: impl Iterator<Item = &'static str> + Clone,
) -> fmt::Result {
    let count = names.clone().count();
    for (index, name) in names.take(MOST_NAMES).enumerate() {
        let separator = match index {
            0 => "",
            _ if index + 1 == count => " or ",
            _ => ", ",
        };
        write!(f, "{separator}{name}")?;
    }
    if count > MOST_NAMES {
        write!(f, " or {} more", count - MOST_NAMES)?;
    }
    Ok(())
}
