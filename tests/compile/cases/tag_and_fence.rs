use maxmunch::Lexer;

#[derive(Lexer)]
enum Tok {
    #[group(start = "[{}[", end = "]{}]", tag = "=*", fence = "=")] Text,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}
