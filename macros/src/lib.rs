//! The derive macro of maxmunch. Depend on `maxmunch`, which re-exports and documents it.

mod automaton;
mod check;
mod emit;
mod errors;
mod expand;
mod ids;
mod inspect;
#[cfg(feature = "logos")]
mod logos;
mod pattern;
mod plan;
mod rules;
mod sorting;
mod syntax;
#[cfg(test)]
mod tests;

/// Implements `maxmunch::Lexer` for a token enum.
#[proc_macro_derive(Lexer, attributes(lexer, token, regex, group))]
pub fn derive_lexer(input: proc_macro::TokenStream) -> proc_macro::TokenStream {
    expand::expand(input.into()).into()
}

// logos registers `error`, `extras` and `end` too, and ignores the last two.
#[cfg(feature = "logos")]
#[proc_macro_derive(Logos, attributes(logos, token, regex, error, extras, end, lexer, group))]
#[allow(missing_docs, reason = "maxmunch-logos documents it")]
pub fn derive_logos(input: proc_macro::TokenStream) -> proc_macro::TokenStream {
    logos::expand(input.into(), logos::Export::Ignore).into()
}

#[cfg(feature = "logos")]
#[proc_macro_derive(
    ExportingLogos,
    attributes(logos, token, regex, error, extras, end, lexer, group)
)]
#[allow(missing_docs, reason = "maxmunch-logos exports it as `Logos` under its feature `debug`")]
pub fn derive_exporting_logos(input: proc_macro::TokenStream) -> proc_macro::TokenStream {
    logos::expand(input.into(), logos::Export::Write).into()
}
