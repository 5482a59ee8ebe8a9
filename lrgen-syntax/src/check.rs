//! The faults that show in a grammar as it is written, before any rule is instantiated.

use lrgen_core::sorted::SortedSet;

use crate::ast::{Alternative, Ast, Atom, Rule, Symbol, SymbolKind, Word};
use crate::diagnostic::Diagnostic;
use crate::parse::ITEM_WORDS;
use crate::scope::{BUILTINS, ERROR, Meaning, Scope};
use crate::spelling::nearest;
use crate::types::mentions;

/// A search for the nearest name looks at every name, so only this many errors get one.
const MOST_GUESSES: usize = 100;

/// Checks that every name stands for something and is used as what it is.
pub(crate) fn check_names(ast: &Ast, scope: &Scope, errors: &mut Vec<Diagnostic>) {
    let mut checker = Checker { ast, scope, errors, reported: SortedSet::new() };
    checker.items();
    checker.levels();
    for rule in ast.rules.values() {
        checker.rule(rule);
    }
}

struct Checker<'a> {
    ast: &'a Ast,
    scope: &'a Scope,
    errors: &'a mut Vec<Diagnostic>,
    /// What is undefined is reported where it is first used.
    reported: SortedSet<String>,
}

impl Checker<'_> {
    fn items(&mut self) {
        let Ast { header, regexes, external, rules, unread, .. } = self.ast;
        if let (Some(external), Some(regex)) = (external, regexes.values().first()) {
            let error = Diagnostic::new(
                regex.regex.span,
                "a grammar with an `extern` block has no `token` or `skip`",
            )
            .help("tokens come from one lexer: remove this, or the block");
            self.errors.push(error.related(external.keyword, "the `extern` block is here"));
        }
        if rules.values().iter().all(|rule| rule.visibility.is_none()) && unread.is_empty() {
            let first = rules.values().iter().find(|rule| rule.parameters.is_empty());
            let name = first.map_or("name", |rule| &rule.name.text);
            self.errors.push(
                Diagnostic::new(
                    header.name.span,
                    "the grammar has no `pub rule`, so nothing can be parsed",
                )
                .help(format!("make a rule an entry point, as in `pub rule {name}`")),
            );
        }
    }

    fn levels(&mut self) {
        let alternatives = self.ast.rules.values().iter().flat_map(|rule| &rule.alternatives);
        let is_faulty = |alternative: &Alternative| {
            alternative.elements.iter().any(|it| matches!(it.symbol.kind, SymbolKind::Faulty))
        };
        let all_read = self.ast.unread.is_empty() && !alternatives.clone().any(is_faulty);
        let used: SortedSet<_> =
            alternatives.filter_map(|it| Some(it.attributes.prec.as_ref()?.to_string())).collect();
        for atom in self.ast.levels.iter().flat_map(|level| &level.members) {
            match atom {
                _ if self.scope.terminal(atom).is_some() => {}
                Atom::Literal(word) => self.missing_literal(word),
                Atom::Name(name) if all_read && !used.contains(&name.text) => {
                    self.unused_marker(name)
                }
                Atom::Name(_) => {}
            }
        }
    }

    fn unused_marker(&mut self, name: &Word) {
        let help = match self.nearest_token(name) {
            _ if ITEM_WORDS.contains(&name.text.as_str()) => {
                "if this starts a new item, end the one before it with `;`".to_owned()
            }
            Some(token) => format!("did you mean `{token}`?"),
            None => format!("write `#[prec({})]` before an alternative, or remove it", name.text),
        };
        let message =
            format!("`{}` is not a token, and no `#[prec]` uses it as a marker", name.text);
        self.errors.push(Diagnostic::new(name.span, message).help(help));
    }

    fn nearest_token(&self, word: &Word) -> Option<&Atom> {
        let atoms = || self.scope.tokens.values().iter().map(|token| &token.atom);
        let near = self.nearest(word, atoms().map(|atom| atom.word().text.as_str()))?;
        atoms().find(|atom| atom.word().text == near)
    }

    fn nearest<'a>(
        &self,
        word: &Word,
        candidates: impl Iterator<Item = &'a str>,
    ) -> Option<&'a str> {
        (self.errors.len() < MOST_GUESSES).then(|| nearest(&word.text, candidates))?
    }

    fn rule(&mut self, rule: &Rule) {
        if let (Some(_), Some(parameter)) = (&rule.visibility, rule.parameters.first()) {
            self.errors.push(
                Diagnostic::new(parameter.span, "a `pub rule` takes no parameters").help(format!(
                    "remove `pub`, and add an entry point that uses `{}<…>`",
                    rule.name.text
                )),
            );
        }
        for (index, parameter) in rule.parameters.iter().enumerate() {
            if parameter.text == ERROR
                || rule.parameters[..index].iter().any(|it| it.text == parameter.text)
            {
                let message = format!("the name `{}` is already taken", parameter.text);
                self.errors
                    .push(Diagnostic::new(parameter.span, message).help("rename this parameter"));
            }
        }
        for alternative in &rule.alternatives {
            if let Some(atom) = &alternative.attributes.prec {
                self.prec(atom);
            }
            for element in &alternative.elements {
                element.symbol.walk(&mut |symbol| self.symbol(symbol, rule, alternative));
            }
        }
    }

    fn prec(&mut self, atom: &Atom) {
        let word = atom.word();
        if self.scope.precedence(atom).is_none() && !self.ast.unread.contains(&word.text) {
            let help = match self.nearest(word, self.scope.markers.keys().map(String::as_str)) {
                Some(near) => format!("did you mean `{near}`?"),
                None => format!(
                    "add a line such as `precedence {atom};`, where a later line binds tighter"
                ),
            };
            self.errors.push(
                Diagnostic::new(word.span, format!("`{atom}` has no precedence level")).help(help),
            );
        }
    }

    fn symbol(&mut self, symbol: &Symbol, rule: &Rule, alternative: &Alternative) {
        let (name, arguments) = match &symbol.kind {
            SymbolKind::Literal(word) if self.scope.literal(word).is_none() => {
                return self.missing_literal(word);
            }
            SymbolKind::Named(name, arguments) => (name, arguments),
            _ => return,
        };
        let parameters = match self.scope.meaning(&name.text, rule) {
            None => return self.undefined(name, rule, alternative),
            Some(Meaning::Parameter(_) | Meaning::Terminal(_)) => Vec::new(),
            Some(Meaning::Rule(id)) => {
                self.ast.rules[id].parameters.iter().map(|it| it.text.as_str()).collect()
            }
            Some(Meaning::Builtin(_, parameters)) => parameters.to_vec(),
        };
        if parameters.len() != arguments.len() {
            let (name, given) = (&name.text, arguments.len());
            let (takes, help) = match parameters.len() {
                0 => (
                    "no arguments".into(),
                    format!("write `{name}` alone; a binding is written `name:symbol`"),
                ),
                1 => ("1 argument".into(), format!("write `{name}<{}>`", parameters[0])),
                count => (
                    format!("{count} arguments"),
                    format!("write `{name}<{}>`", parameters.join(", ")),
                ),
            };
            self.errors.push(
                Diagnostic::new(
                    symbol.place,
                    format!("`{name}` takes {takes}, but is given {given}"),
                )
                .help(help),
            );
        }
    }

    fn is_new(&mut self, atom: &Atom) -> bool {
        let is_excused = self.ast.unread.contains(&atom.word().text)
            || self.scope.tokens.len() == crate::limits::TOKENS;
        !is_excused && self.reported.insert(atom.to_string())
    }

    fn missing_literal(&mut self, word: &Word) {
        let atom = Atom::Literal(word.clone());
        if self.is_new(&atom) {
            self.errors.push(
                Diagnostic::new(word.span, format!("the `extern` block has no entry for `{atom}`"))
                    .help(format!("add one, as in `{atom} = Tok::Name,`")),
            );
        }
    }

    fn undefined(&mut self, name: &Word, rule: &Rule, alternative: &Alternative) {
        if !self.is_new(&Atom::Name(name.clone())) {
            return;
        }
        let rules = self.ast.rules.values().iter().map(|rule| &rule.name);
        let names = rule.parameters.iter().chain(rules).map(|word| word.text.as_str());
        let tokens = self.scope.tokens.values().iter().map(|token| token.atom.word().text.as_str());
        let near = self.nearest(name, names.clone().chain(tokens).chain(BUILTINS.map(|it| it.0)));
        let is_bound =
            alternative.bindings().flat_map(|it| &it.names).any(|it| it.text == name.text);
        let is_used =
            alternative.action.as_ref().is_some_and(|it| mentions(&it.tokens, &name.text));
        let help = match near {
            None if is_used && !is_bound && name.text.starts_with(char::is_lowercase) => {
                format!(
                    "declare it as a `rule` or a `token`, or bind a value with `{}:symbol`",
                    name.text
                )
            }
            Some(near) if self.scope.meaning(near, rule).is_some() => {
                format!("did you mean `{near}`?")
            }
            Some(near) => format!("did you mean `{near:?}`?"),
            None if self.ast.external.is_some() => {
                "declare it as a `rule` or in the `extern` block".into()
            }
            None => "declare it as a `rule` or a `token`, or put it in quotes to match it as text"
                .into(),
        };
        self.errors.push(
            Diagnostic::new(name.span, format!("no rule or token is called `{}`", name.text))
                .help(help),
        );
    }
}

/// Checks the bindings of every alternative. Their faults leave the tables sound.
pub(crate) fn check_bindings(ast: &Ast, errors: &mut Vec<Diagnostic>) {
    for alternative in ast.rules.values().iter().flat_map(|rule| &rule.alternatives) {
        if let (Some(binding), None) = (alternative.bindings().next(), &alternative.action) {
            errors.push(
                Diagnostic::new(
                    binding.pattern.place,
                    "this alternative binds a value but has no action",
                )
                .help("add `=> action`, or remove the binding to get the default value"),
            );
        }
        let mut bound = SortedSet::new();
        for Word { text, span, .. } in alternative.bindings().flat_map(|binding| &binding.names) {
            if let Some(parameter) = ast.header.parameters.iter().find(|it| it.name.text == *text) {
                errors.push(
                    Diagnostic::new(
                        *span,
                        format!("`{text}` is already the name of a parameter of the grammar"),
                    )
                    .help("rename this binding")
                    .related(
                        parameter.name.span,
                        format!("the parameter `{text}` is declared here"),
                    ),
                );
            } else if !bound.insert(text) {
                errors.push(
                    Diagnostic::new(*span, format!("`{text}` is bound twice in this alternative"))
                        .help("rename one"),
                );
            }
        }
    }
}
