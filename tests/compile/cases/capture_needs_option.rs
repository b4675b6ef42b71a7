use maxmunch::Lexer;

#[derive(Lexer)]
enum Tok {
    #[regex("(?<n>[0-9]+)(?<unit>px)?")] Size { n: u32, unit: String },
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}
