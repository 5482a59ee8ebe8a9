//! Recursive descent over bytes. Safe Rust, scalar (no SIMD/SWAR), no depth limit.

use common::Json;

/// The bytes that stand for themselves in a JSON string.
static PLAIN: [bool; 256] = {
    let (mut table, mut i) = ([false; 256], 0x20);
    while i < 256 {
        table[i] = i != b'"' as usize && i != b'\\' as usize;
        i += 1;
    }
    table
};

struct Cursor<'a> {
    text: &'a str,
    at: usize,
}

impl<'a> Cursor<'a> {
    /// 0 at the end of input; NUL is valid nowhere in either language.
    #[inline(always)]
    fn byte(&self, i: usize) -> u8 {
        self.text.as_bytes().get(i).copied().unwrap_or(0)
    }

    /// Skips whitespace and returns the next byte without consuming it.
    #[inline(always)]
    fn peek(&mut self) -> u8 {
        let mut i = self.at;
        loop {
            let byte = self.byte(i);
            if !matches!(byte, b' ' | b'\n' | b'\t' | b'\r') {
                self.at = i;
                return byte;
            }
            i += 1;
        }
    }

    #[inline(always)]
    fn eat(&mut self, byte: u8) -> bool {
        let hit = self.peek() == byte;
        if hit {
            self.at += 1;
        }
        hit
    }

    #[inline(always)]
    fn digits(&self, from: usize) -> Option<usize> {
        let mut i = from;
        while self.byte(i).is_ascii_digit() {
            i += 1;
        }
        (i > from).then_some(i)
    }

    #[inline(always)]
    fn cut(&mut self, end: usize) -> Option<&'a str> {
        self.text.get(std::mem::replace(&mut self.at, end)..end)
    }

    #[inline(always)]
    fn string(&mut self) -> Option<&'a str> {
        let mut i = self.at + 1;
        loop {
            while PLAIN[self.byte(i) as usize] {
                i += 1;
            }
            match self.byte(i) {
                b'"' => return self.cut(i + 1),
                b'\\' => match self.byte(i + 1) {
                    b'"' | b'\\' | b'/' | b'b' | b'f' | b'n' | b'r' | b't' => i += 2,
                    b'u' if (2..6).all(|k| self.byte(i + k).is_ascii_hexdigit()) => i += 6,
                    _ => return None,
                },
                _ => return None,
            }
        }
    }

    #[inline(always)]
    fn number(&mut self) -> Option<&'a str> {
        let mut i = self.at + (self.byte(self.at) == b'-') as usize;
        i = if self.byte(i) == b'0' { i + 1 } else { self.digits(i)? };
        if self.byte(i) == b'.' {
            i = self.digits(i + 1)?;
        }
        if self.byte(i) | 0x20 == b'e' {
            i = self.digits(i + 1 + matches!(self.byte(i + 1), b'+' | b'-') as usize)?;
        }
        self.cut(i)
    }

    #[inline(always)]
    fn word(&mut self, word: &[u8]) -> Option<()> {
        self.text.as_bytes()[self.at..].starts_with(word).then(|| self.at += word.len())
    }

    #[inline(always)]
    fn value(&mut self) -> Option<Json<'a>> {
        match self.peek() {
            b'"' => self.string().map(Json::String),
            b'[' => self.array().map(Json::Array),
            b'{' => self.object().map(Json::Object),
            b'n' => self.word(b"null").map(|()| Json::Null),
            b't' => self.word(b"true").map(|()| Json::Bool(true)),
            b'f' => self.word(b"false").map(|()| Json::Bool(false)),
            _ => self.number().map(Json::Number),
        }
    }

    fn array(&mut self) -> Option<Vec<Json<'a>>> {
        self.at += 1;
        if self.eat(b']') {
            return Some(Vec::new());
        }
        let mut items = Vec::with_capacity(4);
        loop {
            items.push(self.value()?);
            if !self.eat(b',') {
                return self.eat(b']').then_some(items);
            }
        }
    }

    fn object(&mut self) -> Option<Vec<(&'a str, Json<'a>)>> {
        self.at += 1;
        if self.eat(b'}') {
            return Some(Vec::new());
        }
        let mut items = Vec::with_capacity(4);
        loop {
            if self.peek() != b'"' {
                return None;
            }
            let key = self.string()?;
            if !self.eat(b':') {
                return None;
            }
            items.push((key, self.value()?));
            if !self.eat(b',') {
                return self.eat(b'}').then_some(items);
            }
        }
    }

    /// One loop per nesting level: `sum + product * factor`, with signs folded into `product`.
    fn expr(&mut self) -> Option<i64> {
        let (mut sum, mut product) = (0i64, 1i64);
        loop {
            let byte = self.peek();
            let mut i = self.at + 1;
            let value = if byte.is_ascii_digit() {
                let mut n = (byte - b'0') as i64;
                while let d @ b'0'..=b'9' = self.byte(i) {
                    n = n.wrapping_mul(10).wrapping_add((d - b'0') as i64);
                    i += 1;
                }
                self.at = i;
                n
            } else if byte == b'(' {
                self.at = i;
                let value = self.expr()?;
                if !self.eat(b')') {
                    return None;
                }
                value
            } else if byte == b'-' {
                self.at = i;
                product = product.wrapping_neg();
                continue;
            } else {
                return None;
            };
            product = product.wrapping_mul(value);
            match self.peek() {
                b'*' => {}
                op @ (b'+' | b'-') => {
                    sum = sum.wrapping_add(product);
                    product = if op == b'+' { 1 } else { -1 };
                }
                _ => return Some(sum.wrapping_add(product)),
            }
            self.at += 1;
        }
    }
}

pub fn json(text: &str) -> Option<Json<'_>> {
    let mut cursor = Cursor { text, at: 0 };
    let value = cursor.value()?;
    cursor.peek();
    (cursor.at == text.len()).then_some(value)
}

pub fn calc(text: &str) -> Option<i64> {
    let (mut cursor, mut sum) = (Cursor { text, at: 0 }, 0i64);
    while cursor.peek() != 0 {
        sum = sum.wrapping_add(cursor.expr()?);
        if !cursor.eat(b';') {
            return None;
        }
    }
    (cursor.at == text.len()).then_some(sum)
}
