//! Compiling each rule's patterns and resolving its names. A rule with a mistake is left out.

use std::rc::Rc;

use syn::Ident;
use syn::ext::IdentExt;

use super::{Effect, Kind, ModeChange, Rank, Rule, RuleSet};
use crate::automaton::DEFAULT_MAX_STATES;
use crate::errors::Errors;
use crate::ids::{ActionId, ModeId};
use crate::pattern::{Case, Compiler, Node, PatternError, Problem, Text, excerpt};
use crate::syntax::{self, Grammar, Literal, Matcher, did_you_mean};

pub(super) struct Builder<'a> {
    grammar: &'a Grammar,
    compiler: Compiler,
    effects: Vec<Effect>,
    mode_names: Vec<String>,
    /// What has been reported as not declared. Once is enough.
    missing_modes: Vec<String>,
    missing_subpatterns: Vec<String>,
    pub(super) errors: &'a mut Errors,
}

impl RuleSet {
    pub fn new(grammar: &Grammar, errors: &mut Errors) -> Self {
        let (is_text, variant_count) = (grammar.options.is_text(), grammar.variants.len());
        let mode_names = grammar.options.modes.iter().map(|it| it.unraw().to_string()).collect();
        let compiler =
            Compiler::new(is_text, grammar.options.max_states.unwrap_or(0).max(DEFAULT_MAX_STATES));
        let mut builder = Builder {
            grammar,
            compiler,
            effects: Vec::new(),
            mode_names,
            missing_modes: Vec::new(),
            missing_subpatterns: Vec::new(),
            errors,
        };
        builder.define_subpatterns();
        let mut rules: Vec<Rule> =
            (0..grammar.rules.len()).filter_map(|it| builder.rule(it)).collect();
        if grammar.options.layout.is_some() {
            rules.extend(builder.line_breaks());
        }
        let Builder { compiler, effects, mode_names, .. } = builder;
        if variant_count + effects.len() > ActionId::LINE_BREAK.index() {
            let message = "a grammar can have at most 65,533 variants and rules with options";
            errors.at(&grammar.ident, message);
        }
        Self { is_text, sets: compiler.into_sets(), rules, effects, variant_count, mode_names }
    }
}

