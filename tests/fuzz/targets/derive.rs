//! The derive on any attributes: it must not panic or hang, and must always write the same, valid
//! Rust.

#![no_main]

// A proc-macro crate cannot be linked, so its modules are compiled again here.
#[path = "../../../macros/src/check/mod.rs"]
mod check;
#[path = "../../../macros/src/emit/mod.rs"]
mod emit;
#[path = "../../../macros/src/errors.rs"]
mod errors;
#[path = "../../../macros/src/expand.rs"]
mod expand;
#[path = "../../../macros/src/inspect/mod.rs"]
mod inspect;
#[path = "../../../macros/src/resolve/mod.rs"]
mod resolve;
#[path = "../../../macros/src/syntax/mod.rs"]
mod syntax;

use libfuzzer_sys::{Corpus, fuzz_target};
use maxmunch_automata::{automaton, collecting, ids, pattern, plan, rules, sorting};
use proc_macro2::TokenStream;

fuzz_target!(|text: &str| -> Corpus {
    let Ok(item) = enum_from(text).parse::<TokenStream>() else { return Corpus::Reject };
    // Most inputs are refused early, and what is then written is slow to make and always alike.
    if !reads_cleanly(item.clone()) && !text.len().is_multiple_of(32) {
        return Corpus::Keep;
    }
    let output = expand::expand(item.clone());
    if let Err(error) = syn::parse2::<syn::File>(output.clone()) {
        panic!("{error}, in the expansion of {item}");
    }
    if text.len().is_multiple_of(8) {
        assert!(output.to_string() == expand::expand(item.clone()).to_string(), "{item} varies");
    }
    Corpus::Keep
});

/// Runs only the stages that read attributes and patterns.
fn reads_cleanly(item: TokenStream) -> bool {
    let Ok(item) = syn::parse2(item) else { return false };
    let mut errors = errors::Errors::default();
    let grammar = syntax::Grammar::from_syn(item, &mut errors);
    resolve::rule_set(&grammar, &mut errors);
    errors.is_empty()
}

/// Each line is one part of an enum, chosen by its first character. So most mutations leave the
/// rest intact, and reach the attribute parser rather than stop at Rust's.
fn enum_from(text: &str) -> String {
    let (mut options, mut generics, mut variants) = (String::new(), "", String::new());
    for (index, line) in text.lines().enumerate() {
        match line.split_at_checked(1).unwrap_or_default() {
            ("e", rest) => options += &format!("#[lexer({rest})]"),
            ("s", pattern) => options += &format!("#[lexer(skip {pattern:?})]"),
            ("<", rest) => generics = rest,
            ("t", rest) => variants += &format!("#[token({rest})] V{index},"),
            ("r", rest) => variants += &format!("#[regex({rest})] V{index},"),
            ("g", rest) => variants += &format!("#[group({rest})] V{index},"),
            ("v", rest) => variants += &format!("#[lexer({rest})] V{index},"),
            ("p", pattern) => variants += &format!("#[regex({pattern:?})] V{index},"),
            (_, rest) => variants += rest,
        }
    }
    format!("{options} enum Tok<{generics}> {{ {variants} }}")
}
