//! Through its wrapper, which clones and morphs the lexer at each string.

mod token;

fn run(text: &str, sink: &mut impl sink::Sink) {
    for item in token::Tokenizer::new(text) {
        match item {
            Ok((start, token, end)) => sink.token(&token, start..end),
            Err(error) => sink.error(error.span),
        }
    }
}
