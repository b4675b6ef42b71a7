//! The benchmark: `cargo run --release -p maxmunch-benches -- --help`.
//!
//! This crate holds only what maxmunch derives. `grammars/` has the rules, `peers/` the other
//! lexers, and `harness/` the corpora, timing and reports.

mod fields;
mod lists;

use std::process::ExitCode;

use maxmunch::{LexError, Located, Position, Span};
use maxmunch_bench_harness::Subject;
use maxmunch_bench_peers::{Columns, Lexeme, Lexers, Loops};

include!("../grammars/with_maxmunch.rs");
include!("../grammars/all.rs");

/// Here the grammar itself makes the semicolons.
type GoWithSemicolons = Go;

json_grammar!(#[lexer(__without(simd))] enum PortableJson);
rust_grammar!(#[lexer(__without(simd))] enum PortableRust);
loops!(portable_json: PortableJson, portable_rust: PortableRust);

#[derive(Lexer)]
enum Rewinds {
    #[token("a")]
    One,
    #[regex("a+b")]
    Run,
}

#[derive(Lexer)]
#[lexer(skip " ", skip r"/\*([^*]|\*+[^*/])*\*+/")]
enum Comments {
    #[token("/")]
    Slash,
    #[token("*")]
    Star,
}

#[derive(Lexer)]
enum OnlyComments {
    #[regex(r"/\*([^*]|\*+[^*/])*\*+/")]
    Comment,
}

/// As `loops!`, for the loops that read positions.
macro_rules! placed_loops {
    ($($module:ident: $token:ident),*) => {$(
        mod $module {
            use std::io::Read;

            use maxmunch::{Lexer, StreamError};
            use maxmunch_bench_harness::Placed;

            use super::{mix, mix_error, $token};

            pub(super) const LOOPS: Placed = Placed { whole, streamed };

            #[inline(never)]
            fn whole(text: &str) -> u64 {
                let mut sum = 0;
                for token in $token::lexer(text).tokens() {
                    sum = match token {
                        Ok(token) => mix(sum, Some(&token.kind), token.span, token.position),
                        Err(error) => mix_error(sum, error),
                    };
                }
                sum
            }

            #[inline(never)]
            fn streamed(reader: &mut dyn Read) -> u64 {
                let mut stream = $token::stream(reader);
                let mut sum = 0;
                while let Some(token) = stream.next_token() {
                    sum = match token {
                        Ok(token) => mix(sum, Some(&token.kind), token.span, token.position),
                        Err(StreamError::Lex(error)) => mix_error(sum, error),
                        Err(StreamError::Io(error)) => unreachable!("reading memory: {error}"),
                    };
                }
                sum
            }
        }
    )*};
}

placed_loops!(
    placed_rust: Rust,
    placed_json: Json,
    rewinds: Rewinds,
    comments: Comments,
    only_comments: OnlyComments
);

#[inline(always)]
fn mix<T>(sum: u64, kind: Option<&T>, span: Span, position: Position) -> u64 {
    Lexeme::new(kind, span).mix_into(sum) ^ (8 * position.line + position.column) as u64
}

#[inline(always)]
fn mix_error(sum: u64, error: Located<LexError>) -> u64 {
    mix::<()>(sum, None, error.span, error.position)
}

fn main() -> ExitCode {
    let subject = Subject {
        lexers: LEXERS,
        lists: lists::LISTS,
        portable_rust: portable_rust::LOOPS,
        portable_json: portable_json::LOOPS,
        placed_rust: placed_rust::LOOPS,
        placed_json: placed_json::LOOPS,
        whole_fields: fields::whole,
        captured_fields: fields::captured,
        rewinds: rewinds::LOOPS,
        comments: comments::LOOPS,
        only_comments: only_comments::LOOPS,
    };
    match maxmunch_bench_harness::run(&subject) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
    }
}
