//! What the actions do that are not plain, as the runtime's `Effect`s.

use proc_macro2::TokenStream;
use quote::quote;

use super::group::group;
use super::{action, mode, number, option};
use crate::collecting::CollectVec;
use crate::ids::{ActionId, VariantId};
use crate::rules::{Actions, Bracket, Effect, ModeChange, RuleSet, Traits};
use crate::syntax::Grammar;

const PLAIN_SKIP: &Effect = &Effect {
    yields: None,
    callback: None,
    reads_ahead: None,
    group: None,
    mode: None,
    bracket: None,
    trivia: false,
};

/// In the order of their actions.
pub fn effects(grammar: &Grammar, rules: &RuleSet, actions: &Actions) -> Vec<TokenStream> {
    let own = rules.effects.iter().map(|it| {
        effect(it, it.callback.and_then(|origin| grammar.rules[origin].variant), actions)
    });
    let named = actions.named_skips.iter();
    own.chain(named.map(|&(id, variant)| {
        effect(rules.effect(id).unwrap_or(PLAIN_SKIP), Some(variant), actions)
    }))
    .collect_vec()
}

pub fn traits(traits: Traits) -> TokenStream {
    let brackets: i8 = match traits.bracket {
        Some(Bracket::Opens) => 1,
        Some(Bracket::Closes) => -1,
        None => 0,
    };
    let trivia = traits.trivia;
    quote!(__mm::Traits { brackets: #brackets, trivia: #trivia })
}

/// If it skips, `owner` is the variant that its rule stands on.
fn effect(effect: &Effect, owner: Option<VariantId>, actions: &Actions) -> TokenStream {
    let plain = effect.yields.map(VariantId::index).filter(|&code| {
        let traits = actions.traits.get(code).copied().unwrap_or_default();
        effect.callback.is_none() && effect.traits() == traits
    });
    let plain = option(plain.map(|code| action(ActionId::new(code))));
    let yields = if let Some(variant) = effect.yields {
        let variant = action(ActionId::new(variant.index()));
        quote!(__mm::Yield::Variant(#variant))
    } else {
        let code = option(owner.map(|it| number(it.index())).map(|code| quote!(#code)));
        quote!(__mm::Yield::Skip(#code))
    };
    let (callback, traits) = (effect.callback.is_some(), traits(effect.traits()));
    let reads_ahead = option(effect.reads_ahead.map(|bytes| quote!(#bytes)));
    let group = option(effect.group.as_ref().map(group));
    let change = option(effect.mode.map(|change| match change {
        ModeChange::Push(id) => {
            let id = mode(id);
            quote!(__mm::ModeChange::Push(#id))
        }
        ModeChange::Switch(id) => {
            let id = mode(id);
            quote!(__mm::ModeChange::Switch(#id))
        }
        ModeChange::SwitchAndPush(below, top) => {
            let (below, top) = (mode(below), mode(top));
            quote!(__mm::ModeChange::SwitchAndPush(#below, #top))
        }
        ModeChange::Pop => quote!(__mm::ModeChange::Pop),
    }));
    quote! {
        __mm::Effect {
            yields: #yields,
            callback: #callback,
            reads_ahead: #reads_ahead,
            group: #group,
            mode: #change,
            traits: #traits,
            plain: #plain,
        }
    }
}
