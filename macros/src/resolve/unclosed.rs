//! `unclosed = Variant`: a second action for a group, which runs no callback and changes no mode.

use syn::ext::IdentExt;

use super::Builder;
use crate::collecting::CollectVec;
use crate::ids::{ActionId, VariantId, index_or_push};
use crate::pattern::Offset;
use crate::rules::{Capture, Effect, Location, Parts};
use crate::syntax::{Grammar, Role, Rule, did_you_mean};

/// For each variant with a field that some `unclosed` names: a capture of the whole match. Their
/// codes count from `first_code`, as the variant's own may stand for a part of the match.
pub(super) fn captures(grammar: &Grammar, first_code: usize) -> Vec<Capture> {
    let mut captures: Vec<Capture> = Vec::new();
    for variant in grammar.rules.iter().filter_map(|rule| grammar.variant(rule.unclosed()?)) {
        let is_new = captures.iter().all(|earlier| earlier.variant != variant);
        if is_new && grammar.variants[variant.index()].fields.len() == 1 {
            let whole = Location::Fixed(vec![[Offset::FromStart(0), Offset::FromEnd(0)]]);
            let (code, parts) =
                (VariantId::new(first_code + captures.len()), Parts::Located(whole));
            captures.push(Capture { code, variant, parts, fields: vec![Some(0)] });
        }
    }
    captures
}

impl Builder<'_> {
    pub(super) fn unclosed(&mut self, rule: &Rule) -> Option<ActionId> {
        let (grammar, name) = (self.grammar, rule.unclosed()?);
        let (id, word) = (grammar.variant(name), name.unraw().to_string());
        let message = match id.map(|id| &grammar.variants[id.index()]) {
            None if word == "error" => {
                "on a group, `unclosed` names a variant\nhelp: remove it, as an open group is an \
                 error anyway; `unclosed = error` on the enum is for modes and brackets"
                    .to_owned()
            }
            None => {
                let names = grammar.variants.iter().map(|it| it.ident.unraw().to_string());
                let hint = did_you_mean(&word, &names.collect_vec());
                format!("there is no variant `{word}`{hint}")
            }
            Some(variant) => match &variant.role {
                Some((Role::Error, _)) => {
                    "an open group gives the `error` variant anyway\nhelp: remove `unclosed`, or \
                     name a variant of its own"
                        .to_owned()
                }
                Some((_, keyword)) => {
                    format!(
                        "an open group cannot give the `{keyword}` variant\nhelp: give it a \
                         variant of its own"
                    )
                }
                _ if variant.fields.len() > 1 => format!(
                    "an open group has only its text to give, but `{word}` has several fields\n\
                     help: give it a variant with one field or none"
                ),
                _ => return id.map(|id| self.unclosed_action(id, rule)),
            },
        };
        self.errors.at(name, message);
        None
    }

    /// It is never a plain action, which may count as a bracket or as trivia for other rules' sake.
    fn unclosed_action(&mut self, variant: VariantId, rule: &Rule) -> ActionId {
        let capture = self.unclosed_captures.iter().find(|it| it.variant == variant);
        let effect = Effect {
            yields: Some(capture.map_or(variant, |it| it.code)),
            callback: None,
            reads_ahead: None,
            group: None,
            mode: None,
            bracket: None,
            trivia: rule.options.trivia.is_some(),
        };
        ActionId::new(self.variant_count + index_or_push(&mut self.effects, effect))
    }
}
