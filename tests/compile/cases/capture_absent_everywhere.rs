use maxmunch::Lexer;

#[derive(Lexer)]
enum Tok {
    #[regex("(?<n>[0-9]+)(?<units>px)?")] Size { n: u32, unit: Option<String> },
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}