impl Builder<'_> {
    fn subpattern_names(&self) -> Vec<String> {
        self.grammar.options.subpatterns.iter().map(|(name, _)| name.unraw().to_string()).collect()
    }

    fn define_subpatterns(&mut self) {
        let subpatterns = &self.grammar.options.subpatterns;
        let texts = subpatterns.iter().map(|(_, literal)| &literal.text);
        let definitions: Vec<_> = self.subpattern_names().into_iter().zip(texts).collect();
        for (index, error) in self.compiler.define(&definitions) {
            self.report(&subpatterns[index].1, &error);
        }
    }

    fn report(&mut self, literal: &Literal, error: &PatternError) {
        let hint = match &error.problem {
            Problem::Reported => return,
            Problem::InvalidUtf8 if self.grammar.options.may_lack(&["utf8", "source"]) => return,
            Problem::UnknownSubpattern(name) => {
                if self.grammar.options.may_lack(&["subpattern"])
                    || self.missing_subpatterns.contains(name)
                {
                    return;
                }
                self.missing_subpatterns.push(name.clone());
                match did_you_mean(name, &self.subpattern_names()) {
                    hint if hint.is_empty() => {
                        format!(
                            "\nhelp: define it on the enum: `#[lexer(subpattern {name} = \"…\")]`"
                        )
                    }
                    hint => hint,
                }
            }
            Problem::Syntax(_) if literal.text.bytes().iter().all(u8::is_ascii_punctuation) => {
 "\nhelp: to match this text as it stands, use `#[token]`, or put `\\` before each mark".to_owned()
}
_ => String::new(),
        };
        self.errors.at(literal, error.message(&literal.text.regex()) + &hint);
    }

    pub(super) fn compile(
        &mut self,
        literal: &Literal,
        compile: impl FnOnce(&mut Compiler, &Text) -> Result<Node, PatternError>,
    ) -> Option<Node> {
        compile(&mut self.compiler, &literal.text)
            .map_err(|error| self.report(literal, &error))
            .ok()
    }

    fn rule(&mut self, origin: usize) -> Option<Rule> {
        let rule = &self.grammar.rules[origin];
        let errors_before = self.errors.len();
        let pattern = self.pattern(rule);
        let modes = match &rule.options.modes {
            Some(names) => names.iter().filter_map(|name| self.mode(name)).collect(),
            None => vec![ModeId::INITIAL],
        };
        let effect = self.effect(rule, origin);
        // Whether a rule with an unknown mode does the same as another cannot be told.
        let lacks_mode = rule.options.mode_change.is_some() && effect.mode.is_none();
        // With an action, its callback is type-checked even if its pattern is wrong.
        let action = (!rule.is_broken).then(|| self.action(effect))?;
        let pattern = pattern.filter(|_| !lacks_mode && self.errors.len() == errors_before)?;
        let (kind, label) = match (rule.variant, &rule.matcher) {
            (None, _) => {
                (Kind::SkipPattern, format!("skip {}", excerpt(&rule.literal().text.regex())))
            }
            (Some(id), matcher) => {
                let kind =
                    if let Matcher::Regex(_) = matcher { Kind::Regex } else { Kind::Literal };
                (kind, self.grammar.variants[id.index()].ident.unraw().to_string())
            }
        };
        let priority = rule.options.priority.unwrap_or_else(|| pattern.min_len().saturating_mul(2));
        let rank = Rank { priority, kind };
        Some(Rule { origin: Some(origin), label, pattern: Rc::new(pattern), rank, modes, action })
    }

    fn pattern(&mut self, rule: &syntax::Rule) -> Option<Node> {
        let (options, literal) = (&rule.options, rule.literal());
        let case = options.case();
        let body = match &rule.matcher {
            Matcher::Regex(_) => self.compile(literal, |it, text| it.regex(text, case)),
            Matcher::Token(_) => self.compile(literal, |it, text| it.literal(text, case)),
            Matcher::Group(group) => self.opener(group, case),
        };
        if body.as_ref().is_some_and(|body| body.min_len() == 0) {
            let help = self.help_for_empty(rule, case);
            let what = "this pattern matches the empty string, so the lexer would not move on";
            self.errors.at(literal, format!("{what}\nhelp: {help}"));
        }
        let mut parts = vec![body];
        for (class, negated) in [(&options.followed_by, false), (&options.not_followed_by, true)] {
            if let Some(class) = class {
                parts.push(self.compile(class, |it, text| it.look_ahead(text, case, negated)));
            }
        }
        parts.into_iter().collect::<Option<_>>().map(Node::Concat)
    }

    fn help_for_empty(&mut self, rule: &syntax::Rule, case: Case) -> String {
        let pattern = rule.literal().text.regex();
        if let (Matcher::Regex(_), Some(body)) = (&rule.matcher, pattern.strip_suffix('*'))
            && let fixed = format!("{body}+")
            && self.compiler.regex(&Text::Str(fixed.clone()), case).is_ok_and(|it| it.min_len() > 0)
        {
            return format!("repeat with `+` instead of `*`: `{}`", excerpt(&fixed));
        }
        let for_the_end = "for a token at the end of the input, mark a variant `#[lexer(eof)]`";
        match &*pattern {
            "" | "$" | r"\z" => format!("make it take at least one character; {for_the_end}"),
            _ => "make it take at least one character".to_owned(),
        }
    }

    fn mode(&mut self, name: &Ident) -> Option<ModeId> {
        let word = name.unraw().to_string();
        let mode = self.mode_names.iter().position(|declared| *declared == word);
        if mode.is_none() {
            let hint = match did_you_mean(&word, &self.mode_names) {
                _ if self.mode_names.is_empty() => format!(
                    "\nhelp: declare the modes on the enum, the initial one first: \
                     `#[lexer(modes(Main, {word}))]`"
                ),
                hint if !hint.is_empty() => hint,
                _ => format!("\nhelp: the modes are `{}`", self.mode_names.join("`, `")),
            };
            self.report_missing_mode(name, &format!("there is no mode `{word}`{hint}"));
        }
        mode.map(ModeId::new)
    }

    /// Where no modes are declared at all, that is one mistake.
    fn report_missing_mode(&mut self, name: &Ident, message: &str) {
        let key = if self.mode_names.is_empty() { String::new() } else { name.to_string() };
        if !self.grammar.options.may_lack(&["modes"]) && !self.missing_modes.contains(&key) {
            self.errors.at(name, message);
            self.missing_modes.push(key);
        }
    }

    fn effect(&mut self, rule: &syntax::Rule, origin: usize) -> Effect {
        let options = &rule.options;
        let mode = options.mode_change.as_ref().and_then(|(keyword, change)| match change {
            ModeChange::Push(name) => self.mode(name).map(ModeChange::Push),
            ModeChange::Switch(name) => self.mode(name).map(ModeChange::Switch),
            ModeChange::Pop if self.mode_names.is_empty() => {
                self.report_missing_mode(keyword, "`pop` needs `#[lexer(modes(…))]` on the enum");
                None
            }
            ModeChange::Pop => Some(ModeChange::Pop),
        });
        Effect {
            yields: rule.variant.filter(|_| !rule.skips()),
            callback: options.callback.as_ref().map(|_| origin),
            reads_ahead: options.reads_ahead.as_ref().map(|(_, bytes)| *bytes),
            group: match &rule.matcher {
                Matcher::Group(group) => self.group(group, options.case()),
                Matcher::Token(_) | Matcher::Regex(_) => None,
            },
            mode,
            bracket: options.bracket.as_ref().map(|(_, bracket)| *bracket),
            trivia: options.trivia.is_some(),
        }
    }

    /// Rules that do the same thing get the same action.
    fn action(&mut self, effect: Effect) -> ActionId {
        if let (Some(action), None) = (effect.plain_action(), &effect.group) {
            return action;
        }
        let index =
            self.effects.iter().position(|earlier| *earlier == effect).unwrap_or_else(|| {
                self.effects.push(effect);
                self.effects.len() - 1
            });
        ActionId::new(self.grammar.variants.len() + index)
    }

    /// Layout's rules. Outside the first mode a token may take a line break, as a string's text does.
    fn line_breaks(&mut self) -> Vec<Rule> {
        let text = Text::Str("\r\n?|\n".to_owned());
        let Ok(pattern) = self.compiler.regex(&text, Case::Exact).map(Rc::new) else {
            return Vec::new();
        };
        let rule = |priority, kind, modes| Rule {
            origin: None,
            label: "line break".to_owned(),
            pattern: Rc::clone(&pattern),
            rank: Rank { priority, kind },
            modes,
            action: ActionId::LINE_BREAK,
        };
        let later_modes = (1..self.mode_names.len()).map(ModeId::new).collect();
        vec![
            rule(usize::MAX, Kind::LineBreak, vec![ModeId::INITIAL]),
            rule(0, Kind::SpareLineBreak, later_modes),
        ]
    }
}
