use maxmunch::Lexer;

#[derive(Lexer)]
enum Tok {
    #[regex("(?<head>.+)(?<tail>.{300})")] Word { head: String, tail: String },
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}
