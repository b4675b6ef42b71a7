//! The programs whose source is the same for both generators.

use crate::generator::Lexer;
use crate::grammars::{C, CWithInnerLexers, Rust, RustLossless, RustRenamed, RustWithInnerLexers};
use crate::loops::{count_names, drain, morph_at_strings};
use crate::parser::{c, rust};
use crate::tokens::{Cloning, Slot};

programs! {
    /// Takes Rust's kinds and spans.
    bare_rust = |text, output| drain(Rust::lexer(text), output);
    /// Takes C's kinds and spans.
    bare_c = |text, output| drain(C::lexer(text), output);
    /// Parses Rust with one token in a slot.
    slot_rust = |text, output| rust::parse(Slot::new(Rust::lexer(text)), output);
    /// Parses C with one token in a slot.
    slot_c = |text, output| c::parse(Slot::new(C::lexer(text)), output);
    /// Parses Rust, and peeks with a copy of the scanner.
    cloning_rust = |text, output| rust::parse(Cloning(Rust::lexer(text)), output);
    /// Parses C, and peeks with a copy of the scanner.
    cloning_c = |text, output| c::parse(Cloning(C::lexer(text)), output);
    /// Runs closures on names and strings, one of which counts in the extras.
    callbacks = |text, output| count_names(text, output);
    /// Skips by the callback `skip`, and fills fields by closures.
    renamed = |text, output| drain(RustRenamed::lexer(text), output);
    /// Takes blanks and comments as tokens.
    lossless = |text, output| drain(RustLossless::lexer(text), output);
    /// Scans Rust's strings and comments in callbacks, with a second lexer.
    inner_rust = |text, output| drain(RustWithInnerLexers::lexer(text), output);
    /// Scans C's strings and block comments in callbacks, with a second lexer.
    inner_c = |text, output| drain(CWithInnerLexers::lexer(text), output);
    /// Lexes template strings through `morph`.
    morph = |text, output| morph_at_strings(text, output);
}
