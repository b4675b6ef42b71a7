//! Resolving the names of modes, and passing rules on to the modes that inherit them.

use std::cmp::Reverse;

use syn::Ident;
use syn::ext::IdentExt;

use super::Builder;
use crate::collecting::{CollectVec, PushAll};
use crate::ids::ModeId;
use crate::rules::{Inheritance, ModeChange, Rank, Rule};
use crate::syntax::{self, RuleModes, did_you_mean};

impl Builder<'_> {
    /// The modes for which `rule` is written, and those that its `not_mode` keeps it out of.
    pub(super) fn modes(&mut self, rule: &syntax::Rule) -> (Vec<ModeId>, Vec<ModeId>) {
        let (mut owners, mut is_sure) = (vec![ModeId::INITIAL], !rule.is_broken);
        match &rule.options.modes {
            Some(RuleModes::Named(names)) => {
                owners = names.iter().filter_map(|it| self.mode(it)).collect_vec();
                is_sure &= owners.len() == names.len();
            }
            Some(RuleModes::All) => owners.push_all((1..self.mode_names.len()).map(ModeId::new)),
            None => {}
        }
        // After a mistake in the modes or their parents, there is no telling where the rule is.
        is_sure &= !self.lacks_parents && !self.grammar.options.may_lack(&["modes"]);
        let (is_everywhere, mut barred) =
            (matches!(rule.options.modes, Some(RuleModes::All)), Vec::new());
        for name in rule.options.not_modes.iter().flatten() {
            let Some(mode) = self.mode(name) else { continue };
            barred.push(mode);
            let message = match owners.contains(&mode) {
                true if is_everywhere && barred.len() < owners.len() => continue,
                true if is_everywhere => {
                    "a rule cannot be kept out of every mode\nhelp: remove the rule".to_owned()
                }
                true => format!(
                    "this rule is written for mode `{name}`, so it cannot be kept out of it\n\
                     help: name the modes that it is in with `mode(…)`; rules that name none are in \
                     the first"
                ),
                false if self.inheritance.sources(mode, &owners, &[]).is_empty() => format!(
                    "mode `{name}` would not have this rule anyway\nhelp: `not_mode` is for a rule \
                     that the mode inherits, or that has `mode(..)`"
                ),
                false => continue,
            };
            if is_sure {
                self.errors.at(name, message);
            }
        }
        owners.retain(|mode| !barred.contains(mode));
        (owners, barred)
    }

    pub(super) fn mode_change(&mut self, rule: &syntax::Rule) -> Option<ModeChange<ModeId>> {
        let (keyword, change) = rule.options.mode_change.as_ref()?;
        match change {
            ModeChange::Push(name) => self.mode(name).map(ModeChange::Push),
            ModeChange::Switch(name) => self.mode(name).map(ModeChange::Switch),
            ModeChange::SwitchAndPush(below, top) => {
                let (below, top) = (self.mode(below), self.mode(top));
                Some(ModeChange::SwitchAndPush(below?, top?))
            }
            ModeChange::Pop if self.mode_names.is_empty() => {
                self.report_missing_mode(keyword, "`pop` needs `#[lexer(modes(…))]` on the enum");
                None
            }
            ModeChange::Pop => Some(ModeChange::Pop),
        }
    }

    /// Resolves each mode's parents, and leaves out those that would close a circle.
    pub(super) fn define_inheritance(&mut self) {
        let (names, errors_before) = (&self.grammar.options.mode_parents, self.errors.len());
        for names in names {
            let parents = names.iter().filter_map(|name| self.mode(name)).collect_vec();
            self.inheritance.parents.push(parents);
        }
        for (index, names) in names.iter().enumerate() {
            for name in names {
                let (heir, Some(parent)) = (ModeId::new(index), self.mode(name)) else { continue };
                if parent == heir || self.inheritance.inherits(parent, heir) {
                    let own = &self.mode_names[index];
                    let help = match names.len() {
                        1 => format!("help: remove the `:` and the name after `{own}`"),
                        _ => format!("help: remove `{name}` from its parents"),
                    };
                    self.errors.at(name, format!("mode `{own}` inherits from itself\n{help}"));
                    self.inheritance.parents[index].retain(|&other| other != parent);
                }
            }
        }
        self.lacks_parents = self.errors.len() > errors_before;
    }

    /// Copies of `rules` for the modes that inherit them, which lose a tie to a mode's own rules.
    pub(super) fn inherited(&self, rules: &[Rule]) -> Vec<Rule> {
        let Inheritance { parents } = &self.inheritance;
        let heirs = (0..parents.len()).filter(|&it| !parents[it].is_empty()).map(ModeId::new);
        let heirs = heirs.map(|heir| (heir, self.inheritance.distances(heir))).collect_vec();
        let mut copies: Vec<Rule> = Vec::new();
        for rule in rules {
            let first_copy = copies.len();
            let barred = rule.origin.map_or(&[][..], |origin| &self.barred_modes[origin]);
            for (heir, distances) in heirs.iter().filter(|it| !rule.modes.contains(&it.0)) {
                let sources = self.inheritance.sources(*heir, &rule.modes, barred);
                let distance = sources.iter().map(|source| distances[source.index()]).min();
                let Some(distance) = distance else { continue };
                let rank = Rank { nearness: Reverse(distance), ..rule.rank };
                let known = (first_copy..copies.len()).find(|&it| copies[it].rank == rank);
                let copy = known.unwrap_or_else(|| {
                    copies.push(Rule { rank, modes: Vec::new(), ..rule.clone() });
                    copies.len() - 1
                });
                copies[copy].modes.push(*heir);
                copies[copy].sources.push_all(sources.into_iter().map(|source| (*heir, source)));
            }
        }
        copies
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
