//! Respelling logos's attributes as maxmunch's, token by token.
//!
//! `#[logos(skip("a") skip("b"))]` becomes `#[lexer(skip("a"), skip("b"))]`, and
//! `#[token("}", pop)]` becomes `#[token("}", callback = pop)]`. The user's tokens keep their
//! spans, so the usual parser reports any mistake in the right place.

use std::mem;

use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::{Attribute, Data, DeriveInput, Expr, Ident, LitStr, Meta, Type};

use super::items::{Item, edit_items, items_of, join, split, starts_with};
use crate::collecting::{CollectVec, PushAll};
use crate::errors::Errors;
use crate::syntax::Place;
use crate::syntax::tokens::{is_mark, regrouped};

/// The options that maxmunch's own attributes cannot hold.
#[derive(Default)]
pub struct LogosOptions {
    /// `source = T`, where `T` is neither `str` nor `[u8]`.
    pub custom_source: Option<Type>,
    pub export_dir: Option<LitStr>,
}

pub fn respell(item: &mut DeriveInput, errors: &mut Errors) -> LogosOptions {
    // logos takes no notice of an attribute that stands in the wrong place.
    item.attrs.retain(|attribute| !is_pattern(attribute));
    let respelling =
        Respelling { flags: flags_in_use(item), names_lifetime: has_option(item, "lifetime") };
    let mut logos_options = LogosOptions::default();
    for attribute in item.attrs.iter_mut().filter(|it| it.path().is_ident("logos")) {
        rename(attribute);
        edit_items(attribute, &mut |items| {
            items
                .into_iter()
                .filter_map(|it| respelling.enum_option(it, &mut logos_options, errors))
                .collect_vec()
        });
    }
    item.attrs.retain(|attribute| !is_empty_list(attribute));

    let Data::Enum(data) = &mut item.data else { return logos_options };
    for variant in &mut data.variants {
        for attribute in &mut variant.attrs {
            if is_pattern(attribute) {
                edit_items(attribute, &mut |items| respelling.rule(items));
            } else if attribute.path().is_ident("logos") && matches!(attribute.meta, Meta::List(_))
            {
                rename(attribute);
                edit_items(attribute, &mut |items| {
                    items.into_iter().filter(is_variant_option).collect_vec()
                });
            } else if attribute.path().is_ident("error") {
                let message = "logos has had no `#[error]` variant since 0.13\nhelp: remove the \
                               attribute to get errors as `Err`, or write `#[logos(error)]` to get \
                               this variant in their place";
                errors.at(attribute, message);
            }
        }
        variant.attrs.retain(|attribute| !is_empty_list(attribute));
        for field in &mut variant.fields {
            field.attrs.retain(|attribute| !is_pattern(attribute));
        }
    }
    logos_options
}

/// Whether the enum has the option `name`, under either spelling of the attribute.
pub fn has_option(item: &DeriveInput, name: &str) -> bool {
    let is_ours = |it: &&Attribute| it.path().is_ident("logos") || it.path().is_ident("lexer");
    item.attrs.iter().filter(is_ours).flat_map(items_of).any(|option| starts_with(&option, name))
}

pub fn is_pattern(attribute: &Attribute) -> bool {
    attribute.path().is_ident("token") || attribute.path().is_ident("regex")
}

struct Respelling {
    /// The words that are options, and not callbacks, straight after a pattern.
    flags: Vec<&'static str>,
    /// The enum says which lifetime is the input's.
    names_lifetime: bool,
}

/// To logos any word after a pattern names a callback, be it `pop` or `skip`. Such a word can only
/// be our option once the grammar has the feature that the option belongs to.
fn flags_in_use(item: &DeriveInput) -> Vec<&'static str> {
    let mut flags = vec!["allow_greedy"];
    if has_option(item, "modes") {
        flags.push("pop");
    }
    if has_option(item, "layout") {
        flags.push_all(["opens", "closes", "trivia"]);
    }
    if let Data::Enum(data) = &item.data {
        let mut options = data
            .variants
            .iter()
            .flat_map(|it| &it.attrs)
            .filter(|it| is_pattern(it))
            .flat_map(items_of);
        if options
            .any(|it| it.len() > 1 && (starts_with(&it, "after") || starts_with(&it, "not_after")))
        {
            flags.push("trivia");
        }
    }
    flags
}

