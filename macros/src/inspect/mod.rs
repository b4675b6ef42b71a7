//! The views of a grammar that `#[lexer(inspect)]` builds into the program.

mod cases;
mod characters;
mod chart;
mod dot;
mod fast_paths;
mod labels;
mod named_classes;
mod obstacles;
mod table;

use syn::ext::IdentExt;

use crate::automaton::{Alphabet, Automaton, Dfa};
use crate::collecting::{CollectVec, PushAll};
use crate::ids::{Interner, RuleId, VerdictId};
use crate::pattern::excerpt;
use crate::plan::Plan;
use crate::rules::{Kind, ModeChange, Rule, RuleSet};
use crate::syntax::{Grammar, Matcher};
use chart::Chart;
use labels::Labels;

pub struct Views {
    pub dot: String,
    pub table: String,
    pub fast_paths: String,
    /// For traces: the whole automaton, and the labels of the rules that match together.
    pub alphabet: Alphabet,
    pub dfa: Dfa<VerdictId>,
    pub verdicts: Vec<Vec<String>>,
}

/// What can be seen of rules that match together.
#[derive(Clone, PartialEq, Eq, Hash)]
struct Verdict {
    /// The winner's, and then the losers'.
    labels: Vec<String>,
    /// What the winner does besides producing its variant.
    notes: Vec<String>,
    skips: bool,
}

impl Views {
    pub fn new(grammar: &Grammar, rules: &RuleSet, automaton: &Automaton, plan: &Plan) -> Self {
        let mut verdicts = Interner::default();
        let rename = |matching: &Vec<RuleId>| {
            VerdictId::new(verdicts.intern(&Verdict::new(grammar, rules, matching)))
        };
        let renamed: Vec<VerdictId> = automaton.verdicts().iter().map(rename).collect_vec();
        let dfa = automaton.dfa.relabelled(&|verdict| renamed[verdict.index()]).minimized();
        let mut labels = Labels::new(&automaton.alphabet, rules, &patterns(grammar));
        let contexts = context_names(grammar, rules);
        let chart = |mode| {
            Chart::new(&dfa, &verdicts.values, (mode, &rules.mode_names), &contexts, &mut labels)
        };
        let charts: Vec<Chart<'_>> = rules.modes().map(chart).collect_vec();
        Self {
            dot: dot::write(&grammar.ident.unraw().to_string(), &charts, &mut labels),
            table: table::write(&charts, &mut labels),
            fast_paths: fast_paths::describe(
                rules,
                automaton,
                plan,
                grammar.options.layout.is_some(),
            ),
            alphabet: automaton.alphabet.clone(),
            dfa: dfa.asking(&automaton.alphabet, None),
            verdicts: verdicts.values.into_iter().map(|verdict| verdict.labels).collect_vec(),
        }
    }
}

/// By context: the variants that leave it. The first is that of all others, and has none here.
fn context_names(grammar: &Grammar, rules: &RuleSet) -> Vec<Vec<String>> {
    let mut names = vec![Vec::new(); rules.contexts.count];
    for (variant, context) in grammar.variants.iter().zip(&rules.contexts.of_variant) {
        if context.index() > 0 {
            names[context.index()].push(variant.ident.unraw().to_string());
        }
    }
    if rules.contexts.of_error.index() > 0 {
        names[rules.contexts.of_error.index()].push("error".into());
    }
    names
}

/// The text of every regex in the grammar.
fn patterns(grammar: &Grammar) -> Vec<String> {
    let mut literals: Vec<_> = grammar.options.subpatterns.iter().map(|it| &it.1).collect_vec();
    for rule in &grammar.rules {
        literals.push_all(match &rule.matcher {
            Matcher::Regex(literal) => Some(literal),
            Matcher::Group(group) => group.prefix.as_ref(),
            Matcher::Token(_) => None,
        });
        if let Matcher::Group(group) = &rule.matcher {
            literals.push_all(&group.tag);
        }
        literals.push_all(rule.options.followed_by.iter().chain(&rule.options.not_followed_by));
    }
    literals.iter().map(|literal| literal.text.regex()).collect_vec()
}

impl Verdict {
    fn new(grammar: &Grammar, rules: &RuleSet, matching: &[RuleId]) -> Self {
        let mut labels = Interner::default();
        matching.iter().for_each(|&rule| _ = labels.intern(&rules.rule(rule).label));
        let winner = rules.rule(matching[0]);
        let (notes, skips) = (notes(grammar, rules, winner), rules.skips(winner.action));
        Self { labels: labels.values, notes, skips }
    }
}

fn notes(grammar: &Grammar, rules: &RuleSet, rule: &Rule) -> Vec<String> {
    let mut notes = Vec::new();
    let matcher = rule.origin.map(|origin| &grammar.rules[origin].matcher);
    if let Some(Matcher::Group(group)) = matcher {
        let within = if group.multiline { "" } else { " in its line" };
        notes.push(format!("runs to {}{within}", excerpt(&group.end.text.regex())));
        notes.push_all(group.commit.then(|| "commits".to_owned()));
    }
    if rules.skips(rule.action) && rule.rank.kind != Kind::SkipPattern {
        notes.push("skipped".to_owned());
    }
    let change = rules.effect(rule.action).and_then(|effect| effect.mode);
    notes.push_all(change.map(|change| match change {
        ModeChange::Push(mode) => format!("push {}", rules.mode_names[mode.index()]),
        ModeChange::Switch(mode) => format!("switch to {}", rules.mode_names[mode.index()]),
        ModeChange::SwitchAndPush(below, top) => {
            let [below, top] = [below, top].map(|mode| &rules.mode_names[mode.index()]);
            format!("switch to {below}, push {top}")
        }
        ModeChange::Pop => "pop".to_owned(),
    }));
    notes
}
