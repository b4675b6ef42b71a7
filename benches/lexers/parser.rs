//! Runs the examples' recognizer for JavaScript. `sides.py` picks the cursor that it imports.

use maxmunch::Lexer;

use crate::javascript::JavaScript;
use crate::recognizer::{Goal, recognize};
use crate::sink::Sink;

pub fn run<S: Sink>(text: &str, sink: &mut S) {
    // A side that gave up early would look fast.
    let findings = recognize(text, Goal::Module).expect("the text should be a module");
    if !S::IS_CHECKED {
        return findings.into_iter().for_each(|(finding, span)| sink.token(&finding, span));
    }
    // Sides are compared by their findings, but costs are given for each token. So each token is
    // listed, with the number of findings up to its end as its kind.
    for (_, span) in JavaScript::lexer(text).spanned() {
        sink.push(findings.partition_point(|(_, at)| at.start <= span.end), span);
    }
}