impl Respelling {
    fn enum_option(
        &self,
        mut option: Item,
        logos_options: &mut LogosOptions,
        errors: &mut Errors,
    ) -> Option<Item> {
        let Some(TokenTree::Ident(name)) = option.first() else { return Some(option) };
        let value: TokenStream = option.iter().skip(2).cloned().collect();
        match (&*name.to_string(), option.get(1)) {
            // logos drops whatever stands between the pattern and the next comma.
            ("skip", Some(TokenTree::Literal(_))) => option.truncate(2),
            ("skip", Some(TokenTree::Group(group)))
                if group.delimiter() == Delimiter::Parenthesis =>
            {
                let mut items = self.rule(split(group.stream()));
                // logos accepts this on a skip, and it has no effect there.
                items.retain(|item| !is_ignore_case(item));
                option[1] = regrouped(group, join(items));
            }
            ("error", Some(TokenTree::Group(group)))
                if group.delimiter() == Delimiter::Parenthesis =>
            {
                let items = split(group.stream()).into_iter().map(with_block_body).collect_vec();
                option[1] = regrouped(group, join(items));
            }
            ("type", _) if !self.names_lifetime => option = elide_lifetimes(option),
            ("source", Some(TokenTree::Punct(_))) => {
                let is_built_in = ["str", "[u8]"].contains(&&*value.to_string().replace(' ', ""));
                if let (false, Ok(source)) = (is_built_in, syn::parse2(value)) {
                    logos_options.custom_source = Some(source);
                    return None;
                }
            }
            ("export_dir", _) => {
                match syn::parse2(value) {
                    Ok(path) => logos_options.export_dir = Some(path),
                    Err(_) => errors
                        .at(name, r#"`export_dir` is written like this: `export_dir = "graphs"`"#),
                }
                return None;
            }
            _ => {}
        }
        Some(option)
    }

    /// The arguments of `#[token]`, `#[regex]` or `skip(…)`.
    fn rule(&self, items: Vec<Item>) -> Vec<Item> {
        let mut items: Vec<Item> = items.into_iter().map(with_block_body).collect_vec();
        if let Some(second) = items.get_mut(1)
            && let Ok(word) = syn::parse2::<Ident>(second.iter().cloned().collect())
            && !self.flags.iter().any(|flag| word == flag)
        {
            *second = quote!(callback = #word).into_iter().collect_vec();
        }
        items
    }
}

/// logos ignores `#[logos(…)]` on a variant, so only our own options count there.
fn is_variant_option(option: &Item) -> bool {
    let is_enum_error = starts_with(option, "error") && option.len() > 1;
    let is_for_enum = Place::Enum.options().iter().any(|name| starts_with(option, name));
    let is_for_variant = Place::Variant.options().iter().any(|name| starts_with(option, name));
    !is_enum_error && (is_for_variant || !is_for_enum)
}

fn is_ignore_case(item: &[TokenTree]) -> bool {
    let [_, TokenTree::Group(flags)] = item else { return false };
    starts_with(item, "ignore") && split(flags.stream()).iter().all(|it| starts_with(it, "case"))
}

/// logos puts a closure's body in a block, so `|lex| lex.extras += 1; Skip` is a callback there.
fn with_block_body(mut item: Item) -> Item {
    let opening = if starts_with(&item, "callback") { 2 } else { 0 };
    let is_closure = [opening, opening + 2].iter().all(|&at| is_mark(item.get(at), '|'));
    if is_closure
        && item.len() > opening + 3
        && syn::parse2::<Expr>(item[opening..].iter().cloned().collect()).is_err()
    {
        let block = Group::new(Delimiter::Brace, item[opening + 3..].iter().cloned().collect());
        if syn::parse2::<Expr>(block.to_token_stream()).is_ok() {
            item.truncate(opening + 3);
            item.push(block.into());
        }
    }
    item
}

/// In `type T = &'static str`, logos makes every lifetime the input's. So does `'_` for us.
fn elide_lifetimes(tokens: Item) -> Item {
    let mut follows_quote = false;
    let elide = |token: TokenTree| {
        let is_quote = is_mark(Some(&token), '\'');
        match (mem::replace(&mut follows_quote, is_quote), token) {
            (true, TokenTree::Ident(name)) => Ident::new("_", name.span()).into(),
            (_, TokenTree::Group(group)) => {
                let inner = elide_lifetimes(group.stream().into_iter().collect_vec());
                regrouped(&group, inner.into_iter().collect())
            }
            (_, other) => other,
        }
    };
    tokens.into_iter().map(elide).collect_vec()
}

fn rename(attribute: &mut Attribute) {
    let path = match &mut attribute.meta {
        Meta::Path(path) => path,
        Meta::List(list) => &mut list.path,
        Meta::NameValue(pair) => &mut pair.path,
    };
    *path = Ident::new("lexer", path.segments[0].ident.span()).into();
}

fn is_empty_list(attribute: &Attribute) -> bool {
    let Meta::List(list) = &attribute.meta else { return false };
    list.path.is_ident("lexer") && list.tokens.is_empty()
}
