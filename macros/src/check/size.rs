//! Finding the rules that make the automaton too large.

use std::slice;

use crate::automaton::{Automaton, DEFAULT_MAX_STATES, Limit, TooLarge};
use crate::collecting::PushAll;
use crate::errors::Errors;
use crate::rules::{Kind, Rule, RuleSet};
use crate::syntax::Grammar;

/// Finding each takes as long as building the largest automaton allowed.
const MOST_REFUSALS: usize = 3;

/// The automaton of all the rules but those that were refused, so that the rest can be checked;
/// and the indices of those among the syntax's rules.
pub fn build(
    grammar: &Grammar,
    rules: &RuleSet,
    errors: &mut Errors,
) -> Option<(Automaton, Vec<usize>)> {
    let max_states = grammar.options.max_states.unwrap_or(DEFAULT_MAX_STATES);
    let (mut kept, mut refused): (Vec<Rule>, _) = (rules.rules.clone(), Vec::new());
    while refused.len() < MOST_REFUSALS {
        let TooLarge { limit, culprit } = match Automaton::new(rules, &kept, &[], max_states) {
            Ok(automaton) => return Some((automaton, refused)),
            Err(too_large) => too_large,
        };
        let rule = kept.get(culprit.index());
        let alone =
            rule.and_then(|it| Automaton::new(rules, slice::from_ref(it), &[], max_states).err());
        let literal = rule.and_then(|it| Some((it.rank.kind, grammar.rules[it.origin?].literal())));
        match (literal, alone) {
            (Some((kind, literal)), Some(TooLarge { limit, .. })) => {
                let advice = match kind {
                    Kind::Literal => "a literal takes a state for each character; shorten it",
                    _ => {
                        "a counted repetition multiplies states; match with `+` and count in a callback"
                    }
                };
                errors.at(literal, message("this rule makes", limit, Some(advice)));
            }
            (Some((Kind::Regex | Kind::SkipPattern, literal)), None) => {
                let advice = "rules that overlap multiply each other's states; keep them apart";
                let cause = "together with the others, this rule makes";
                errors.at(literal, message(cause, limit, Some(advice)));
                return None;
            }
            _ => {
                errors.at(&grammar.ident, message("these rules together make", limit, None));
                return None;
            }
        }
        let origin = kept[culprit.index()].origin;
        kept.iter_mut().filter(|rule| rule.origin == origin).for_each(|rule| rule.modes.clear());
        refused.push_all(origin);
    }
    None
}

fn message(cause: &str, limit: Limit, advice: Option<&str>) -> String {
    let note = match limit {
        Limit::Cells(_) => "\nnote: each character that a pattern names is a class of its own",
        _ => "",
    };
    let advice = advice.map_or_else(String::new, |advice| format!("{advice}, or "));
    format!(
        "{cause} the lexer's automaton larger than the limit of {limit}{note}\n\
         help: {advice}raise the limit with `#[lexer(max_states = N)]`"
    )
}
