//! Drives lelwel, a parser generator, on its grammar files.

mod harness;

use lelwel::frontend::lexer::Token;
use lelwel::frontend::parser::Parser;
use logos::Logos;

fn main() {
    harness::Driver { show_tokens: |text| harness::show(Token::lexer(text)), parse }.run();
}

fn parse(text: &str) -> String {
    let mut diagnostics = Vec::new();
    let tree = Parser::new(text, &mut diagnostics).parse(&mut diagnostics);
    format!("{tree}{diagnostics:?}")
}
