//! Giving each rule its pattern, rank, modes and action. A rule with a mistake is left out.

mod actions;
mod captures;
mod closer;
mod contexts;
mod dialects;
mod group;
mod modes;
mod patterns;
mod unclosed;

use std::cmp::Reverse;
use std::rc::Rc;

use syn::ext::IdentExt;

pub use actions::{actions, constant};

use crate::automaton::DEFAULT_MAX_STATES;
use crate::collecting::{CollectVec, PushAll};
use crate::errors::Errors;
use crate::ids::{ActionId, ModeId, VariantId, index_or_push};
use crate::pattern::{Case, Compiler, Node, Text, excerpt};
use crate::rules::{
    Capture, Contexts, Effect, Group, Inheritance, Kind, Rank, Rule, RuleSet, Search,
};
use crate::syntax::{self, Grammar, Matcher};

struct Builder<'a> {
    grammar: &'a Grammar,
    compiler: Compiler,
    contexts: Contexts,
    effects: Vec<Effect>,
    /// By rule: the code with which the runtime asks for its token.
    codes: Vec<Option<VariantId>>,
    variant_count: usize,
    captures: Vec<Capture>,
    unclosed_captures: Vec<Capture>,
    searches: Vec<Search>,
    mode_names: Vec<String>,
    inheritance: Inheritance,
    /// A mode's parent has been left out for a mistake.
    lacks_parents: bool,
    /// By rule: the modes of its `not_mode`.
    barred_modes: Vec<Vec<ModeId>>,
    /// What has been reported as not declared. Once is enough.
    missing_modes: Vec<String>,
    missing_dialects: Vec<String>,
    missing_subpatterns: Vec<String>,
    errors: &'a mut Errors,
}

pub fn rule_set(grammar: &Grammar, errors: &mut Errors) -> RuleSet {
    let options = &grammar.options;
    let is_text = options.is_text();
    let (codes, variant_count) = captures::codes(grammar);
    let unclosed_captures = unclosed::captures(grammar, variant_count);
    let variant_count = variant_count + unclosed_captures.len();
    let mode_names = options.modes.iter().map(|it| it.unraw().to_string()).collect_vec();
    let max_states = options.max_states.unwrap_or(0).max(DEFAULT_MAX_STATES);
    let compiler = Compiler::new(is_text, max_states);
    let mut builder = Builder {
        grammar,
        compiler,
        contexts: contexts::sort(grammar, errors),
        effects: Vec::new(),
        codes,
        variant_count,
        captures: Vec::new(),
        unclosed_captures,
        searches: Vec::new(),
        mode_names,
        inheritance: Inheritance::default(),
        lacks_parents: false,
        barred_modes: Vec::new(),
        missing_modes: Vec::new(),
        missing_dialects: Vec::new(),
        missing_subpatterns: Vec::new(),
        errors,
    };
    builder.define_subpatterns();
    builder.define_inheritance();
    let mut rules: Vec<Rule> =
        (0..grammar.rules.len()).filter_map(|it| builder.rule(it)).collect_vec();
    rules.push_all(builder.inherited(&rules));
    if grammar.options.layout.is_some() {
        rules.push_all(builder.line_breaks());
    }
    builder.check_absent_groups();
    builder.captures.append(&mut builder.unclosed_captures);
    let Builder {
        compiler, contexts, effects, captures, searches, mode_names, inheritance, ..
    } = builder;
    let (sets, look_aheads) = compiler.finish();
    if variant_count + effects.len() > ActionId::NO_MATCH.index() {
        let message = "a grammar can have at most 65,532 variants and rules with options";
        errors.at(&grammar.ident, message);
    }
    let mut rule_set = RuleSet {
        is_text,
        sets,
        look_aheads,
        contexts,
        rules,
        effects,
        variant_count,
        captures,
        searches,
        modes_per_dialect: mode_names.len().max(1),
        mode_names,
        inheritance,
    };
    dialects::spread(grammar, &mut rule_set);
    rule_set
}

