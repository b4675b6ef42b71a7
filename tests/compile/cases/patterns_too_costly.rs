use maxmunch::Lexer;

#[derive(Lexer)]
#[lexer(subpattern wide = r"(?i)[\x80-\x{10FFFF}]")]
#[lexer(subpattern eight = "(?&wide)(?&wide)(?&wide)(?&wide)(?&wide)(?&wide)(?&wide)(?&wide)")]
enum Tok {
    #[regex("(?&eight)(?&eight)(?&eight)(?&eight)")] Line,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}
