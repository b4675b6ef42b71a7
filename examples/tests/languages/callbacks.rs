//! What the callbacks do in the examples whose tokens hold no values, as the oracle runs none.
//! The fuzz targets use this file too.

use maxmunch_oracle::{Fault, Grammar, Lexeme, Oracle, Text};

/// The oracle's tokens for such an example.
pub fn lex_with_callbacks(grammar: &Grammar, oracle: &Oracle, input: &[u8]) -> Vec<Lexeme> {
    oracle.lex_with(input, |rule, verdict| {
        // The oracle does not keep a callback's name, so a rule is known by its pattern or priority.
        let ends_with = |end| matches!(&rule.text, Text::Str(pattern) if pattern.ends_with(end));
        verdict.kind = if ends_with(r"\\?") || ends_with(r"\z)") {
            // A literal of Go, or a field of CSV, that is not closed.
            Err(Fault::Unterminated)
        } else if grammar.name == "C" && rule.priority.is_some() {
            // A punctuator with joined lines. After a name, a `#` starts no directive.
            let mut joined = [b"a", &input[verdict.span.clone()]].concat();
            joined.retain(|byte| !b"\\\r\n".contains(byte));
            oracle.lex(joined)[1].0.map(Some)
        } else {
            Err(Fault::InvalidValue)
        };
    })
}
