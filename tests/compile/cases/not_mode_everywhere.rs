use maxmunch::Lexer;

#[derive(Lexer)]
#[lexer(modes(Code, Text))]
enum Tok {
    #[regex("[a-z]+", mode(..))] Word,
    #[token(" ", mode(..), not_mode(..))] Space,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}
