// What logos has gained since 0.13, in the spelling of 0.16.

use logos::{Filter, FilterResult, Lexer, Logos, Skip};

#[derive(Debug, Clone, PartialEq, Default)]
pub struct Fault(String);

impl From<&str> for Fault {
    fn from(message: &str) -> Self {
        Self(message.to_owned())
    }
}

#[derive(Logos, Debug, Clone, PartialEq)]
#[logos(extras = Vec<&'s str>, utf8 = true)]
#[logos(error(Fault, callback = |lex| Fault(format!("at {}", lex.span().start))))]
#[logos(skip(" +", |_| Skip))]
#[logos(skip("#.*", |lex| lex.extras.push(lex.slice()), allow_greedy = true))]
#[logos(skip("rem", priority = 20,))]
#[logos(skip("\n+", callback = blank_lines))]
#[logos(skip("\t+", |lex| if lex.slice().len() > 1 { Err("tabs") } else { Ok(Skip) }))]
pub enum Tok<'a> {
    #[regex("[a-zA-Z]+")]
    Word(&'a str),
    #[regex("[<>]", |lex| if lex.slice() == "<" { Tok::Less } else { Tok::More })]
    #[regex(r"\++", pluses)]
    #[regex("-+", |lex| if lex.slice().len() > 1 { Filter::Skip } else { Filter::Emit(Tok::Less) })]
    #[regex(r"\*+", stars)]
    #[regex("_+", underscores)]
    Decided,
    Less,
    More,
    #[regex("[0-9]+", |lex| lex.slice().parse().ok())]
    Byte(u8),
    #[token(";")]
    Semicolon,
    #[regex(";$", priority = 3)]
    Last,
}

fn blank_lines<'s>(lex: &mut Lexer<'s, Tok<'s>>) -> Result<(), &'static str> {
    if lex.slice().len() > 1 { Err("blank line") } else { Ok(()) }
}

fn pluses<'s>(lex: &mut Lexer<'s, Tok<'s>>) -> Result<Tok<'s>, Fault> {
    if lex.slice().len() > 1 { Err("pluses".into()) } else { Ok(Tok::More) }
}

fn stars<'s>(lex: &mut Lexer<'s, Tok<'s>>) -> FilterResult<Tok<'s>, Fault> {
    match lex.slice().len() {
        1 => FilterResult::Emit(Tok::Word("star")),
        2 => FilterResult::Skip,
        _ => FilterResult::Error("stars".into()),
    }
}

fn underscores<'s>(lex: &mut Lexer<'s, Tok<'s>>) -> Result<Skip, &'static str> {
    if lex.slice().len() > 1 { Err("underscores") } else { Ok(Skip) }
}

#[derive(Logos, Debug, PartialEq)]
#[logos(utf8 = false, error = (), extras = usize, lifetime = 'input, skip b"\xFF")]
#[logos(subpattern high = b"[\x80-\xFE]")]
pub enum Raw<'input, 'other> {
    #[regex(b"(?&high)+")]
    High(&'input [u8]),
    #[regex("[0-9]", |_| "digit")]
    Named(&'other str),
}

#[derive(Logos, Debug, PartialEq)]
#[logos(extras = usize, error = (), lifetime = none)]
pub enum Rest<'other> {
    #[regex("(?s).", |lex| if lex.extras > 0 { "some" } else { "none" })]
    Any(&'other str),
}

pub fn run(source: &str) -> Vec<String> {
    let mut lex = Tok::lexer(source).spanned();
    let mut seen: Vec<String> = lex.by_ref().map(|item| format!("{item:?}")).collect();
    seen.push(format!("{:?}", lex.extras));

    let mut first = Tok::lexer(source);
    first.next();
    let rests = [
        first.clone().morph_default_extras::<Rest>(),
        first.clone().morph_with_extras::<Rest>(1),
        first.morph_map_extras::<Rest, _>(|comments| comments.len()),
    ];
    seen.extend(rests.map(|mut rest| format!("{:?} {:?}", rest.next(), rest.span())));
    seen.extend(Raw::lexer(source.as_bytes()).flatten().map(|raw| format!("{raw:?}")));
    seen
}
