//! A grammar as the source of a derive.

use std::fmt::{self, Display};

use crate::{Case, Grammar, Kind, ModeChange, Previous, Rule, Text};

impl Display for Text {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Str(text) => write!(f, "{text:?}"),
            Self::Bytes(bytes) => write!(f, "b\"{}\"", bytes.escape_ascii()),
        }
    }
}

impl Display for Previous {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}after({})", if self.is_negated { "not_" } else { "" }, self.names.join(", "))
    }
}

impl Display for Grammar {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "#[derive(maxmunch::Lexer, Debug, Clone, Copy, PartialEq)]")?;
        let declaration = |(mode, name): (usize, &String)| {
            let parents: Vec<&str> = self.parents_of(mode).map(|it| &*self.modes[it]).collect();
            if parents.is_empty() {
                name.clone()
            } else {
                format!("{name}: {}", parents.join(" + "))
            }
        };
        let modes: Vec<String> = self.modes.iter().enumerate().map(declaration).collect();
        let modes = format!("modes({})", modes.join(", "));
        let dialects = format!("dialects({})", self.dialects.join(", "));
        let settings = [
            (self.is_bytes, "utf8 = false"),
            (self.keeps_bom, "bom = keep"),
            (self.refuses_unclosed, "unclosed = error"),
            (self.one_error_per_char, "errors = char"),
            (!self.modes.is_empty(), &modes),
            (!self.dialects.is_empty(), &dialects),
        ];
        let settings = settings.into_iter().filter_map(|(is_set, text)| is_set.then_some(text));
        for option in settings.chain(self.options.iter().map(String::as_str)) {
            writeln!(f, "#[lexer({option})]")?;
        }
        let rules_of = |variant| self.rules.iter().filter(move |rule| rule.variant == variant);
        for rule in rules_of(None) {
            writeln!(f, "#[lexer(skip({}))]", self.arguments(rule))?;
        }
        writeln!(f, "pub enum {} {{", self.name)?;
        for (code, name) in (0..).map(Some).zip(&self.variants) {
            f.write_str("    ")?;
            for (_, role) in
                [(self.error, "error"), (self.eof, "eof")].iter().filter(|r| r.0 == code)
            {
                write!(f, "#[lexer({role})] ")?;
            }
            for test in self.eof_previous.iter().filter(|_| self.eof == code) {
                write!(f, "#[lexer({test})] ")?;
            }
            for (tag, _) in self.tags.iter().filter(|(_, tagged)| Some(*tagged) == code) {
                write!(f, "#[lexer(tag({tag}))] ")?;
            }
            for rule in rules_of(code) {
                let attribute = match rule.kind {
                    Kind::Token => "token",
                    Kind::Regex => "regex",
                    Kind::Group(_) => "group",
                };
                write!(f, "#[{attribute}({})] ", self.arguments(rule))?;
            }
            writeln!(f, "{name},")?;
        }
        writeln!(f, "}}")
    }
}

impl Grammar {
    fn arguments(&self, rule: &Rule) -> String {
        let mut arguments = vec![rule.text.to_string()];
        if let Kind::Group(group) = &rule.kind {
            let end = if group.ends_with_regex { "end_regex" } else { "end" };
            arguments = vec![format!("start = {}, {end} = {}", rule.text, group.end)];
            arguments.extend(group.is_nested.then(|| "nested".into()));
            let texts = [
                ("escape", &group.escape),
                ("prefix", &group.prefix),
                ("fence", &group.fence),
                ("tag", &group.tag),
            ];
            arguments.extend(group.is_doubled.then(|| "doubled = true".into()));
            arguments.extend((!group.is_multiline).then(|| "multiline = false".into()));
            arguments.extend(group.commits.then(|| "commit = true".into()));
            arguments.extend(group.unclosed.iter().map(|name| format!("unclosed = {name}")));
            for (name, text) in texts {
                arguments.extend(text.iter().map(|text| format!("{name} = {text}")));
            }
        }
        arguments.extend(rule.skips.then(|| "skip".into()));
        arguments.extend(rule.priority.map(|priority| format!("priority = {priority}")));
        arguments.extend(match rule.case {
            Case::Exact => None,
            Case::Ascii => Some("ignore(ascii_case)".into()),
            Case::Unicode => Some("ignore(case)".into()),
        });
        for follow in &rule.follows {
            let not = if follow.is_negated { "not_" } else { "" };
            arguments.push(format!("{not}followed_by = {}", follow.pattern));
        }
        arguments.extend(rule.previous.iter().map(Previous::to_string));
        arguments.extend(rule.is_trivia.then(|| "trivia".into()));
        let modes: Vec<&str> = rule.modes.iter().map(|&mode| self.modes[mode].as_str()).collect();
        arguments.extend(match modes[..] {
            _ if rule.is_in_every_mode => Some("mode(..)".into()),
            [] => None,
            [mode] => Some(format!("mode = {mode}")),
            _ => Some(format!("mode({})", modes.join(", "))),
        });
        let barred: Vec<&str> = rule.not_modes.iter().map(|&it| self.modes[it].as_str()).collect();
        arguments.extend((!barred.is_empty()).then(|| format!("not_mode({})", barred.join(", "))));
        let dialects = rule.dialects.join(", ");
        arguments.extend((!dialects.is_empty()).then(|| format!("dialect({dialects})")));
        arguments.extend(rule.change.map(|change| match change {
            ModeChange::Push(mode) => format!("push = {}", self.modes[mode]),
            ModeChange::SwitchAndPush(below, top) => {
                format!("switch = {}, push = {}", self.modes[below], self.modes[top])
            }
            ModeChange::Pop => "pop".into(),
            ModeChange::Switch(mode) => format!("switch = {}", self.modes[mode]),
        }));
        arguments.join(", ")
    }
}
