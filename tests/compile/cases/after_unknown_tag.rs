use maxmunch::Lexer;

#[derive(Lexer)]
enum Tok {
    #[regex("[a-z]+")] Name,
    #[token("/", after(tag::Operand))] Divide,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}
