//! Finding the mistakes that only show in the grammar as a whole.

mod declarations;
mod example;
mod line_breaks;
mod longer_match;
mod overlaps;
mod parents;
mod searches;
mod size;

use syn::Ident;
use syn::ext::IdentExt;

pub use searches::finders;

use crate::automaton::Automaton;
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
    let (automaton, refused) = size::build(grammar, rules, errors)?;
    // One error for a rule is enough, however many modes it is in.
    let mut is_reported = vec![false; grammar.rules.len()];
    refused.iter().for_each(|&origin| is_reported[origin] = true);
    for mode in rules.modes() {
        let subject = Subject { grammar, rules, automaton: &automaton, mode };
        let mut report = |rule: RuleId, message: String| {
            if let Some(origin) = rules.rule(rule).origin
                && !std::mem::replace(&mut is_reported[origin], true)
            {
                errors.at(grammar.rules[origin].literal(), message);
            }
        };
        if grammar.options.layout.is_some() {
            line_breaks::check(&subject, &mut report);
        }
        overlaps::check(&subject, &Examples::new(&subject), &mut report);
    }
    Some(automaton)
}

impl Subject<'_> {
    fn syntax(&self, rule: RuleId) -> Option<&syntax::Rule> {
        Some(&self.grammar.rules[self.rules.rule(rule).origin?])
    }

    fn name(&self, rule: RuleId) -> String {
        format!("`{}`", self.rules.rule(rule).label)
    }

    fn in_mode(&self) -> String {
        let mode = self.mode_name(self.mode).map(|name| format!(" in mode `{name}`"));
        let index = self.mode.index() / self.rules.modes_per_dialect;
        let dialect = self.grammar.options.dialects.get(index);
        let dialect = dialect.map(|name| format!(" in dialect `{}`", name.unraw()));
        mode.into_iter().chain(dialect).collect()
    }

    /// The name under which `mode` is declared, whatever its dialect.
    fn mode_name(&self, mode: ModeId) -> Option<Ident> {
        let index = mode.index() % self.rules.modes_per_dialect;
        self.grammar.options.modes.get(index).map(IdentExt::unraw)
    }
}
