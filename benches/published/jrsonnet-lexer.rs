//! Through its wrapper. Blanks and comments are tokens.

mod generated;
mod lex;
mod string_block;

#[derive(Clone, Copy, Debug)]
pub struct Span(u32, u32);

fn run(text: &str, sink: &mut impl sink::Sink) {
    for lex::Lexeme { kind, range: Span(start, end), .. } in lex::Lexer::new(text) {
        sink.token(&kind, start as usize..end as usize);
    }
}
