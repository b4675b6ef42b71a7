//! Drives wasm-wave, whose files hold calls that each end in a semicolon.

mod harness;

use logos::Logos;
use wasm_wave::lex::Token;
use wasm_wave::untyped::UntypedFuncCall;

fn main() {
    harness::Driver { show_tokens: |text| harness::show(Token::lexer(text)), parse }.run();
}

fn parse(text: &str) -> String {
    let parse_call = |call| match UntypedFuncCall::parse(call) {
        Ok(call) => format!("{} {:?}\n", call.name(), call.params_node()),
        Err(error) => format!("{error:?}\n"),
    };
    text.split(";\n").map(parse_call).collect()
}
