use maxmunch::Lexer;

#[derive(Lexer)]
enum Tok {
    #[regex("[a-z]+")] #[lexer(tag(Operand))] Name,
    #[token("-", after(tag::Operand))] Minus,
    #[token("-", after(Name, Minus))] Negate,
    #[token("<", followed_by = "a.")] First,
    #[token("<", followed_by = ".b")] Second,
    #[lexer(after(Name))] Other,
}

fn main() {}
