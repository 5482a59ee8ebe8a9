//! Turns the bytes of a file, as people save them, into text.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// Legacy code pages that can write `→` or `ε`, by which a grammar in one of them is known.
const SYMBOL_PAGES: [&Encoding; 5] = [
    encoding_rs::GBK,
    encoding_rs::SHIFT_JIS,
    encoding_rs::EUC_KR,
    encoding_rs::BIG5,
    encoding_rs::WINDOWS_1253,
];

/// The text of a file.
pub struct Decoded {
    /// Without a byte-order mark.
    pub text: String,
    /// The code page that was taken, if the file did not say which it is in.
    pub guess: Option<&'static Encoding>,
}

/// The text in `bytes`, or `None` if they are not text.
pub fn decode(bytes: &[u8], stated: Option<&'static Encoding>) -> Option<Decoded> {
    let strictly = |encoding: &'static Encoding, bytes| {
        encoding.decode_without_bom_handling_and_without_replacement(bytes).map(String::from)
    };
    let (text, guess) = if let Some(text) = utf32(bytes) {
        (text, None)
    } else if let Some((encoding, mark)) = Encoding::for_bom(bytes) {
        (strictly(encoding, &bytes[mark..])?, None)
    } else if let Some(encoding) = stated.or_else(|| unmarked_utf16(bytes)) {
        (strictly(encoding, bytes)?, None)
    } else if let Some(text) = strictly(UTF_8, bytes) {
        (text, None)
    } else {
        let fits = |text: String| text.split_whitespace().any(|word| word == "→" || word == "ε");
        let page = SYMBOL_PAGES.into_iter().find(|page| strictly(page, bytes).is_some_and(fits));
        let page = page.unwrap_or(WINDOWS_1252);
        (strictly(page, bytes)?, Some(page))
    };
    // Editors for DOS end a file with control-Z.
    let text = text.trim_start_matches('\u{feff}').trim_end_matches('\u{1a}').to_owned();
    (!is_binary(&text)).then_some(Decoded { text, guess })
}

/// `text` with every line ended by `\n` alone.
pub fn unix_lines(text: &str) -> String {
    text.replace("\r\n", "\n").replace('\r', "\n")
}

fn utf32(bytes: &[u8]) -> Option<String> {
    let (units, []) = bytes.as_chunks() else { return None };
    let read = [u32::from_le_bytes, u32::from_be_bytes]
        .into_iter()
        .find(|read| units.first().is_some_and(|&mark| read(mark) == 0xfeff))?;
    units.iter().map(|&unit| char::from_u32(read(unit))).collect()
}

/// A grammar is mostly ASCII, so in UTF-16 most of its units have a zero byte on the same side.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let (units, []) = bytes.as_chunks::<2>() else { return None };
    let is_high =
        |side: usize| units.iter().filter(|unit| unit[side] == 0).count() > units.len() / 2;
    [(UTF_16BE, 0), (UTF_16LE, 1)].into_iter().find(|&(_, side)| is_high(side)).map(|(it, _)| it)
}

/// Text has no NUL and hardly a control character, where one in ten random bytes is one.
fn is_binary(text: &str) -> bool {
    let controls = text.chars().filter(|it| it.is_control() && !it.is_whitespace()).count();
    text.contains('\0') || (controls > 1 && controls * 20 > text.chars().count())
}
