//! Resolving the names of modes, and passing rules on to the modes that inherit them.

use std::cmp::Reverse;

use syn::Ident;
use syn::ext::IdentExt;

use super::Builder;
use crate::collecting::CollectVec;
use crate::ids::ModeId;
use crate::rules::{ModeChange, Rank, Rule};
use crate::syntax::{self, RuleModes, did_you_mean};

impl Builder<'_> {
    /// The modes in which `rule` applies.
    pub(super) fn modes(&mut self, rule: &syntax::Rule) -> Vec<ModeId> {
        match &rule.options.modes {
            Some(RuleModes::Named(names)) => {
                names.iter().filter_map(|it| self.mode(it)).collect_vec()
            }
            Some(RuleModes::All) => {
                (0..self.mode_names.len().max(1)).map(ModeId::new).collect_vec()
            }
            None => vec![ModeId::INITIAL],
        }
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

    /// Copies of `rules` for the modes that inherit them, which lose a tie to a mode's own rules.
    pub(super) fn inherited(&mut self, rules: &[Rule]) -> Vec<Rule> {
        let (lineages, mut copies) = (self.lineages(), Vec::new());
        for rule in rules {
            let mut copies_of_rule: Vec<Rule> = Vec::new();
            for lineage in &lineages {
                let distance = lineage.iter().position(|mode| rule.modes.contains(mode));
                let Some(distance @ 1..) = distance else { continue };
                let rank = Rank { nearness: Reverse(distance), ..rule.rank };
                match copies_of_rule.iter_mut().find(|copy| copy.rank == rank) {
                    Some(copy) => copy.modes.push(lineage[0]),
                    None => {
                        copies_of_rule.push(Rule { rank, modes: vec![lineage[0]], ..rule.clone() })
                    }
                }
            }
            copies.append(&mut copies_of_rule);
        }
        copies
    }

    /// For each mode that inherits: itself, its parent, the parent of that, and so on.
    fn lineages(&mut self) -> Vec<Vec<ModeId>> {
        let names = &self.grammar.options.mode_parents;
        let mut parents: Vec<_> = names.iter().map(|name| self.mode(name.as_ref()?)).collect_vec();
        let mut lineages = Vec::new();
        for (mode, name) in names.iter().enumerate().filter(|(_, name)| name.is_some()) {
            let mut lineage = vec![ModeId::new(mode)];
            while let Some(parent) = parents[lineage[lineage.len() - 1].index()] {
                if parent == lineage[0] {
                    let own = &self.mode_names[mode];
                    let help = format!("help: remove the `:` and the name after `{own}`");
                    self.errors.at(name, format!("mode `{own}` inherits from itself\n{help}"));
                    parents[mode] = None;
                }
                if lineage.contains(&parent) {
                    break;
                }
                lineage.push(parent);
            }
            lineages.push(lineage);
        }
        lineages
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
