//! Finding the rules that make the automaton too large.

use std::slice;

use crate::automaton::{Automaton, DEFAULT_MAX_STATES, TooLarge};
use crate::collecting::PushAll;
use crate::errors::Errors;
use crate::rules::{Kind, Rule, RuleSet};
use crate::syntax::Grammar;

/// Finding each takes as long as building the largest automaton allowed.
const MOST_REFUSALS: usize = 3;

const RAISE: &str = "raise the limit with `#[lexer(max_states = N)]`";

/// The automaton of all the rules but those that were refused, so that the rest can be checked;
/// and the indices of those among the syntax's rules.
pub fn build(
    grammar: &Grammar,
    rules: &RuleSet,
    errors: &mut Errors,
) -> Option<(Automaton, Vec<usize>)> {
    let max_states = grammar.options.max_states.unwrap_or(DEFAULT_MAX_STATES);
    let over = format!("the lexer's automaton larger than the limit of {max_states} states");
    let (mut kept, mut refused): (Vec<Rule>, _) = (rules.rules.clone(), Vec::new());
    while refused.len() < MOST_REFUSALS {
        let culprit = match Automaton::new(rules, &kept, &[], max_states) {
            Ok(automaton) => return Some((automaton, refused)),
            Err(TooLarge(culprit)) => culprit,
        };
        let rule = kept.get(culprit.index());
        let is_enough = rule
            .is_some_and(|it| Automaton::new(rules, slice::from_ref(it), &[], max_states).is_err());
        let literal = rule.and_then(|it| Some((it.rank.kind, grammar.rules[it.origin?].literal())));
        match literal {
            Some((kind, literal)) if is_enough => {
                let advice = match kind {
                    Kind::Literal => "a literal takes a state for each character; shorten it",
                    _ => {
                        "a counted repetition multiplies states; match with `+` and count in a callback"
                    }
                };
                errors.at(literal, format!("this rule makes {over}\nhelp: {advice}, or {RAISE}"));
            }
            Some((Kind::Regex | Kind::SkipPattern, literal)) => {
                let advice = "rules that overlap multiply each other's states; keep them apart";
                let problem = format!("together with the others, this rule makes {over}");
                errors.at(literal, format!("{problem}\nhelp: {advice}, or {RAISE}"));
                return None;
            }
            _ => {
                errors
                    .at(&grammar.ident, format!("these rules together make {over}\nhelp: {RAISE}"));
                return None;
            }
        }
        let origin = kept[culprit.index()].origin;
        kept.iter_mut().filter(|rule| rule.origin == origin).for_each(|rule| rule.modes.clear());
        refused.push_all(origin);
    }
    None
}
