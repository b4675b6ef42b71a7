use maxmunch::{Inspect, Lexer};

#[derive(Lexer, Debug, PartialEq)]
#[lexer(inspect, extras = usize, modes(Code, Text), skip " *")]
enum Tok<'s> {
    #[regex("[a-m]+")] Low(&'s str),
    #[regex("[h-z]+")] High,
    #[regex("(0x")] Hex,
    #[regex("[xy]*x[xy]{24}")] Code,
    #[regex("#+", |s| s.slice().len())] Heading(u8),
    #[lexer(eof, nmae = "the end")] End,
}

fn main() {
    let mut scanner = Tok::lexer("abc");
    scanner.extras += 1;
    assert_eq!(scanner.mode(), TokMode::Code);
    assert_eq!(scanner.next(), Some(Ok(Tok::Low("abc"))));
    let _ = (Tok::stream(std::io::stdin()), Tok::dot(), Tok::End.name());
}
