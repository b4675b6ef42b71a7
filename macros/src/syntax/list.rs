//! Reading a list of options, and going on after one that is wrong.

use std::fmt::Display;
use std::str::FromStr;

use proc_macro2::{Delimiter, Group, Span, TokenStream, TokenTree};
use quote::ToTokens;
use syn::ext::IdentExt;
use syn::parse::discouraged::Speculative;
use syn::parse::{Parse, ParseStream, Parser};
use syn::{Attribute, Error, Ident, LitInt, Meta, Result, Token};

use super::suggestions::did_you_mean;
use crate::errors::Errors;

/// Calls `read` for each item between commas. It is told the item's index in the list.
pub fn each_item(
    tokens: TokenStream,
    errors: &mut Errors,
    mut read: impl FnMut(ParseStream<'_>, usize, &mut Errors) -> Result<()>,
) {
    read_items(tokens, errors, &mut read);
}

/// Not generic, so that it is compiled once.
fn read_items(
    tokens: TokenStream,
    errors: &mut Errors,
    read: &mut dyn FnMut(ParseStream<'_>, usize, &mut Errors) -> Result<()>,
) {
    // A half-typed option runs out of tokens, which syn reports on the derive unless they stand in
    // parentheses. These ones are placed at the last token.
    let last = tokens.clone().into_iter().last().map_or_else(Span::call_site, |it| it.span());
    let mut parentheses = Group::new(Delimiter::Parenthesis, tokens);
    parentheses.set_span(last);
    let list = |outside: ParseStream<'_>| {
        let input;
        syn::parenthesized!(input in outside);
        let input = &input;
        let mut place = 0;
        while !input.is_empty() {
            let item = input.fork();
            match read(&item, place, errors) {
                Ok(()) => {
                    input.advance_to(&item);
                    let rest = until_comma(input)?;
                    if !rest.is_empty() {
                        let message = "unexpected tokens\n\
                                       help: remove them, or put a `,` between two options";
                        errors.at(rest, message);
                    }
                }
                Err(error) => {
                    errors.push(error);
                    until_comma(input)?;
                }
            }
            input.parse::<Option<Token![,]>>()?;
            place += 1;
        }
        Ok(())
    };
    if let Err(error) = list.parse2(parentheses.into_token_stream()) {
        errors.push(error);
    }
}

/// Takes the rest of an item. A comma between angle brackets is part of a type.
pub fn until_comma(input: ParseStream<'_>) -> Result<TokenStream> {
    let (mut tokens, mut depth) = (TokenStream::new(), 0_usize);
    while !input.is_empty() && (depth > 0 || !input.peek(Token![,])) {
        depth = (depth + usize::from(input.peek(Token![<])))
            .saturating_sub(input.peek(Token![>]).into());
        tokens.extend([input.parse::<TokenTree>()?]);
    }
    Ok(tokens)
}

/// The tokens between an attribute's parentheses.
pub fn arguments(attribute: &Attribute, example: &str, errors: &mut Errors) -> Option<TokenStream> {
    match &attribute.meta {
        Meta::List(list) if !list.tokens.is_empty() => Some(list.tokens.clone()),
        other => {
            errors.at(other, format!("this attribute needs arguments, as in `{example}`"));
            None
        }
    }
}

pub fn option_name(input: ParseStream<'_>) -> Result<Ident> {
    Ident::parse_any(input).map_err(|error| Error::new(error.span(), "expected an option's name"))
}

/// An error at the tokens that come next, or at `name` if there are none.
pub fn expected(name: &Ident, input: ParseStream<'_>, example: &str) -> Error {
    let span = if input.is_empty() || input.peek(Token![,]) { name.span() } else { input.span() };
    Error::new(span, format!("`{name}` is written like this: `{example}`"))
}

/// Reads `= value` after the option `name`.
pub fn value<T: Parse>(name: &Ident, input: ParseStream<'_>, example: &str) -> Result<T> {
    input.parse::<Token![=]>().map_err(|_| expected(name, input, example))?;
    let mistake = expected(name, input, example);
    input.parse().map_err(|_| mistake)
}

pub fn number<N>(name: &Ident, input: ParseStream<'_>, example: &str) -> Result<N>
where
    N: FromStr<Err: Display>,
{
    let literal: LitInt = value(name, input, example)?;
    literal.base10_parse().map_err(|_| {
        let size = if literal.base10_digits().starts_with('-') { "negative" } else { "that large" };
        Error::new_spanned(&literal, format!("`{name}` cannot be {size}"))
    })
}

/// Reads `(…)` after the option `name`.
pub fn nested(name: &Ident, input: ParseStream<'_>, example: &str) -> Result<TokenStream> {
    if !input.peek(syn::token::Paren) {
        return Err(expected(name, input, example));
    }
    let content;
    syn::parenthesized!(content in input);
    let tokens: TokenStream = content.parse()?;
    if tokens.is_empty() {
        return Err(Error::new(name.span(), format!("`{name}()` is empty; write `{example}`")));
    }
    Ok(tokens)
}

/// The index of `word` in `choices`.
pub fn choice(word: &Ident, choices: &[&str]) -> Result<usize> {
    choices.iter().position(|choice| word == choice).ok_or_else(|| {
        let hint = did_you_mean(&word.to_string(), choices);
        Error::new(
            word.span(),
            format!("expected `{}`, not `{word}`{hint}", choices.join("` or `")),
        )
    })
}

/// Stores the value of an option that may be given once.
pub fn once<T>(slot: &mut Option<T>, name: impl ToTokens, value: T) -> Result<()> {
    if slot.is_some() {
        return Err(repeated(name));
    }
    *slot = Some(value);
    Ok(())
}

pub fn repeated(name: impl ToTokens) -> Error {
    let name = name.into_token_stream();
    Error::new_spanned(&name, format!("`{name}` is given more than once"))
}
