//! Writing the code. Everything has been checked by now, so this cannot fail.
//!
//! The user's crate may shadow any name, so all paths start from `__mm`, the runtime's hidden
//! module, and all generated names carry that prefix.

mod batch;
mod callbacks;
mod captures;
mod data;
mod effects;
mod fast_paths;
mod group;
mod impls;
mod machine;
mod scan;
#[cfg(test)]
mod shared_constants;
mod table;
mod unparsed;
mod values;
mod vocabulary;

use proc_macro2::{Literal, TokenStream};
use quote::quote;

use crate::automaton::Finder;
use crate::ids::{ActionId, ModeId};
use crate::inspect::Views;
use crate::plan::Plan;
use crate::rules::RuleSet;
use crate::syntax::Grammar;
use data::Data;

pub fn impls(
    grammar: &Grammar,
    rules: &RuleSet,
    plan: &Plan,
    finders: &[Finder],
    views: Option<&Views>,
) -> TokenStream {
    let runtime = grammar.options.runtime.as_ref().map_or(quote!(::maxmunch), |path| quote!(#path));
    let mut data = Data::default();
    let machine = machine::machine(grammar, rules, plan, &mut data);
    let searches = captures::searches(rules, finders, &mut data);
    let types = impls::Types::new(grammar);
    let (mode_enum, lexer, streamable) =
        (types.mode_enum(), types.lexer(rules, plan), types.streamable());
    let blank_callback = plan.blank_callback.and_then(|it| types.only_skips(rules.effect(it)?));
    let (tag_enum, vocabulary) = (types.tag_enum(), types.vocabulary());
    let inspect = views.map(|views| types.inspect(&table::views(views, rules, &mut data)));
    quote! {
        #mode_enum
        #tag_enum

        const _: () = {
            use #runtime::__private as __mm;

            #lexer
            #streamable
            #vocabulary
            #inspect
            #blank_callback
            #machine
            #searches
            #data
        };
    }
}

fn number(value: usize) -> Literal {
    Literal::usize_unsuffixed(value)
}

fn action(id: ActionId) -> TokenStream {
    let id = number(id.index());
    quote!(__mm::ActionId(#id))
}

fn mode(id: ModeId) -> TokenStream {
    let id = number(id.index());
    quote!(__mm::ModeId(#id))
}

/// In a constant, Rust 1.88 keeps `x` alive for `Some { 0: &x }`, but not always for `Some(&x)`.
fn option(value: Option<TokenStream>) -> TokenStream {
    value.map_or_else(|| quote!(__mm::None), |value| quote!(__mm::Some { 0: #value }))
}
