use maxmunch::Lexer;

#[derive(Lexer)]
enum Tok {
    #[regex("[0-9]+")]
    #[regex("[0-9a-f]+", |s| u32::from_str_radix(s.slice(), 16).ok())]
    Number(u32),
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}
