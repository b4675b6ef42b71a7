//! Reducing dialects to modes: each dialect gets a copy of every declared mode.
//!
//! With `modes(Code, Text)` and `dialects(Old, New)`, the later stages see four modes, of which 2
//! and 3 are those of `New`. So each dialect is checked and planned by itself. Actions are not
//! copied: `push = Text` names mode 1 in both, and the runtime adds the dialect's first mode.

use syn::ext::IdentExt;

use super::Builder;
use crate::collecting::{CollectVec, PushAll};
use crate::ids::ModeId;
use crate::rules::RuleSet;
use crate::syntax::{self, Grammar, did_you_mean};

impl Builder<'_> {
    /// Whether each dialect that `rule` names is declared. Each mistake is reported once.
    pub(super) fn knows_dialects(&mut self, rule: &syntax::Rule) -> bool {
        let options = &self.grammar.options;
        let declared = options.dialects.iter().map(|it| it.unraw().to_string()).collect_vec();
        let mut names = rule.options.dialects.iter().flatten();
        let Some(name) = names.find(|it| !declared.contains(&it.unraw().to_string())) else {
            return true;
        };
        let word = name.unraw().to_string();
        let hint = match did_you_mean(&word, &declared) {
            _ if declared.is_empty() => format!(
                "\nhelp: declare the dialects on the enum, the default one first: \
                 `#[lexer(dialects(Usual, {word}))]`"
            ),
            hint if hint.is_empty() => {
                format!("\nhelp: the dialects are `{}`", declared.join("`, `"))
            }
            hint => hint,
        };
        let key = if declared.is_empty() { String::new() } else { word.clone() };
        if !options.may_lack(&["dialects"]) && !self.missing_dialects.contains(&key) {
            self.errors.at(name, format!("there is no dialect `{word}`{hint}"));
            self.missing_dialects.push(key);
        }
        false
    }
}

/// Puts each rule into the copies of its modes, for the dialects that have it.
pub(super) fn spread(grammar: &Grammar, rules: &mut RuleSet) {
    let (dialects, stride) = (&grammar.options.dialects, rules.modes_per_dialect);
    if dialects.is_empty() {
        return;
    }
    let copy = |mode: ModeId, dialect: usize| ModeId::new(dialect * stride + mode.index());
    for rule in &mut rules.rules {
        let (modes, sources) = (std::mem::take(&mut rule.modes), std::mem::take(&mut rule.sources));
        for (index, dialect) in dialects.iter().enumerate() {
            if rule.origin.is_none_or(|origin| grammar.rules[origin].is_in_dialect(dialect)) {
                rule.modes.push_all(modes.iter().map(|&mode| copy(mode, index)));
                let pairs = sources.iter();
                rule.sources.push_all(pairs.map(|it| (copy(it.0, index), copy(it.1, index))));
            }
        }
    }
    let (names, parents) = (rules.mode_names.clone(), rules.inheritance.parents.clone());
    for (index, dialect) in dialects.iter().map(IdentExt::unraw).enumerate() {
        if names.is_empty() {
            rules.mode_names.push(dialect.to_string());
        } else if index > 0 {
            rules.mode_names.push_all(names.iter().map(|it| format!("{it} in dialect {dialect}")));
            let copies = |own: &Vec<ModeId>| own.iter().map(|&it| copy(it, index)).collect_vec();
            rules.inheritance.parents.push_all(parents.iter().map(copies));
        }
    }
}
