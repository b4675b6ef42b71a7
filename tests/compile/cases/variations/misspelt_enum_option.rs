use maxmunch::Lexer;

#[derive(Lexer)]
#[lexer(extra = (usize, usize))]
enum Tok {
    #[token("\n", |s| s.extras.0 += 1)] Newline,
}

fn main() {
    let _ = Tok::lexer("").extras.0;
}
