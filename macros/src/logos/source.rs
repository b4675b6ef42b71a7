//! Whether a grammar reads text or bytes, where it does not say.

use proc_macro2::{TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{Data, DeriveInput, Lifetime, LitByteStr, Type, parse_quote};

use super::attributes::{has_option, is_pattern};
use super::items::{items_of, starts_with};
use crate::collecting::PushAll;
use crate::syntax::Grammar;
use crate::syntax::tokens::replace_lifetime;

/// Adds `utf8 = false` if logos 0.15 would have read bytes.
///
/// Up to 0.15, one pattern such as `b"if"` made the input `[u8]`. In 0.16 it stays `str`, so a
/// grammar keeps that if it shows that it was written for 0.16.
pub fn choose(item: &mut DeriveInput, custom: Option<&Type>) {
    if has_option(item, "utf8") || has_option(item, "source") {
        return;
    }
    let custom = custom.map(|source| source.to_token_stream().to_string()).unwrap_or_default();
    let names = |word| custom.split(|it: char| !it.is_alphanumeric()).any(|it| it == word);
    let may_be_bytes = !names("str") && !names("String") && !needs_text(item);
    if names("u8") || (may_be_bytes && has_byte_pattern(item)) {
        item.attrs.push(parse_quote!(#[lexer(utf8 = false)]));
    }
}

/// The arguments of each `#[token]` and `#[regex]`, with the fields of its variant.
fn rules(item: &DeriveInput) -> Vec<(Vec<Vec<TokenTree>>, &syn::Fields)> {
    let Data::Enum(data) = &item.data else { return Vec::new() };
    let mut rules = Vec::new();
    for variant in &data.variants {
        let patterns = variant.attrs.iter().filter(|it| is_pattern(it));
        rules.push_all(patterns.map(|attribute| (items_of(attribute), &variant.fields)));
    }
    rules
}

fn has_byte_pattern(item: &DeriveInput) -> bool {
    let is_bytes = |token: &TokenTree| syn::parse2::<LitByteStr>(token.clone().into()).is_ok();
    let options = item.attrs.iter().filter(|it| it.path().is_ident("lexer")).flat_map(items_of);
    let mut skips = options.filter(|option| starts_with(option, "skip"));
    skips.any(|skip| match skip.get(1) {
        Some(TokenTree::Group(group)) => group.stream().into_iter().take(1).any(|it| is_bytes(&it)),
        pattern => pattern.is_some_and(is_bytes),
    }) || rules(item).iter().any(|(arguments, _)| arguments.iter().flatten().take(1).any(is_bytes))
}

/// Whether the grammar has an option that is new in 0.16, or a field that borrows a `str` match.
fn needs_text(item: &DeriveInput) -> bool {
    let borrows_text = |field: &syn::Field| match &field.ty {
        Type::Reference(reference) => reference.elem.to_token_stream().to_string() == "str",
        _ => false,
    };
    has_option(item, "lifetime")
        || rules(item).iter().any(|(arguments, fields)| {
            arguments.iter().any(|it| starts_with(it, "allow_greedy"))
                || (arguments.len() == 1 && fields.iter().any(borrows_text))
        })
}

/// The lexer reads `str` or `[u8]`, so `source = T` works if `T` dereferences to that. This makes
/// rustc underline any other `T`.
pub fn check(grammar: &Grammar, source: &Type) -> TokenStream {
    let runtime = &grammar.options.runtime;
    let input = if grammar.options.is_text() { quote!(__mm::str) } else { quote!([__mm::u8]) };
    let implicit = Lifetime::new("'s", source.span());
    let elided = Lifetime::new("'_", source.span());
    let named = replace_lifetime(source.to_token_stream(), &implicit, &elided);
    let check = quote_spanned!(source.span()=> __mm::check_source::<#named, #input>);
    quote! {
        const _: fn() = {
            use #runtime::__private as __mm;
            #check
        };
    }
}
