use maxmunch::Lexer;

#[derive(Lexer)]
enum Tok {
    #[regex("[a-z]+", |_| Err::<(), _>("reserved"))] Word,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}
