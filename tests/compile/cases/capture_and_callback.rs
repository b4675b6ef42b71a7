use maxmunch::Lexer;

#[derive(Lexer)]
enum Tok {
    #[regex("#(?<n>[0-9]+)", capture = n, |s| s.slice().parse::<u32>())] Number(u32),
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}
