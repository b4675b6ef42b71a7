//! Finding the mistakes that only show in the grammar as a whole.

mod declarations;
mod example;
mod line_breaks;
mod overlaps;

use crate::automaton::{Automaton, DEFAULT_MAX_STATES, TooLarge};
use crate::errors::Errors;
use crate::ids::{ModeId, RuleId};
use crate::rules::RuleSet;
use crate::syntax::{self, Grammar};
use example::Examples;

/// One mode of a grammar whose automaton has been built.
struct Subject<'a> {
    grammar: &'a Grammar,
    rules: &'a RuleSet,
    automaton: &'a Automaton,
    mode: ModeId,
}

/// Builds the automaton and checks it. There is none if it would be too large.
pub fn build(grammar: &Grammar, rules: &RuleSet, errors: &mut Errors) -> Option<Automaton> {
    declarations::check(grammar, errors);
    let max_states = grammar.options.max_states.unwrap_or(DEFAULT_MAX_STATES);
    let automaton = Automaton::new(rules, &rules.rules, &[], max_states)
        .map_err(|TooLarge(rule)| report_size(grammar, rules, rule, max_states, errors))
        .ok()?;
    // One error for a rule is enough, however many modes it is in.
    let mut is_reported = vec![false; rules.rules.len()];
    for mode in rules.modes() {
        let subject = Subject { grammar, rules, automaton: &automaton, mode };
        let mut report = |rule: RuleId, message: String| {
            if let Some(syntax) = subject.syntax(rule)
                && !std::mem::replace(&mut is_reported[rule.index()], true)
            {
                errors.at(syntax.literal(), message);
            }
        };
        if grammar.options.layout.is_some() {
            line_breaks::check(&subject, &mut report);
        }
        overlaps::check(&subject, &Examples::new(&subject), &mut report);
    }
    Some(automaton)
}

fn report_size(
    grammar: &Grammar,
    rules: &RuleSet,
    rule: RuleId,
    max_states: usize,
    errors: &mut Errors,
) {
    let message = format!(
        "this rule makes the lexer's automaton larger than the limit of {max_states} states\n\
         help: counted repetitions multiply states; match with `+` and check the length in a \
         callback, or raise the limit with `#[lexer(max_states = N)]`"
    );
    match rules.rules.get(rule.index()).and_then(|rule| rule.origin) {
        Some(origin) => errors.at(grammar.rules[origin].literal(), message),
        None => errors.at(&grammar.ident, message),
    }
}

impl Subject<'_> {
    fn syntax(&self, rule: RuleId) -> Option<&syntax::Rule> {
        Some(&self.grammar.rules[self.rules.rule(rule).origin?])
    }

    fn name(&self, rule: RuleId) -> String {
        format!("`{}`", self.rules.rule(rule).label)
    }

    fn in_mode(&self) -> String {
        let name = self.rules.mode_names.get(self.mode.index());
        name.map_or_else(String::new, |name| format!(" in mode `{name}`"))
    }
}
