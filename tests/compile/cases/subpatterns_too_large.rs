use maxmunch::Lexer;

#[derive(Lexer)]
#[lexer(subpattern a = "xxxxxxxx")]
#[lexer(subpattern b = "(?&a)(?&a)(?&a)(?&a)(?&a)(?&a)(?&a)(?&a)")]
#[lexer(subpattern c = "(?&b)(?&b)(?&b)(?&b)(?&b)(?&b)(?&b)(?&b)")]
#[lexer(subpattern d = "(?&c)(?&c)(?&c)(?&c)(?&c)(?&c)(?&c)(?&c)")]
#[lexer(subpattern e = "(?&d)(?&d)(?&d)(?&d)(?&d)(?&d)(?&d)(?&d)")]
#[lexer(subpattern f = "(?&e)(?&e)(?&e)(?&e)(?&e)(?&e)(?&e)(?&e)")]
enum Tok {
    #[regex("(?&f)")] Long,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}
