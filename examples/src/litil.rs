//! Litil, a small functional language. Blocks are indented by two spaces, and each line starts
//! with `Newline`.

use maxmunch::Lexer;

#[rustfmt::skip]
#[derive(Lexer, Debug, Clone, PartialEq, Eq)]
#[lexer(inspect, layout(newline = before, unit = 2))]
#[lexer(skip r"[ \t]+", skip r"--[^\r\n]*")]
pub enum Litil<'s> {
    #[lexer(newline)] Newline,
    #[lexer(indent)] Indent,
    #[lexer(dedent)] Dedent,
    #[lexer(eof)] Eof,

    #[regex(r"\p{Letter}[\p{Letter}0-9_]*")] Name(&'s str),
    #[regex("[0-9]+")] Integer(u64),
    #[token("true")] #[token("false")] Bool(bool),

    // A pattern is the longer match, so its group is left with the bad and the unclosed.
    #[regex(r#""([^"\\\r\n]|\\[tbrnf\\"])*""#, |s| unquote(s.slice()))]
    #[group(start = "\"", end = "\"", escape = "\\", multiline = false, |_| None::<String>)]
    String(String),

    #[regex(r"'([^'\\\r\n]|\\[tbrnf\\'])'", |s| unquote(s.slice()).pop())]
    #[group(start = "'", end = "'", escape = "\\", multiline = false, |_| None::<char>)]
    Char(char),

    #[token("let")] Let,
    #[token("if")] If,
    #[token("then")] Then,
    #[token("else")] Else,
    #[token("and")] And,
    #[token("or")] Or,
    #[token("not")] Not,
    #[token("data")] Data,
    #[token("match")] Match,
    #[token("exception")] Exception,
    #[token("try")] Try,
    #[token("catch")] Catch,
    #[token("throw")] Throw,

    #[token("->")] Arrow,
    #[token("=>")] FatArrow,
    #[token("::")] ColonColon,
    #[token("<=")] LessEq,
    #[token(">=")] GreaterEq,
    #[token(".")] Dot,
    #[token("+")] Plus,
    #[token("-")] Minus,
    #[token("*")] Star,
    #[token("/")] Slash,
    #[token("(")] OpenParen,
    #[token(")")] CloseParen,
    #[token("=")] Eq,
    #[token("%")] Percent,
    #[token("<")] Less,
    #[token(">")] Greater,
    #[token(":")] Colon,
    #[token(",")] Comma,
    #[token("[")] OpenBracket,
    #[token("]")] CloseBracket,
    #[token("|")] Pipe,
    #[token("_")] Underscore,
    #[token("\\")] Backslash,
    #[token("{")] OpenBrace,
    #[token("}")] CloseBrace,
}

fn unquote(literal: &str) -> String {
    let mut characters = literal[1..literal.len() - 1].chars();
    let decode = || match characters.next()? {
        '\\' => characters.next().map(|escaped| match escaped {
            't' => '\t',
            'b' => '\x08',
            'r' => '\r',
            'n' => '\n',
            'f' => '\x0C',
            itself => itself,
        }),
        plain => Some(plain),
    };
    std::iter::from_fn(decode).collect()
}
