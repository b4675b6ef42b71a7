use maxmunch::Lexer;

#[derive(Lexer)]
enum Tok {
    #[regex("0x(?&hex)+")] Number,
    #[regex("#(?&hex){6}")] Colour,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}
