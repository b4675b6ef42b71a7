//! Ties, and rules that never win.

use std::collections::{BTreeMap, BTreeSet};

use super::{Examples, Subject};
use crate::ids::{ClassId, RuleId, StateId, VerdictId};

pub fn check(
    subject: &Subject<'_>,
    examples: &Examples<'_>,
    report: &mut dyn FnMut(RuleId, String),
) {
    let rules = subject.rules;
    let mut wins = vec![false; rules.rules.len()];
    // By rule: the rules that beat it, each with the first state in which it does.
    let mut beaten_by = vec![BTreeMap::<RuleId, StateId>::new(); rules.rules.len()];
    let mut seen = BTreeSet::new();
    for &state in &examples.states {
        for verdict in final_verdicts(subject, state) {
            if !seen.insert(verdict) {
                continue;
            }
            let matching = subject.automaton.verdict(verdict);
            let (best, winner) = (matching[0], rules.rule(matching[0]));
            for &id in matching {
                let rule = rules.rule(id);
                if rule.action == winner.action {
                    wins[id.index()] = true;
                } else if rule.rank == winner.rank {
                    wins[id.index()] = true;
                    report(id, tie(subject, best, id, &examples.text(state)));
                } else {
                    beaten_by[id.index()].entry(best).or_insert(state);
                }
            }
        }
    }
    if subject.grammar.options.allows_unreachable {
        return;
    }
    for (index, rule) in rules.rules.iter().enumerate() {
        if rule.modes.contains(&subject.mode) && !wins[index] {
            let id = RuleId::new(index);
            report(id, unreachable(subject, id, &beaten_by[index], examples));
        }
    }
}

/// What `state` accepts, unless the next character is sure to make a longer match.
fn final_verdicts(subject: &Subject<'_>, state: StateId) -> Vec<VerdictId> {
    let dfa = &subject.automaton.dfa;
    match dfa.accepts(state) {
        [only] => only.iter().copied().collect(),
        row => {
            let is_final =
                |column: &usize| !dfa.always_accepts(dfa.step(state, ClassId::new(*column)));
            (0..row.len()).filter(is_final).filter_map(|column| row[column]).collect()
        }
    }
}

fn tie(subject: &Subject<'_>, first: RuleId, second: RuleId, example: &str) -> String {
    let priority = subject.rules.rule(first).rank.priority;
    let both = match (subject.name(first), subject.name(second)) {
        (first, second) if first == second => format!("two rules of {first}"),
        (first, second) => format!("{first} and {second}"),
    };
    format!(
        "{both} both match {example}{}, and both have priority {priority}\n\
         help: give the one that should win a higher priority: `priority = {}`",
        subject.in_mode(),
        priority.saturating_add(1),
    )
}

fn unreachable(
    subject: &Subject<'_>,
    rule: RuleId,
    beaten_by: &BTreeMap<RuleId, StateId>,
    examples: &Examples<'_>,
) -> String {
    const ALLOW: &str = "add `#[lexer(allow(unreachable))]` to the enum";
    let opening =
        format!("this rule of {} is unreachable{}", subject.name(rule), subject.in_mode());
    let Some((&first, &state)) = beaten_by.first_key_value() else {
        return format!(
            "{opening}: no token can end where it matches\nhelp: remove it, or {ALLOW}"
        );
    };
    let mut names: Vec<String> = beaten_by.keys().map(|&other| subject.name(other)).collect();
    names.dedup();
    let highest = beaten_by.keys().map(|&other| subject.rules.rule(other).rank.priority).max();
    format!(
        "{opening}: all that it matches is taken by {}\n\
         note: for example, {} is lexed as {}\n\
         help: give it `priority = {}`, remove it, or {ALLOW}",
        names.join(" or "),
        examples.text(state),
        subject.name(first),
        highest.unwrap_or(0).saturating_add(1),
    )
}
