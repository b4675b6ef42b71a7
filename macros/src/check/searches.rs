//! Building the automata that find parts of a token, and saying why one cannot be built.

use crate::automaton::{DEFAULT_MAX_STATES, Finder, Unfindable};
use crate::errors::Errors;
use crate::rules::{Goal, RuleSet};
use crate::syntax::{Grammar, Matcher};

/// A finder for each of the rule set's searches, or fewer after reporting a mistake.
pub fn finders(grammar: &Grammar, rules: &RuleSet, errors: &mut Errors) -> Vec<Finder> {
    let max_states = grammar.options.max_states.unwrap_or(DEFAULT_MAX_STATES);
    let mut finders = Vec::new();
    for search in &rules.searches {
        let rule = &grammar.rules[search.origin];
        let is_closer = matches!(search.goal, Goal::Closer(_));
        let literal = match &rule.matcher {
            Matcher::Group(group) if is_closer => &group.end,
            _ => rule.literal(),
        };
        match Finder::new(rules, search, max_states) {
            Ok(finder) => finders.push(finder),
            Err(Unfindable::DependsOnNext) => errors.at(
                literal,
                "what this pattern's groups take depends on the character after the token, which \
                 a stream may not have seen\nhelp: give each case a rule of its own",
            ),
            Err(Unfindable::EmptyCloser) => errors.at(
                literal,
                "this closer can be empty, which it may be only at the end of the input\nhelp: make \
                 it take at least one character, or `\\z`",
            ),
            Err(Unfindable::NeverCloses) => errors.at(
                literal,
                "this group could never close\nhelp: check the anchors in `end_regex`, and that it \
                 does not begin with the `escape`",
            ),
            Err(Unfindable::Rereads) => errors.at(
                literal,
                "this closer could be tried again and again over the same text, so lexing would not \
                 take linear time\nhelp: bound its repetition, as in `{0,16}`, or start it with an \
                 anchor or a character that the repetition cannot match",
            ),
            Err(Unfindable::TooLarge(limit)) if is_closer => {
                let message = format!(
                    "this closer is over the limit of {limit}\nhelp: simplify it, or raise \
                     `max_states`"
                );
                errors.at(literal, message);
                break;
            }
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
