//! Ties between the rules that a mode has from different parents.
//!
//! A rule's rank says how far up its mode is. That rightly lets a mode override those that it
//! inherits from, but it must not choose between two modes of which neither inherits from the other.

use super::Subject;
use crate::ids::{ModeId, RuleId};
use crate::rules::Rank;

/// Whether `rule` has as good a claim as the first of `matching`, which all match the same text.
pub fn is_rival(subject: &Subject<'_>, rule: RuleId, matching: &[RuleId]) -> bool {
    let rank = |id: RuleId| subject.rules.rule(id).rank;
    let (own, best) = (rank(rule), rank(matching[0]));
    let is_level = |other: Rank| Rank { nearness: own.nearness, kind: own.kind, ..other } == own;
    let overrides = |other: RuleId| {
        let inherits = |from| {
            sources(subject, other).any(|heir| subject.rules.inheritance.inherits(heir, from))
        };
        is_level(rank(other)) && sources(subject, rule).all(inherits)
    };
    best.is_inherited()
        && is_level(best)
        && own.kind >= best.kind
        && !matching.iter().copied().any(overrides)
}

/// The end of the message for a tie, if the two rules come from different modes.
pub fn explain(subject: &Subject<'_>, first: RuleId, second: RuleId) -> Option<String> {
    if sources(subject, first).any(|one| sources(subject, second).any(|other| one == other)) {
        return None;
    }
    let name = |mode: ModeId| subject.mode_name(mode);
    let (one, other) = (sources(subject, first).next()?, sources(subject, second).next()?);
    let (heir, one, other) = (name(subject.mode)?, name(one)?, name(other)?);
    Some(format!(
        "note: `{heir}` inherits the one from `{one}`, and the other from `{other}`\n\
         help: give one of them `not_mode({heir})` or a higher priority, or give `{heir}` a rule of \
         its own"
    ))
}

/// The modes from which the subject's mode inherits `rule`.
fn sources(subject: &Subject<'_>, rule: RuleId) -> impl Iterator<Item = ModeId> {
    let pairs = subject.rules.rule(rule).sources.iter();
    pairs.filter(|(heir, _)| *heir == subject.mode).map(|&(_, source)| source)
}
