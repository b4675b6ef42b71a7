//! Which lifetime is the input's, and writing it into the types that options name.

use proc_macro2::{Span, TokenStream, TokenTree};
use quote::ToTokens;
use syn::{Generics, Lifetime, Type};

use super::options::Options;
use super::tokens::{is_mark, regrouped, replace_lifetime};
use crate::collecting::CollectVec;
use crate::errors::Errors;

pub(super) fn input_lifetime(
    generics: &Generics,
    options: &Options,
    errors: &mut Errors,
) -> Lifetime {
    let declared: Vec<&Lifetime> = generics.lifetimes().map(|it| &it.lifetime).collect_vec();
    match (&options.lifetime, &declared[..]) {
        (Some(Some(chosen)), _) if declared.contains(&chosen) || declared.is_empty() => {
            chosen.clone()
        }
        (Some(None), _) | (_, []) => {
            let is_taken = declared.iter().any(|lifetime| lifetime.ident == "s");
            Lifetime::new(if is_taken { "'__mm_s" } else { "'s" }, Span::call_site())
        }
        (None, &[only]) => only.clone(),
        (Some(Some(chosen)), &[first, ..]) => {
            let message = format!(
                "the enum has no lifetime `{chosen}`\n\
                 help: name one that it has, such as `{first}`"
            );
            errors.at(chosen, message);
            first.clone()
        }
        (None, &[first, ..]) if options.may_lack(&["lifetime"]) => first.clone(),
        (None, &[first, ..]) => {
            let message = format!(
                "the enum has several lifetimes\nhelp: say which is the input's, with \
                 `#[lexer(lifetime = {first})]`"
            );
            errors.at(generics, message);
            first.clone()
        }
    }
}

/// In options, `'s` stands for the lifetime of the input unless the enum has an `'s` of its own.
pub(super) fn name_input_lifetime(ty: &mut Type, lifetime: &Lifetime, generics: &Generics) {
    if generics.lifetimes().all(|declared| declared.lifetime.ident != "s") {
        let implicit = Lifetime::new("'s", Span::call_site());
        *ty = Type::Verbatim(replace_lifetime(ty.to_token_stream(), &implicit, lifetime));
    }
}

/// Makes `&str` and `Cow<'_, str>` borrow from the input.
pub(super) fn fill_elided(tokens: TokenStream, lifetime: &Lifetime) -> TokenStream {
    let tokens: Vec<TokenTree> = tokens.into_iter().collect_vec();
    let (mut output, mut index) = (TokenStream::new(), 0);
    while let Some(token) = tokens.get(index) {
        let previous = index.checked_sub(1).map(|before| &tokens[before]);
        match (previous, token) {
            // `fn(&str) -> &str` and `Fn(&str)` have lifetimes of their own.
            (Some(TokenTree::Ident(name)), TokenTree::Group(_))
                if ["fn", "Fn", "FnMut", "FnOnce"].iter().any(|it| name == it) =>
            {
                let end = index + 1 + return_type_len(&tokens[index + 1..]);
                output.extend(tokens[index..end].iter().cloned());
                index = end;
                continue;
            }
            (_, TokenTree::Group(group)) => {
                output.extend([regrouped(group, fill_elided(group.stream(), lifetime))])
            }
            (_, TokenTree::Ident(name)) if name == "_" && is_mark(previous, '\'') => {
                lifetime.ident.to_tokens(&mut output)
            }
            _ => token.to_tokens(&mut output),
        }
        index += 1;
        if is_mark(Some(token), '&') && !is_mark(tokens.get(index), '\'') {
            lifetime.to_tokens(&mut output);
        }
    }
    output
}

/// How many of `tokens` make up `-> Type`, if they start with one.
fn return_type_len(tokens: &[TokenTree]) -> usize {
    let mut depth = 0_usize;
    for (index, token) in tokens.iter().enumerate() {
        let is = |mark| is_mark(Some(token), mark);
        let closes = is('>') && !(index > 0 && is_mark(tokens.get(index - 1), '-'));
        if depth == 0 && (closes || is(',') || is('+') || is(';')) {
            return index;
        }
        depth = depth + usize::from(is('<')) - usize::from(closes);
    }
    tokens.len()
}
