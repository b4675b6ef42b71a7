//! Ties, and rules that never win.

use super::longer_match::final_verdicts;
use super::{Examples, Subject, parents};
use crate::collecting::CollectVec;
use crate::ids::{RuleId, StateId};
use crate::pattern::excerpt;
use crate::rules::Kind;

pub fn check(
    subject: &Subject<'_>,
    examples: &Examples<'_>,
    report: &mut dyn FnMut(RuleId, String),
) {
    let rules = subject.rules;
    let mut wins = vec![false; rules.rules.len()];
    // By rule: the rules that beat it, in order, each with the first state in which it does.
    let mut beaten_by = vec![Vec::<(RuleId, StateId)>::new(); rules.rules.len()];
    let mut seen = vec![false; subject.automaton.verdicts().len()];
    for &state in &examples.states {
        for verdict in final_verdicts(subject, state) {
            if std::mem::replace(&mut seen[verdict.index()], true) {
                continue;
            }
            let matching = subject.automaton.verdict(verdict);
            let (best, winner) = (matching[0], rules.rule(matching[0]));
            for &id in matching {
                let rule = rules.rule(id);
                if rule.action == winner.action {
                    wins[id.index()] = true;
                } else if rule.rank == winner.rank || parents::is_rival(subject, id, matching) {
                    wins[id.index()] = true;
                    report(id, tie(subject, best, id, &examples.text(state)));
                } else if let Err(place) =
                    beaten_by[id.index()].binary_search_by_key(&best, |it| it.0)
                {
                    beaten_by[id.index()].insert(place, (best, state));
                }
            }
        }
    }
    if subject.grammar.options.allows_unreachable {
        return;
    }
    // One rule that hides several others is one mistake.
    let mut groups: Vec<Vec<RuleId>> = Vec::new();
    let mut group_by_hider = vec![None; rules.rules.len()];
    for (index, rule) in rules.rules.iter().enumerate() {
        // A mode may well hide a rule that it inherits.
        let is_own = rule.modes.contains(&subject.mode) && !rule.rank.is_inherited();
        if is_own && !wins[index] && rule.origin.is_some() {
            let group = match beaten_by[index][..] {
                [(only, _)] if subject.syntax(only).is_some() => {
                    *group_by_hider[only.index()].get_or_insert(groups.len())
                }
                _ => groups.len(),
            };
            if group == groups.len() {
                groups.push(Vec::new());
            }
            groups[group].push(RuleId::new(index));
        }
    }
    for group in groups {
        report(group[0], unreachable(subject, &group, &beaten_by[group[0].index()], examples));
    }
}

fn tie(subject: &Subject<'_>, first: RuleId, second: RuleId, example: &str) -> String {
    let priority = subject.rules.rule(first).rank.priority;
    let both = match (subject.name(first), subject.name(second)) {
        (first, second) if first == second => format!("two rules of {first}"),
        (first, second) => format!("{first} and {second}"),
    };
    let opening = format!(
        "{both} both match {example}{}, and both have priority {priority}",
        subject.in_mode()
    );
    if let Some(explanation) = parents::explain(subject, first, second) {
        return format!("{opening}\n{explanation}");
    }
    let [other, own] =
        [first, second].map(|rule| subject.syntax(rule).map(|it| it.literal().text.regex()));
    // A priority would only leave the loser unreachable.
    if other == own {
        return format!(
            "{opening}\nnote: they have the same pattern\nhelp: remove one, or tell them apart \
             with `mode`, `followed_by` or `after`"
        );
    }
    format!(
        "{opening}\nnote: the other rule is `{}`\n\
         help: give the one that should win `priority = {}`, or keep them from overlapping",
        excerpt(&other.unwrap_or_default()),
        priority.saturating_add(1),
    )
}

/// The rules of `hidden` are all hidden by the same one, if there are several.
fn unreachable(
    subject: &Subject<'_>,
    hidden: &[RuleId],
    beaten_by: &[(RuleId, StateId)],
    examples: &Examples<'_>,
) -> String {
    const ALLOW: &str = "add `#[lexer(allow(unreachable))]` to the enum";
    let (rule, priority) = (hidden[0], |id: RuleId| subject.rules.rule(id).rank.priority);
    let opening = match subject.rules.rule(rule).rank.kind {
        Kind::SkipPattern => format!("this skip is unreachable{}", subject.in_mode()),
        _ => format!("this rule of {} is unreachable{}", subject.name(rule), subject.in_mode()),
    };
    if subject.rules.rule(rule).contexts.as_ref().is_some_and(Vec::is_empty) {
        return format!(
            "{opening}: no previous token passes both its `after` and its `not_after`\n\
             help: remove one of them, or {ALLOW}"
        );
    }
    let commits = |id: RuleId| subject.rules.rule(id).rank.commits;
    let committing = (0..subject.rules.rules.len()).map(RuleId::new).filter(|&id| {
        commits(id) && !commits(rule) && subject.rules.rule(id).modes.contains(&subject.mode)
    });
    let committing: Vec<RuleId> = committing.collect_vec();
    if !committing.is_empty() && beaten_by.iter().all(|it| commits(it.0)) {
        return format!(
            "{opening}\nnote: once the opener of {} has matched, `commit` rules out every other \
             match\nhelp: remove `commit` or this rule, make both rules groups that commit, or {ALLOW}",
            listed(subject, committing.into_iter(), "or"),
        );
    }
    let Some(&(first, state)) = beaten_by.first() else {
        return format!(
            "{opening}: it matches nothing, or only where a longer match is certain\n\
             help: check its anchors and look-ahead, remove it, or {ALLOW}"
        );
    };
    let (hiders, winner) = (beaten_by.iter().map(|it| it.0), subject.name(first));
    let mut message = format!(
        "{opening}: all that it matches is taken by {}\n\
         note: {} is lexed as {winner}, which has priority {}; this rule has {}\n",
        listed(subject, hiders.clone(), "or"),
        examples.text(state),
        priority(first),
        priority(rule),
    );
    if subject.grammar.options.dialects.len() > 1 {
        message += "note: each dialect is checked by itself; `dialect(…)` keeps a rule to some\n";
    }
    if priority(first) == priority(rule) {
        message += "note: at equal priority a literal beats a regex, which beats a skip\n";
    }
    let lowest = hidden.iter().map(|&id| priority(id)).min().unwrap_or(0);
    if let [_, others @ ..] = hidden
        && !others.is_empty()
    {
        let others = listed(subject, others.iter().copied(), "and");
        return format!(
            "{message}note: {winner} also hides {others}\n\
             help: give {winner} a priority below {}, remove the hidden rules, or {ALLOW}",
            lowest.max(1),
        );
    }
    let enough = hiders.map(priority).max().unwrap_or(0).saturating_add(1);
    format!("{message}help: give this rule `priority = {enough}`, remove it, or {ALLOW}")
}

fn listed(subject: &Subject<'_>, rules: impl Iterator<Item = RuleId>, conjunction: &str) -> String {
    const MOST_NAMES: usize = 8;
    let mut names: Vec<String> = rules.map(|rule| subject.name(rule)).collect_vec();
    names.dedup();
    if names.len() > MOST_NAMES {
        let more = names.split_off(MOST_NAMES - 1).len();
        names.push(format!("{more} more"));
    }
    match &names[..] {
        [most @ .., last] if !most.is_empty() => {
            format!("{} {conjunction} {last}", most.join(", "))
        }
        _ => names.concat(),
    }
}
