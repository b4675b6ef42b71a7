use maxmunch::Lexer;

#[derive(Lexer)]
enum Tok {
    #[regex("[a-z]+")] #[lexer(tag(Operand))] Name,
    #[token("/", after(Operand))] Divide,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}
