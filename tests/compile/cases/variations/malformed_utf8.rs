use maxmunch::Lexer;

#[derive(Lexer)]
#[lexer(utf8 = "false")]
enum Tok {
    #[token(b"\xFF")] Padding,
}

fn main() {
    let _ = Tok::lexer(b"");
}
