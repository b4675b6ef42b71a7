use maxmunch::Lexer;

#[derive(Lexer)]
#[lexer(modes(Code, Text))]
#[lexer(skip(" +", mode(Code, Text)))]
enum Tok {
    #[regex("[a-z ]+", mode = Text)] Prose,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}
