//! The derive macro of maxmunch. Depend on `maxmunch`, which re-exports and documents it.

mod automaton;
mod check;
mod emit;
mod errors;
mod expand;
mod ids;
mod inspect;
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
