use maxmunch::Lexer;

#[derive(Lexer)]
#[lexer(modes(Code, Spec: Code, Text))]
enum Tok {
    #[token("a", mode(..), not_mode(Spec, Text))] A,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}
