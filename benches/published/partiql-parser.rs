//! Through its wrapper, which records where lines start.

use partiql_common::syntax::line_offset_tracker::LineOffsetTracker;

mod error;
mod lexer;

fn run(text: &str, sink: &mut impl sink::Sink) {
    for item in lexer::PartiqlLexer::new(text, &mut LineOffsetTracker::default()) {
        match item {
            Ok((start, token, end)) => sink.token(&token, start.to_usize()..end.to_usize()),
            Err(_) => sink.error(0..0),
        }
    }
}
