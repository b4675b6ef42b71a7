//! Searching and rewriting token streams, with the spans kept.

use proc_macro2::{Group, TokenStream, TokenTree};
use quote::ToTokens;
use syn::{Ident, Lifetime};

pub fn is_mark(token: Option<&TokenTree>, mark: char) -> bool {
    matches!(token, Some(TokenTree::Punct(it)) if it.as_char() == mark)
}

/// `group` with other contents.
pub fn regrouped(group: &Group, tokens: TokenStream) -> TokenTree {
    let mut new = Group::new(group.delimiter(), tokens);
    new.set_span(group.span());
    new.into()
}

pub fn replace_lifetime(tokens: TokenStream, from: &Lifetime, to: &Lifetime) -> TokenStream {
    replace_idents(tokens, &mut |ident, is_lifetime| {
        (is_lifetime && *ident == from.ident).then(|| to.ident.to_token_stream())
    })
}

/// Whether `tokens` have the identifier `name`, or with `as_lifetime` the lifetime of that name.
pub fn mentions(tokens: TokenStream, name: &Ident, as_lifetime: bool) -> bool {
    let mut found = false;
    replace_idents(tokens, &mut |ident, is_lifetime| {
        found |= ident == name && is_lifetime == as_lifetime;
        None
    });
    found
}

/// `replace` is also told whether the identifier is the name of a lifetime.
pub(super) fn replace_idents(
    tokens: TokenStream,
    replace: &mut dyn FnMut(&Ident, bool) -> Option<TokenStream>,
) -> TokenStream {
    let mut output = TokenStream::new();
    let mut is_lifetime = false;
    for token in tokens {
        match &token {
            TokenTree::Ident(ident) => match replace(ident, is_lifetime) {
                Some(replacement) => output.extend(replacement),
                None => ident.to_tokens(&mut output),
            },
            TokenTree::Group(group) => {
                output.extend([regrouped(group, replace_idents(group.stream(), replace))]);
            }
            _ => token.to_tokens(&mut output),
        }
        is_lifetime = is_mark(Some(&token), '\'');
    }
    output
}
