//! Finds the end of a block of C, C++, Java, D or Go, in which only some braces count.
//!
//! Each function takes the offset at which a thing starts, and returns the offset just after it.

use crate::workbench::Message;

/// Skips `{ … }`.
pub(super) fn skip_braced(source: &str, start: usize) -> Result<usize, Message> {
    let (mut at, mut depth) = (start + 1, 1_usize);
    loop {
        at = match source.as_bytes()[at..] {
            [] => return Err(Message::new(start..start + 1, "this `{` is never closed")),
            [b'}', ..] if depth <= 1 => return Ok(at + 1),
            [b'<', b'<', ..] => at + 2,
            // `<%` and `%>` are C's other spellings of the braces.
            [b'{', ..] | [b'<', b'%', ..] => {
                depth += 1;
                at + 1
            }
            [b'}', ..] | [b'%', b'>', ..] => {
                depth = depth.saturating_sub(1);
                at + 1
            }
            _ => skip_lexeme(source, at)?,
        };
    }
}

/// Skips `%{ … %}`.
pub(super) fn skip_prologue(source: &str, start: usize) -> Result<usize, Message> {
    let mut at = start + 2;
    loop {
        at = match source.as_bytes()[at..] {
            [] => return Err(Message::new(start..start + 2, "this `%{` has no `%}`")),
            [b'%', b'}', ..] => return Ok(at + 2),
            _ => skip_lexeme(source, at)?,
        };
    }
}

/// Skips `/* … */`.
pub(super) fn skip_block_comment(source: &str, start: usize) -> Result<usize, Message> {
    skip_past(source, start + 2, "*/")
        .ok_or_else(|| Message::new(start..start + 2, "this comment is never closed"))
}

/// Skips a string or a character, which must end on its line.
pub(super) fn skip_quoted(source: &str, start: usize) -> Result<usize, Message> {
    let bytes = source.as_bytes();
    let mut at = start + 1;
    loop {
        at = match bytes[at..] {
            [] | [b'\n' | b'\r', ..] => {
                let text = format!("this {} is not closed on its line", char::from(bytes[start]));
                return Err(Message::new(start..start + 1, text));
            }
            [quote, ..] if quote == bytes[start] => return Ok(at + 1),
            [b'\\', b'\r', b'\n', ..] => at + 3,
            [b'\\', _, ..] => at + 2,
            _ => at + 1,
        };
    }
}

/// Skips a comment, a literal, a word, or else one byte.
fn skip_lexeme(source: &str, start: usize) -> Result<usize, Message> {
    match source.as_bytes()[start..] {
        [b'/', b'*', ..] => skip_block_comment(source, start),
        [b'/', b'/', ..] => Ok(skip_line_comment(source, start)),
        [b'"' | b'\'', ..] => skip_quoted(source, start),
        [b'`', ..] => Ok(skip_backtick(source, start)),
        [b'0'..=b'9', ..] => Ok(skip_number(source, start)),
        [b'a'..=b'z' | b'A'..=b'Z' | b'_', ..] => skip_word(source, start),
        _ => Ok(start + 1),
    }
}

/// Skips one of Go's raw strings, or else a stray backtick. What would leave the action by an
/// unmatched `}` and go on in another line is no string: it would swallow the rules between two.
fn skip_backtick(source: &str, start: usize) -> usize {
    let Some(end) = skip_past(source, start + 1, "`") else { return start + 1 };
    let text = &source[start..end];
    let stays_inside = text.bytes().try_fold(0_usize, |depth, byte| match byte {
        b'{' => Some(depth + 1),
        b'}' => depth.checked_sub(1),
        _ => Some(depth),
    });
    if stays_inside.is_none() && text.contains('\n') { start + 1 } else { end }
}

/// In C, a backslash at the end of the line carries the comment on.
fn skip_line_comment(source: &str, mut at: usize) -> usize {
    loop {
        at += match source.as_bytes()[at..] {
            [] | [b'\n' | b'\r', ..] => return at,
            [b'\\', b'\r', b'\n', ..] => 3,
            [b'\\', b'\n', ..] => 2,
            _ => 1,
        };
    }
}

/// The `'` in C++'s `1'000` opens no character.
fn skip_number(source: &str, mut at: usize) -> usize {
    while let [b'\'', next, ..] | [next, ..] = source.as_bytes()[at..]
        && next.is_ascii_alphanumeric()
    {
        at += 1;
    }
    at
}

/// Skips a name, and the rest of the C++ raw string `R"tag( … )tag"` if it starts one.
fn skip_word(source: &str, start: usize) -> Result<usize, Message> {
    const LONGEST_TAG: usize = 16;
    let rest = &source[start..];
    let len = rest.find(|c: char| !c.is_ascii_alphanumeric() && c != '_').unwrap_or(rest.len());
    if let "R" | "LR" | "uR" | "UR" | "u8R" = &rest[..len]
        && let Some(body) = rest[len..].strip_prefix('"')
        && let Some(tag_len) = body.bytes().take(LONGEST_TAG + 1).position(|byte| byte == b'(')
        && !body[..tag_len].contains(['"', ' ', '\n'])
    {
        return skip_past(source, start + len + 1, &format!("){}\"", &body[..tag_len])).ok_or_else(
            || Message::new(start..start + len + 1, "this raw string is never closed"),
        );
    }
    Ok(start + len)
}

fn skip_past(source: &str, from: usize, closer: &str) -> Option<usize> {
    source[from..].find(closer).map(|offset| from + offset + closer.len())
}
