use maxmunch::Lexer;

#[derive(Debug)]
struct Oops;

#[derive(Lexer)]
#[lexer(error = Oops)]
enum Tok {
    #[token("a")] A,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}
