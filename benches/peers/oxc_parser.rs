//! oxc's lexer. It needs the parser for patterns and templates, and to join `>` with what follows.

use oxc_parser::config::NoTokensLexerConfig;
use oxc_parser::lexer::{Kind, Lexer};

fn run(text: &str, sink: &mut impl sink::Sink) {
    // A program that reads many files keeps its arena.
    thread_local!(static ARENA: std::cell::RefCell<oxc_allocator::Allocator> = Default::default());
    ARENA.with_borrow_mut(|arena| {
        arena.reset();
        let module = oxc_span::SourceType::mjs();
        let mut lexer = Lexer::new_for_benchmarks(arena, text, module, NoTokensLexerConfig);
        let mut token = lexer.first_token();
        while token.kind() != Kind::Eof {
            sink.token(&token.kind(), token.start() as usize..token.end() as usize);
            token = lexer.next_token_for_benchmarks();
        }
    });
}
