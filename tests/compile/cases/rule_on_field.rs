use maxmunch::Lexer;

#[derive(Lexer)]
enum Tok {
    Number(#[regex("[0-9]+")] u64),
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}
