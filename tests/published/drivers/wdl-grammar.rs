//! Drives wdl-grammar. Its main lexer runs by itself; its parser also morphs into the other six.

mod harness;

use logos::Logos;
use wdl_grammar::SyntaxTree;
use wdl_grammar::lexer::v1::Token;

fn main() {
    harness::Driver { show_tokens: |text| harness::show(Token::lexer(text)), parse }.run();
}

fn parse(text: &str) -> String {
    let (tree, diagnostics) = SyntaxTree::parse(text, None);
    format!("{:#?}{diagnostics:?}", tree.root())
}
