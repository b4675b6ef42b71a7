//! Building the automata that find parts of a token, and saying why one cannot be built.

use crate::automaton::{DEFAULT_MAX_STATES, Finder, Unfindable};
use crate::errors::Errors;
use crate::rules::RuleSet;
use crate::syntax::Grammar;

/// A finder for each of the rule set's searches, or fewer after reporting a mistake.
pub fn finders(grammar: &Grammar, rules: &RuleSet, errors: &mut Errors) -> Vec<Finder> {
    let max_states = grammar.options.max_states.unwrap_or(DEFAULT_MAX_STATES);
    let mut finders = Vec::new();
    for search in &rules.searches {
        let literal = grammar.rules[search.origin].literal();
        match Finder::new(rules, search, max_states) {
            Ok(finder) => finders.push(finder),
            Err(Unfindable::DependsOnNext) => errors.at(
                literal,
                "what this pattern's groups take depends on the character after the token, which \
                 a stream may not have seen\nhelp: give each case a rule of its own",
            ),
            Err(Unfindable::TooLarge(limit)) => {
                let message = format!(
                    "there are too many ways to share this pattern's text among its groups\n\
                     note: finding them passes the limit of {limit}\n\
                     help: let the next character tell where each group ends, or cut `slice()` in a \
                     callback"
                );
                errors.at(literal, message);
                // Each further one could take as long again.
                break;
            }
        }
    }
    finders
}
