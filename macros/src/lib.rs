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

/// A `Logos` derive for each set of the stand-in's features, which exports the one that fits.
/// Features of this crate would not do, as all its users in a build share them.
#[cfg(feature = "logos")]
macro_rules! logos_derives {
    ($($name:ident, $function:ident: $features:expr;)*) => {$(
        // logos registers `error`, `extras` and `end` too, and ignores the last two.
        #[proc_macro_derive($name, attributes(logos, token, regex, error, extras, end, lexer, group))]
        #[allow(missing_docs, reason = "maxmunch-logos documents it")]
        pub fn $function(input: TokenStream) -> TokenStream {
            logos::expand(input.into(), $features).into()
        }
    )*};
}

#[cfg(feature = "logos")]
logos_derives! {
    Logos, derive_logos: logos::Features { debug: false, forbid_unsafe: false };
    ExportingLogos, derive_exporting: logos::Features { debug: true, forbid_unsafe: false };
    SafeLogos, derive_safe: logos::Features { debug: false, forbid_unsafe: true };
    SafeExportingLogos, derive_safe_exporting: logos::Features { debug: true, forbid_unsafe: true };
}
