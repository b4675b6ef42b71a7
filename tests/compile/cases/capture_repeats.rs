use maxmunch::Lexer;

#[derive(Lexer)]
enum Tok {
    #[regex("#(?<digits>[0-9])+", capture = digits)] Number(u32),
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}
