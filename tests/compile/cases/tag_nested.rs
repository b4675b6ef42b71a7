use maxmunch::Lexer;

#[derive(Lexer)]
enum Tok {
    #[group(start = "<{}>", end = "</{}>", tag = "[a-z]+", nested)] Element,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}
