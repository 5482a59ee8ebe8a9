//! Measuring and wrapping text for a terminal.

/// The columns that a message may take.
pub(super) const PAGE_WIDTH: usize = 92;

/// The columns that `text` takes in a terminal.
///
/// The macro takes no dependency for this, so it knows only the large blocks of wide and of
/// combining characters. A miss bends a drawing by a column.
pub(super) fn width(text: &str) -> usize {
    let width = |character: char| match character as u32 {
        0x0300..=0x036F | 0x1AB0..=0x1AFF | 0x1DC0..=0x1DFF | 0x200B..=0x200F => 0,
        0x20D0..=0x20FF | 0x3099..=0x309A | 0xFE00..=0xFE0F | 0xFE20..=0xFE2F => 0,
        0x1100..=0x115F | 0x2E80..=0xA4CF | 0xAC00..=0xD7A3 | 0xF900..=0xFAFF => 2,
        0xFE30..=0xFE6F | 0xFF00..=0xFF60 | 0xFFE0..=0xFFE6 => 2,
        0x1F300..=0x1F6FF | 0x1F900..=0x1FAFF | 0x20000..=0x3FFFD => 2,
        _ => 1,
    };
    if text.is_ascii() { text.len() } else { text.chars().map(width).sum() }
}

/// `text` with escapes for the characters that a terminal would obey and not show.
pub(super) fn printable(text: &str) -> String {
    let mut result = String::with_capacity(text.len());
    for character in text.chars() {
        match character {
            '\0'..='\x1f' | '\x7f'..='\u{9f}' => result.extend(character.escape_default()),
            '\u{2028}'..='\u{202E}' | '\u{2066}'..='\u{2069}' => {
                result.extend(character.escape_unicode())
            }
            _ => result.push(character),
        }
    }
    result
}

/// `lead` and then `words`, broken into lines that fit in `columns` and hang under the first word.
pub(super) fn wrap(lead: &str, words: &[impl AsRef<str>], columns: usize) -> Vec<String> {
    let indent = width(lead).min(columns / 2);
    let mut lines = Vec::new();
    let (mut line, mut used) = (lead.to_owned(), width(lead));
    for (index, word) in words.iter().map(AsRef::as_ref).enumerate() {
        if index > 0 && used + 1 + width(word) > columns {
            lines.push(std::mem::replace(&mut line, " ".repeat(indent)));
            used = indent;
        } else if index > 0 {
            line.push(' ');
            used += 1;
        }
        line.push_str(word);
        used += width(word);
    }
    lines.push(line);
    lines
}

/// `text` broken into lines that fit after `note: `, but never inside backticks or quotes.
pub(super) fn paragraph(text: &str) -> String {
    let mut open = None;
    let is_break = |character| {
        if open == Some(character) {
            open = None;
        } else if open.is_none() && matches!(character, '`' | '"') {
            open = Some(character);
        }
        character == ' ' && open.is_none()
    };
    let words: Vec<&str> = text.split(is_break).collect();
    wrap("", &words, PAGE_WIDTH - "note: ".len()).join("\n")
}

/// `a`, `a and b` or `a, b and c`.
pub(super) fn series(items: &[String]) -> String {
    match items {
        [] => String::new(),
        [only] => only.clone(),
        [most @ .., last] => format!("{} and {last}", most.join(", ")),
    }
}
