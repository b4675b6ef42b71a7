// Rules, priorities, subpatterns and every callback form that logos has had since 0.13.

use std::num::ParseIntError;

use logos::{Filter, FilterResult, Lexer, Logos, Skip};

#[derive(Debug, Clone, PartialEq, Default)]
pub enum Fault {
    BadNumber,
    Reserved,
    #[default]
    Other,
}

impl From<ParseIntError> for Fault {
    fn from(_: ParseIntError) -> Self {
        Self::BadNumber
    }
}

#[derive(Debug, Default)]
pub struct Counts {
    lines: usize,
    semicolons: usize,
}

#[derive(Logos, Debug, Clone, PartialEq)]
#[logos(error = Fault, extras = Counts)]
#[logos(skip r"[ \t]+")]
#[logos(subpattern hex = "[0-9a-f]")]
#[logos(subpattern sign = r"\+|-")]
pub enum Tok<'source> {
    #[token("let")]
    #[token("var")]
    Let,
    #[token("select", ignore(case))]
    Select,
    #[token("=")]
    Equals,
    #[token("==")]
    Same,
    #[regex(r"[a-zA-Zé_][a-zA-Zé0-9_]*")]
    Name(&'source str),
    #[regex("[A-Z][A-Z]+", priority = 5)]
    Constant,
    #[regex("[0-9]+", |lex| lex.slice().parse())]
    #[regex("#(?&hex)+", radix::<16>)]
    Byte(u8),
    #[regex("(?&sign)[0-9]+", |lex| lex.slice().parse().ok())]
    Signed(i8),
    #[regex(r#""([^"\\]|\\.)*""#, callback = |lex| lex.slice().to_owned())]
    Text(String),
    #[token("`", backquoted)]
    Quoted(&'source str),
    #[token("yes", |_| true)]
    #[token("no", |_| false)]
    Flag(bool),
    #[regex(r"\.+", |lex| lex.slice().len() < 3)]
    Dots,
    #[token(";", |lex| { lex.extras.semicolons += 1; })]
    Semicolon,
    #[regex("~+", |lex| if lex.slice().len() % 2 == 0 { Filter::Skip } else { Filter::Emit(lex.span().start) })]
    Tildes(usize),
    #[regex("!+", bangs)]
    Bangs,
    #[token("@", line)]
    Line(usize),
    #[token("\n", line_break)]
    #[regex(r"//[a-z ]*", logos::skip)]
    #[token("\r", |_| Skip)]
    Skipped,
}

fn radix<'s, const RADIX: u32>(lex: &mut Lexer<'s, Tok<'s>>) -> Result<u8, ParseIntError> {
    u8::from_str_radix(&lex.slice()[1..], RADIX)
}

fn backquoted<'s>(lex: &mut Lexer<'s, Tok<'s>>) -> Option<&'s str> {
    let rest = lex.remainder();
    let len = rest.find('`')?;
    lex.bump(len + 1);
    Some(&rest[..len])
}

fn bangs<'s>(lex: &mut Lexer<'s, Tok<'s>>) -> FilterResult<(), Fault> {
    match lex.slice().len() {
        1 => FilterResult::Emit(()),
        2 => FilterResult::Skip,
        _ => FilterResult::Error(Fault::Reserved),
    }
}

// Takes a shared reference.
fn line<'s>(lex: &Lexer<'s, Tok<'s>>) -> usize {
    lex.extras.lines
}

fn line_break<'s>(lex: &mut Lexer<'s, Tok<'s>>) -> Skip {
    lex.extras.lines += 1;
    Skip
}

pub fn run(source: &str) -> Vec<String> {
    let mut lex = Tok::lexer(source);
    let mut seen = Vec::new();
    while let Some(result) = lex.next() {
        seen.push(format!("{result:?} {:?} {:?} {}", lex.span(), lex.slice(), lex.remainder().len()));
    }
    seen.push(format!("{:?} {:?} {}", lex.extras, lex.span(), lex.source().len()));
    seen
}
