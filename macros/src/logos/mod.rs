//! The dialect behind `#[derive(Logos)]`: a grammar written for logos 0.13 to 0.16, read so that it
//! lexes as on 0.16.
//!
//! It is two passes around the usual parser. `attributes` respells the attributes before it, and
//! this module fills in logos's defaults after it. The rest of the pipeline is shared.

mod attributes;
mod export;
mod items;
mod patterns;
mod priority;
mod source;

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote};
use syn::{DeriveInput, Expr, Ident, Lifetime, parse_quote};

use crate::errors::Errors;
use crate::expand;
use crate::syntax::tokens::replace_lifetime;
use crate::syntax::{Grammar, Rule, ungrouped};

/// The Cargo features of the stand-in that change what the derive does.
#[derive(Clone, Copy, Default)]
pub struct Features {
    /// `export_dir` writes a diagram.
    pub debug: bool,
    pub forbid_unsafe: bool,
}

pub fn expand(input: TokenStream, features: Features) -> TokenStream {
    let mut item: DeriveInput = match syn::parse2(input) {
        Ok(item) => item,
        Err(error) => return error.into_compile_error(),
    };
    let mut errors = Errors::default();
    let logos_options = attributes::respell(&mut item, &mut errors);
    source::choose(&mut item, logos_options.custom_source.as_ref());
    if !attributes::has_option(&item, "errors") {
        item.attrs.push(parse_quote!(#[lexer(errors = attempt)]));
    }
    let declares_s = item.generics.lifetimes().any(|it| it.lifetime.ident == "s");

    let mut grammar = Grammar::from_syn(item, &mut errors);
    set_defaults(&mut grammar);
    grammar.options.forbids_unsafe = features.forbid_unsafe;
    adapt_callbacks(&mut grammar, declares_s);
    patterns::adapt(&mut grammar);

    if let Some(path) = logos_options.export_dir.as_ref().filter(|_| features.debug) {
        export::write_diagram(&grammar, path, &mut errors);
    }
    let check = logos_options.custom_source.map(|source| source::check(&grammar, &source));
    let impls = expand::expand_grammar(grammar, errors);
    quote!(#impls #check)
}

fn set_defaults(grammar: &mut Grammar) {
    let options = &mut grammar.options;
    options.is_logos = true;
    options.runtime.get_or_insert_with(|| parse_quote!(::logos));
    options.error.get_or_insert_with(|| parse_quote!(()));
    options.keeps_bom = true;
    options.allows_unreachable = true;
}

/// `declares_s` tells whether the enum has a lifetime `'s`. If not, logos lets callbacks use that
/// name for the input's.
fn adapt_callbacks(grammar: &mut Grammar, declares_s: bool) {
    let Grammar { options, rules, signature, .. } = grammar;
    let skip_function = options.runtime.as_ref().map(|path| path_text(&quote!(#path::skip)));
    for rule in rules.iter_mut() {
        skip_without_calling(rule, skip_function.as_deref());
    }
    if !declares_s && signature.lifetime.ident != "s" {
        let implicit = Lifetime::new("'s", Span::call_site());
        let callbacks = rules.iter_mut().filter_map(|rule| rule.options.callback.as_mut());
        for callback in callbacks.chain(&mut options.error_callback) {
            let renamed =
                replace_lifetime(callback.to_token_stream(), &implicit, &signature.lifetime);
            if let Ok(renamed) = syn::parse2(renamed) {
                *callback = renamed;
            }
        }
    }
}

/// The callback `logos::skip` becomes the option `skip`, which the fast paths understand. A bare
/// `skip` stays a call, since it may be the user's own function.
fn skip_without_calling(rule: &mut Rule, skip_function: Option<&str>) {
    if let Some(Expr::Path(path)) = rule.options.callback.as_ref().map(ungrouped)
        && Some(&*path_text(path)) == skip_function
        && rule.options.reads_ahead.is_none()
    {
        rule.options.callback = None;
        rule.options.skip = Some(Ident::new("skip", Span::call_site()));
    }
}

/// `:: logos :: skip` as `logos::skip`.
fn path_text(path: &impl ToTokens) -> String {
    path.to_token_stream().to_string().replace(' ', "").trim_start_matches(':').to_owned()
}
