//! Reading a list of options, and going on after one that is wrong.

use std::fmt::Display;
use std::str::FromStr;

use proc_macro2::{Delimiter, Group, Span, TokenStream, TokenTree};
use quote::ToTokens;
use syn::ext::IdentExt;
use syn::parse::discouraged::Speculative;
use syn::parse::{Parse, ParseStream, Parser};
use syn::{Attribute, Error, Ident, LitInt, Meta, Result, Token};

use crate::errors::Errors;

/// Calls `read` for each item between commas. It is told the item's place in the list.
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
                        errors.at(rest, "unexpected tokens\nhelp: remove them, or put a `,` between two options");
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

/// Where options can stand.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Place {
    Enum,
    Variant,
    Rule,
    Group,
}

impl Place {
    #[rustfmt::skip]
    pub fn options(self) -> &'static [&'static str] {
        match self {
            Self::Enum => &[
                "skip", "subpattern", "extras", "error", "utf8", "source", "lifetime", "crate",
                "errors", "bom", "modes", "layout", "allow", "max_states", "inspect", "type",
                "unclosed",
            ],
            Self::Variant => &["name", "tag", "error", "eof", "newline", "indent", "dedent"],
            Self::Rule => &[
                "callback", "priority", "ignore", "skip", "followed_by", "not_followed_by", "mode",
                "push", "pop", "switch", "opens", "closes", "trivia", "reads_ahead", "allow_greedy",
                "capture", "after", "not_after",
            ],
            Self::Group => &[
                "start", "end", "nested", "escape", "prefix", "fence", "tag", "doubled",
                "multiline", "commit",
            ],
        }
    }

    fn description(self) -> &'static str {
        match self {
            Self::Enum => "in `#[lexer(…)]` on the enum",
            Self::Variant => "in `#[lexer(…)]` on a variant",
            Self::Rule => "inside `#[token(…)]`, `#[regex(…)]`, `#[group(…)]` or `skip(…)`",
            Self::Group => "inside `#[group(…)]`",
        }
    }
}

/// Options that never stand alone. A bare word like one of these names a callback.
pub const NEVER_BARE: [&str; 7] =
    ["capture", "after", "not_after", "tag", "doubled", "multiline", "commit"];

/// The error for a name that is no option in any of the places `here`.
pub fn unknown_option(name: &str, span: Span, here: &[Place]) -> Error {
    let valid: Vec<&str> = here.iter().flat_map(|place| place.options()).copied().collect();
    let hint = match name {
        "ignore_case" | "case_insensitive" if here.contains(&Place::Rule) => {
            "\nhelp: did you mean `ignore(case)`?".to_owned()
        }
        _ => did_you_mean(name, &valid),
    };
    let everywhere = [Place::Rule, Place::Group, Place::Variant, Place::Enum].into_iter();
    let places = everywhere.filter(|place| place.options().contains(&name));
    let places: Vec<&str> = places.map(Place::description).collect();
    let message = match places[..] {
        [_, ..] => {
            format!("`{name}` is not an option here; it belongs {}{hint}", places.join(", or "))
        }
        [] if hint.is_empty() => {
            format!("unknown option `{name}`\nhelp: the options here are `{}`", valid.join("`, `"))
        }
        [] => format!("unknown option `{name}`{hint}"),
    };
    Error::new(span, message)
}

/// A line of help that names the candidate nearest to `word`, or nothing if none is near.
pub fn did_you_mean(word: &str, candidates: &[impl AsRef<str>]) -> String {
    nearest(word, candidates).map(|it| format!("\nhelp: did you mean `{it}`?")).unwrap_or_default()
}

/// The candidate that `word` is a misspelling of.
pub fn nearest<'a>(word: &str, candidates: &'a [impl AsRef<str>]) -> Option<&'a str> {
    let distances = candidates.iter().map(|it| (edit_distance(word, it.as_ref()), it.as_ref()));
    let (distance, nearest) = distances.min_by_key(|&(distance, _)| distance)?;
    (distance <= (word.len() / 3).max(1)).then_some(nearest)
}

/// Insertions, deletions, replacements and swaps of neighbours; case does not count.
fn edit_distance(left: &str, right: &str) -> usize {
    let letters = |word: &str| word.to_lowercase().chars().take(64).collect::<Vec<char>>();
    let (left, right) = (letters(left), letters(right));
    let mut costs = vec![vec![0; right.len() + 1]; left.len() + 1];
    for i in 0..=left.len() {
        for j in 0..=right.len() {
            costs[i][j] = if i == 0 || j == 0 {
                i + j
            } else {
                let replace = costs[i - 1][j - 1] + usize::from(left[i - 1] != right[j - 1]);
                let is_swap =
                    i > 1 && j > 1 && (left[i - 1], left[i - 2]) == (right[j - 2], right[j - 1]);
                let swap = if is_swap { costs[i - 2][j - 2] + 1 } else { usize::MAX };
                replace.min(swap).min(costs[i - 1][j] + 1).min(costs[i][j - 1] + 1)
            };
        }
    }
    costs[left.len()][right.len()]
}
