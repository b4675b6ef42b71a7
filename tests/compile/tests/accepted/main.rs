//! Awkward enums, in awkward places, that must compile and lex.

mod from_macros;
mod generics;
mod names;
mod views;

use maxmunch::Lexer;

fn lex<'s, T: Lexer<'s, Source = str, Extras: Default>>(text: &'s str) -> Vec<T> {
    T::lexer(text).collect::<Result<_, _>>().unwrap()
}