impl Builder<'_> {
    fn rule(&mut self, origin: usize) -> Option<Rule> {
        let rule = &self.grammar.rules[origin];
        let errors_before = self.errors.len();
        let pattern = self.pattern(rule);
        let (modes, barred_modes) = self.modes(rule);
        self.barred_modes.push(barred_modes);
        let effect = self.effect(rule, origin, pattern.as_ref());
        let pattern = pattern.map(Rc::new);
        if let Some(pattern) = pattern.as_ref().filter(|_| self.errors.len() == errors_before) {
            self.capture(origin, pattern, effect.group.as_ref());
        }
        // Whether a rule with an unknown mode does the same as another cannot be told.
        let lacks_mode = rule.options.mode_change.is_some() && effect.mode.is_none();
        let contexts = self.contexts.of_rule[origin].clone();
        let lacks_contexts = contexts.is_none() && !rule.options.previous.is_empty();
        let lacks_dialect = !self.knows_dialects(rule);
        // It gets an action even if its pattern is wrong, so that its callback is type-checked.
        let action = (!rule.is_broken).then(|| self.action(effect))?;
        if lacks_mode || lacks_contexts || lacks_dialect || self.errors.len() > errors_before {
            return None;
        }
        let pattern = pattern?;
        let (kind, label) = self.kind_and_label(rule);
        let priority = rule.options.priority.unwrap_or_else(|| pattern.min_len().saturating_mul(2));
        let (commits, tie_break) = (rule.commits(), rule.options.tie_break);
        let rank = Rank { commits, tie_break, ..Rank::new(priority, kind) };
        let (origin, sources) = (Some(origin), Vec::new());
        Some(Rule { origin, label, pattern, rank, modes, sources, contexts, action })
    }

    fn kind_and_label(&self, rule: &syntax::Rule) -> (Kind, String) {
        let Some(variant) = rule.variant else {
            return (Kind::SkipPattern, format!("skip {}", excerpt(&rule.literal().text.regex())));
        };
        let kind = if let Matcher::Regex(_) = rule.matcher { Kind::Regex } else { Kind::Literal };
        (kind, self.grammar.variants[variant.index()].ident.unraw().to_string())
    }

    fn effect(&mut self, rule: &syntax::Rule, origin: usize, pattern: Option<&Node>) -> Effect {
        let options = &rule.options;
        Effect {
            yields: self.codes[origin].filter(|_| !rule.skips()),
            callback: options.callback.as_ref().map(|_| origin),
            reads_ahead: options.reads_ahead.as_ref().map(|(_, bytes)| *bytes),
            group: match &rule.matcher {
                Matcher::Group(group) => {
                    let unclosed = self.unclosed(rule);
                    let group = self.group(group, options.case(), origin, pattern);
                    group.map(|group| Group { unclosed, ..group })
                }
                Matcher::Token(_) | Matcher::Regex(_) => None,
            },
            mode: self.mode_change(rule),
            bracket: options.bracket.as_ref().map(|(_, bracket)| *bracket),
            trivia: options.trivia.is_some(),
        }
    }

    /// Rules that do the same thing get the same action.
    fn action(&mut self, effect: Effect) -> ActionId {
        if let (Some(action), None) = (effect.plain_action(), &effect.group) {
            return action;
        }
        let index = index_or_push(&mut self.effects, effect);
        ActionId::new(self.variant_count + index)
    }

    /// Layout's rules for a line break. In the first mode it beats every other rule. In the others
    /// it loses to all, so that a token such as a string's text can take it.
    fn line_breaks(&mut self) -> Vec<Rule> {
        let text = Text::Str("\r\n?|\n".to_owned());
        let Ok(pattern) = self.compiler.regex(&text, Case::Exact).map(Rc::new) else {
            return Vec::new();
        };
        let rule = |rank, modes| Rule {
            origin: None,
            label: "line break".to_owned(),
            pattern: Rc::clone(&pattern),
            rank,
            modes,
            sources: Vec::new(),
            contexts: None,
            action: ActionId::LINE_BREAK,
        };
        let later_modes = (1..self.mode_names.len()).map(ModeId::new).collect_vec();
        vec![
            rule(Rank::new(usize::MAX, Kind::LineBreak), vec![ModeId::INITIAL]),
            rule(
                Rank { nearness: Reverse(usize::MAX), ..Rank::new(0, Kind::SpareLineBreak) },
                later_modes,
            ),
        ]
    }
}
