//! Seeded inputs, for when no folder of real ones is given.
//!
//! Each language is a list of templates. `$name` or `${name}` stands for a random template of that
//! name; `$d` is a digit, and `$n` a new line that is indented by its depth in the templates.

use fastrand::Rng;

/// Templates by name. Past [`MAX_DEPTH`] the first of a name is taken, so it must lead to an end.
type Templates = [(&'static str, &'static [&'static str])];

const MAX_DEPTH: usize = 9;

const WORDS: &[&str] = &["id", "name", "value", "count", "parent", "created_at", "options", "x"];

const JSON: &Templates = &[
    ("word", WORDS),
    ("digits", &["$d", "$d$d", "$d$d$d", "$d$d$d$d$d$d$d$d"]),
    (
        "prose",
        &["$word", "$word $prose", "$prose and the $prose", "日本語 $prose", r"$prose\n\u00e9"],
    ),
    ("scalar", &["null", "true", "false", "1$digits", "2$digits", r#""$word""#]),
    (
        "post",
        &[r#"{"id": 5$digits, "text": "$prose $prose", "$word": "$prose", "$word": $scalar}"#],
    ),
    ("real", &["6$d.$digits$d$d$d$d$d$d$d$d$d$d", "-7$d.$digits$d$d$d$d$d$d$d$d$d$d"]),
    ("ring", &["[[$real,$real],[$real,$real],[$real,$real],[$real,$real],[$real,$real]]"]),
    ("value", &["$scalar", "$scalar", "[]", "$record", "[$n$record,$n$record$n]"]),
    ("record", &[r#"{$n"$word": $value,$n"$word": $scalar,$n"$word": $value$n}"#]),
];

const CALC: &Templates = &[
    ("sum", &["$product", "$product", "$product + $sum", "$product-$sum"]),
    (
        "product",
        &["$factor", "$factor", "$factor", "$factor", "$factor*$product", "$factor * $product"],
    ),
    (
        "factor",
        &[
            "$integer", "$integer", "$integer", "$integer", "$integer", "($sum)", "( $sum )",
            "-$factor",
        ],
    ),
    ("integer", &["$d", "$d$d", "$d$d$d", "$d$d$d$d", "$d$d$d$d$d", "$d$d$d$d$d$d"]),
];

const LUA: &Templates = &[
    ("word", WORDS),
    ("block", &["$n$stat", "$n$stat$n$stat", "$n$stat$n$stat${n}return $expr"]),
    (
        "stat",
        &[
            "local $word = $expr",
            "$var = $expr",
            "$call",
            "-- The $word of the $word, if it has one.$n$call",
            "if $expr then$block${n}end",
            "if $expr then$block${n}else$block${n}end",
            "for _, $word in ipairs($var) do$block${n}end",
            "local function $word($word, ...)$block${n}end",
        ],
    ),
    (
        "expr",
        &[
            "$atom",
            "$atom",
            "$atom",
            "$call",
            "not $var",
            "$atom $op $expr",
            "{ $word = $expr, $expr }",
        ],
    ),
    ("atom", &["$var", "$var", "$var", "$d", "$d.$d", "nil", "true", "'$word'", "\"no $word\\n\""]),
    ("op", &["+", "-", "*", "..", "==", "~=", "<", "and", "or"]),
    ("var", &["$word", "$word", "$word", "$var.$word", "$var[$atom]"]),
    ("call", &["$var()", "$var($expr)", "$var:$word($expr, $expr)"]),
];

/// What a JSON text mostly consists of.
#[derive(Clone, Copy)]
pub enum Shape {
    Strings,
    Numbers,
    IndentedObjects,
}

/// A JSON array of about `bytes` bytes.
pub fn json(shape: Shape, bytes: usize) -> String {
    let item = match shape {
        Shape::Strings => "$post,\n",
        Shape::Numbers => "$ring,",
        Shape::IndentedObjects => "$record,\n",
    };
    format!("[{}null]", repeat(JSON, item, 0, bytes))
}

/// About `bytes` bytes of calc statements.
pub fn calc(bytes: usize) -> String {
    repeat(CALC, "$sum;\n", 0, bytes)
}

/// About `bytes` bytes of Lua.
pub fn lua(seed: u64, bytes: usize) -> String {
    repeat(LUA, "$stat\n", seed, bytes)
}

fn repeat(templates: &'static Templates, template: &str, seed: u64, bytes: usize) -> String {
    let mut writer = Writer { templates, rng: Rng::with_seed(seed), text: String::new() };
    while writer.text.len() < bytes {
        writer.write(template, 0);
    }
    writer.text
}

struct Writer {
    templates: &'static Templates,
    rng: Rng,
    text: String,
}

impl Writer {
    fn write(&mut self, template: &str, depth: usize) {
        let mut parts = template.split('$');
        self.text.extend(parts.next());
        for part in parts {
            let (name, rest) = match part.strip_prefix('{') {
                Some(braced) => braced.split_once('}').expect("a brace is closed"),
                None => part.split_at(part.bytes().take_while(u8::is_ascii_lowercase).count()),
            };
            self.fill(name, depth);
            self.text.push_str(rest);
        }
    }

    fn fill(&mut self, name: &str, depth: usize) {
        match name {
            "d" => self.text.push(self.rng.digit(10)),
            "n" => self.text.extend(["\n", &"  ".repeat(depth)]),
            _ => {
                let named = self.templates.iter().find(|(it, _)| *it == name);
                let (_, choices) = named.expect("every name has templates");
                let count = if depth < MAX_DEPTH { choices.len() as u32 } else { 1 };
                let template = choices[self.rng.u32(..count) as usize];
                self.write(template, depth + 1);
            }
        }
    }
}
