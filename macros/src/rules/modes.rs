//! Resolving the names of modes.

use syn::Ident;
use syn::ext::IdentExt;

use super::ModeChange;
use super::from_syntax::Builder;
use crate::ids::ModeId;
use crate::syntax::{self, did_you_mean};

impl Builder<'_> {
    /// The modes in which `rule` applies.
    pub(super) fn modes(&mut self, rule: &syntax::Rule) -> Vec<ModeId> {
        match &rule.options.modes {
            Some(names) => names.iter().filter_map(|name| self.mode(name)).collect(),
            None => vec![ModeId::INITIAL],
        }
    }

    pub(super) fn mode_change(&mut self, rule: &syntax::Rule) -> Option<ModeChange<ModeId>> {
        let (keyword, change) = rule.options.mode_change.as_ref()?;
        match change {
            ModeChange::Push(name) => self.mode(name).map(ModeChange::Push),
            ModeChange::Switch(name) => self.mode(name).map(ModeChange::Switch),
            ModeChange::Pop if self.mode_names.is_empty() => {
                self.report_missing_mode(keyword, "`pop` needs `#[lexer(modes(…))]` on the enum");
                None
            }
            ModeChange::Pop => Some(ModeChange::Pop),
        }
    }

    fn mode(&mut self, name: &Ident) -> Option<ModeId> {
        let word = name.unraw().to_string();
        let mode = self.mode_names.iter().position(|declared| *declared == word);
        if mode.is_none() {
            let hint = match did_you_mean(&word, &self.mode_names) {
                _ if self.mode_names.is_empty() => format!(
                    "\nhelp: declare the modes on the enum, the initial one first: \
                     `#[lexer(modes(Main, {word}))]`"
                ),
                hint if !hint.is_empty() => hint,
                _ => format!("\nhelp: the modes are `{}`", self.mode_names.join("`, `")),
            };
            self.report_missing_mode(name, &format!("there is no mode `{word}`{hint}"));
        }
        mode.map(ModeId::new)
    }

    /// Where no modes are declared at all, that is one mistake.
    fn report_missing_mode(&mut self, name: &Ident, message: &str) {
        let key = if self.mode_names.is_empty() { String::new() } else { name.to_string() };
        if !self.grammar.options.may_lack(&["modes"]) && !self.missing_modes.contains(&key) {
            self.errors.at(name, message);
            self.missing_modes.push(key);
        }
    }
}
