//! The text of a random `grammar!`, which can be edited as a reader of the help would edit it.

use std::fmt;

use fastrand::Rng;

use super::flat;

const RULES: [&str; 3] = ["s", "t", "u"];
const TOKENS: [&str; 5] = ["\"a\"", "\"b\"", "\"+\"", "\"*\"", "N"];

#[derive(Clone)]
pub struct Sketch {
    algorithm: String,
    levels: Vec<String>,
    rules: Vec<Rule>,
}

#[derive(Clone)]
struct Rule {
    attribute: &'static str,
    name: &'static str,
    alternatives: Vec<Alternative>,
}

#[derive(Clone)]
struct Alternative {
    attribute: String,
    symbols: String,
    /// Its action, by which it is known after an edit.
    number: usize,
}

fn pick(rng: &mut Rng, choices: &[&'static str]) -> &'static str {
    choices[rng.usize(..choices.len())]
}

fn symbol(rng: &mut Rng) -> String {
    let plain =
        |rng: &mut Rng| if rng.usize(..3) == 0 { pick(rng, &RULES) } else { pick(rng, &TOKENS) };
    let (first, second) = (plain(rng), plain(rng));
    match rng.usize(..30) {
        0..3 => format!("{first}?"),
        3 => format!("{first}*"),
        4 => format!("{first}+"),
        5 => format!("({first} | {second})"),
        6 => format!("({first} {second})?"),
        7 => format!("sep<{first}, {second}>"),
        10 => format!("sep<{first}, \",\"?>"),
        11 => format!("({first} \";\"?)*"),
        8 => format!("twice<{first}>"),
        9 if rng.usize(..4) == 0 => {
            ('c'..='i').map(|it| format!("\"{it}\"?")).collect::<Vec<_>>().join(" ")
        }
        _ => first.to_owned(),
    }
}

impl Sketch {
    pub fn random(rng: &mut Rng) -> Self {
        let mut tokens = TOKENS;
        rng.shuffle(&mut tokens);
        let levels = tokens[..rng.usize(..3)].iter();
        let levels =
            levels.map(|it| format!("{} {it};", pick(rng, &["left", "right", "precedence"])));
        let levels = levels.collect();
        let mut numbers = 1..;
        let mut alternative = |symbols| Alternative {
            attribute: String::new(),
            symbols,
            number: numbers.next().unwrap(),
        };
        let mut rules = vec![Rule {
            attribute: "",
            name: "twice<X>",
            alternatives: vec![alternative("X X".into())],
        }];
        for name in RULES {
            let symbols = |_| {
                (0..rng.usize(..7).div_ceil(2)).map(|_| symbol(rng)).collect::<Vec<_>>().join(" ")
            };
            let alternatives =
                (0..2 + usize::from(name == "s")).map(symbols).map(&mut alternative).collect();
            rules.push(Rule { attribute: "", name, alternatives });
        }
        Self {
            algorithm: format!("#[algorithm({})]", pick(rng, &["slr", "lalr", "ielr", "ielr"])),
            levels,
            rules,
        }
    }

    /// Does what `help` says, and returns the kinds of its steps.
    pub fn follow(&mut self, help: &str) -> Vec<&'static str> {
        let steps: Vec<&str> = help.split("\n- ").collect();
        steps[usize::from(steps.len() > 1)..].iter().map(|step| self.step(&flat(step))).collect()
    }

    fn step(&mut self, step: &str) -> &'static str {
        let code: Vec<&str> = step.split('`').skip(1).step_by(2).collect();
        if step.starts_with("use ") {
            self.algorithm = code[0].to_owned();
            "algorithm"
        } else if step.contains("add ") {
            let lines = step.split_once(": ").map_or_else(|| code[0], |(_, block)| block);
            let at = match code.last() {
                Some(name) if step.contains("after the line for") => self.line_for(name) + 1,
                _ if step.contains("before the other") => 0,
                _ => self.levels.len(),
            };
            self.levels.insert(at, lines.to_owned());
            "lines"
        } else if step.contains("change ") {
            let at = self.line_for(code[2]);
            self.levels[at] = self.levels[at].replace(code[0], code[1]);
            "associativity"
        } else if code[0] == "#[inline]" {
            code[1..].iter().for_each(|name| self.rule(name).attribute = "#[inline]");
            "inline"
        } else if step.contains("remove the `?`") {
            self.require(code[1], &code[2..]);
            "separator"
        } else if step.starts_with("remove the later copy") {
            let (rule, copies) = self.copies(&code);
            rule.alternatives.remove(copies[1]);
            "removal"
        } else {
            let (rule, copies) = self.copies(&code[1..]);
            rule.alternatives[copies[0]].attribute = code[0].to_owned();
            "marker"
        }
    }

    /// `place` names a list, or else an alternative and its rule.
    fn require(&mut self, separator: &str, place: &[&str]) {
        let required = |text: &str| text.replace(separator, separator.trim_end_matches('?'));
        if let [list] = place {
            // What `x*` and `x+`, or `sep` and `sep1`, have in common.
            let stem = list.trim_start_matches("sep1").trim_end_matches('+');
            for alternative in self.rules.iter_mut().flat_map(|it| &mut it.alternatives) {
                alternative.symbols = alternative.symbols.replace(stem, &required(stem));
            }
        } else {
            let (rule, copies) = self.copies(place);
            rule.alternatives[copies[0]].symbols = required(place[0]);
        }
    }

    fn line_for(&self, name: &str) -> usize {
        self.levels.iter().position(|line| line.ends_with(&format!(" {name};"))).unwrap()
    }

    fn rule(&mut self, name: &str) -> &mut Rule {
        self.rules.iter_mut().find(|rule| rule.name.split('<').next() == Some(name)).unwrap()
    }

    /// The rule that `code` names last, and where it has the alternative that `code` names first.
    fn copies(&mut self, code: &[&str]) -> (&mut Rule, Vec<usize>) {
        let (name, symbols) = code.split_last().unwrap();
        let rule = self.rule(name);
        let all = 0..rule.alternatives.len();
        let copies = all.filter(|&at| rule.alternatives[at].symbols == symbols.concat()).collect();
        (rule, copies)
    }
}

impl fmt::Display for Sketch {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "{} grammar G; token N = \"1\";\n{}", self.algorithm, self.levels.join("\n"))?;
        for Rule { attribute, name, alternatives } in &self.rules {
            writeln!(
                f,
                "{attribute} {} rule {name} -> u8 {{",
                if *name == "s" { "pub" } else { "" }
            )?;
            for Alternative { attribute, symbols, number } in alternatives {
                writeln!(f, "    {attribute} {symbols} => {number},")?;
            }
            writeln!(f, "}}")?;
        }
        Ok(())
    }
}
