// Attempts that fail in ways that the engine takes short cuts over.

use logos::Logos;

#[derive(Logos, Debug)]
#[logos(skip " ")]
pub enum Tok {
    // After `x` and a long way back, the engine knows that the `y`s will fail, and does not read them.
    #[token("x")]
    Cross,
    #[regex("[xy]+z")]
    Closed,
    // This is looked up after a name has matched. Its spellings with `ſ` are not in the DFA.
    #[token("@asks", ignore(case))]
    Keyword,
    #[regex("@[a-zA-Z]+")]
    Name,
    #[token("ska", ignore(case))]
    Bare,
    #[regex("[a-cA-CkKsS]+")]
    Word,
}

pub fn run(source: &str) -> Vec<String> {
    Tok::lexer(source).spanned().map(|item| format!("{item:?}")).collect()
}
