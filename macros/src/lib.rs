//! The derive macro of maxmunch. Depend on `maxmunch`, which re-exports and documents it.

mod check;
mod emit;
mod errors;
mod expand;
mod inspect;
#[cfg(feature = "logos")]
mod logos;
mod resolve;
mod syntax;
#[cfg(test)]
mod tests;

use maxmunch_automata::{automaton, collecting, ids, pattern, plan, rules, sorting};
use proc_macro::TokenStream;

/// Implements `maxmunch::Lexer` for a token enum.
#[proc_macro_derive(Lexer, attributes(lexer, token, regex, group))]
pub fn derive_lexer(input: TokenStream) -> TokenStream {
    expand::expand(input.into()).into()
}

/// Refuses a `#[logos(…)]` that no derive owns; see `syntax::leftovers`.
#[doc(hidden)]
#[proc_macro_attribute]
pub fn logos(_: TokenStream, item: TokenStream) -> TokenStream {
    let message = "`#[logos(…)]` is not an attribute of `#[derive(Lexer)]`\nhelp: write \
                   `#[lexer(…)]`, which takes the same options";
    let error = syn::Error::new(proc_macro2::Span::call_site(), message).into_compile_error();
    [error.into(), item].into_iter().collect()
}

/// rustc refuses an attribute macro on a variant without running it, so the advice is in the note.
#[doc(hidden)]
#[deprecated = "write `#[lexer(error)]` to get this variant for bad text, or remove it to get `Err`"]
#[proc_macro_attribute]
pub fn error(_: TokenStream, item: TokenStream) -> TokenStream {
    item
}

// logos registers `error`, `extras` and `end` too, and ignores the last two.
#[cfg(feature = "logos")]
#[proc_macro_derive(Logos, attributes(logos, token, regex, error, extras, end, lexer, group))]
#[allow(missing_docs, reason = "maxmunch-logos documents it")]
pub fn derive_logos(input: TokenStream) -> TokenStream {
    logos::expand(input.into(), logos::Export::Ignore).into()
}

#[cfg(feature = "logos")]
#[proc_macro_derive(
    ExportingLogos,
    attributes(logos, token, regex, error, extras, end, lexer, group)
)]
#[allow(missing_docs, reason = "maxmunch-logos exports it as `Logos` under its feature `debug`")]
pub fn derive_exporting_logos(input: TokenStream) -> TokenStream {
    logos::expand(input.into(), logos::Export::Write).into()
}
