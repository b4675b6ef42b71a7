//! Drives wgsl-parse on shaders.

mod harness;

use logos::Logos;
use wgsl_parse::lexer::Token;

fn main() {
    harness::Driver { show_tokens: |text| harness::show(Token::lexer(text)), parse }.run();
}

fn parse(text: &str) -> String {
    match wgsl_parse::parse_str(text) {
        Ok(unit) => unit.to_string(),
        Err(error) => format!("{error:?}"),
    }
}
