//! Python 3.11, with significant indentation. An f-string is one token; comments are skipped.
//!
//! The tags are for editors: the language server in `integrations/` colours tokens by them.

use maxmunch::{LexError, Lexer};

#[rustfmt::skip]
#[derive(Lexer, Debug, Clone, Copy, PartialEq, Eq)]
#[lexer(inspect, layout, unclosed = error)]
#[lexer(skip r"[ \t\f]+", skip r"#[^\r\n]*", skip r"\\(\r\n?|\n)")]
#[lexer(skip(r"\\(\r\n?|\n)\z", priority = 5, |_| Err::<(), _>(LexError::Unterminated)))]
#[lexer(subpattern digits = "[0-9](_?[0-9])*")]
#[lexer(subpattern exponent = "[eE][+-]?(?&digits)")]
#[lexer(subpattern prefix = "(?i:[bfru]|[bf]r|r[bf])?")]
pub enum Python {
    #[lexer(newline)] Newline,
    #[lexer(indent)] Indent,
    #[lexer(dedent)] Dedent,
    #[lexer(eof)] Eof,

    #[regex(r"[_\p{XID_Start}]\p{XID_Continue}*")] #[lexer(tag(Name))] Name,

    #[regex("0(_?0)*|[1-9](_?[0-9])*|(?&digits)[jJ]")]
    #[regex("(?i)0(x(_?[0-9a-f])+|o(_?[0-7])+|b(_?[01])+)")]
    #[regex(r"((?&digits)\.(?&digits)?|\.(?&digits))(?&exponent)?[jJ]?")]
    #[regex("(?&digits)(?&exponent)[jJ]?")]
    #[lexer(tag(Number))]
    Number,

    #[group(prefix = "(?&prefix)", start = "'", end = "'", escape = "\\", multiline = false)]
    #[group(prefix = "(?&prefix)", start = "\"", end = "\"", escape = "\\", multiline = false)]
    #[group(prefix = "(?&prefix)", start = "'''", end = "'''", escape = "\\")]
    #[group(prefix = "(?&prefix)", start = r#"""""#, end = r#"""""#, escape = "\\")]
    #[lexer(tag(String))]
    String,

    #[token("False")] #[lexer(tag(Keyword))] False,
    #[token("None")] #[lexer(tag(Keyword))] None,
    #[token("True")] #[lexer(tag(Keyword))] True,
    #[token("and")] #[lexer(tag(Keyword))] And,
    #[token("as")] #[lexer(tag(Keyword))] As,
    #[token("assert")] #[lexer(tag(Keyword))] Assert,
    #[token("async")] #[lexer(tag(Keyword))] Async,
    #[token("await")] #[lexer(tag(Keyword))] Await,
    #[token("break")] #[lexer(tag(Keyword))] Break,
    #[token("class")] #[lexer(tag(Keyword))] Class,
    #[token("continue")] #[lexer(tag(Keyword))] Continue,
    #[token("def")] #[lexer(tag(Keyword))] Def,
    #[token("del")] #[lexer(tag(Keyword))] Del,
    #[token("elif")] #[lexer(tag(Keyword))] Elif,
    #[token("else")] #[lexer(tag(Keyword))] Else,
    #[token("except")] #[lexer(tag(Keyword))] Except,
    #[token("finally")] #[lexer(tag(Keyword))] Finally,
    #[token("for")] #[lexer(tag(Keyword))] For,
    #[token("from")] #[lexer(tag(Keyword))] From,
    #[token("global")] #[lexer(tag(Keyword))] Global,
    #[token("if")] #[lexer(tag(Keyword))] If,
    #[token("import")] #[lexer(tag(Keyword))] Import,
    #[token("in")] #[lexer(tag(Keyword))] In,
    #[token("is")] #[lexer(tag(Keyword))] Is,
    #[token("lambda")] #[lexer(tag(Keyword))] Lambda,
    #[token("nonlocal")] #[lexer(tag(Keyword))] Nonlocal,
    #[token("not")] #[lexer(tag(Keyword))] Not,
    #[token("or")] #[lexer(tag(Keyword))] Or,
    #[token("pass")] #[lexer(tag(Keyword))] Pass,
    #[token("raise")] #[lexer(tag(Keyword))] Raise,
    #[token("return")] #[lexer(tag(Keyword))] Return,
    #[token("try")] #[lexer(tag(Keyword))] Try,
    #[token("while")] #[lexer(tag(Keyword))] While,
    #[token("with")] #[lexer(tag(Keyword))] With,
    #[token("yield")] #[lexer(tag(Keyword))] Yield,

    #[token("(", opens)] OpenParen,
    #[token(")", closes)] CloseParen,
    #[token("[", opens)] OpenBracket,
    #[token("]", closes)] CloseBracket,
    #[token("{", opens)] OpenBrace,
    #[token("}", closes)] CloseBrace,
    #[token(",")] Comma,
    #[token(";")] Semicolon,
    #[token(":")] Colon,
    #[token(":=")] #[lexer(tag(Operator))] ColonEq,
    #[token(".")] Dot,
    #[token("...")] Ellipsis,
    #[token("->")] #[lexer(tag(Operator))] Arrow,
    #[token("~")] #[lexer(tag(Operator))] Tilde,
    #[token("=")] #[lexer(tag(Operator))] Eq,
    #[token("==")] #[lexer(tag(Operator))] EqEq,
    #[token("!=")] #[lexer(tag(Operator))] BangEq,
    #[token("<")] #[lexer(tag(Operator))] Less,
    #[token("<=")] #[lexer(tag(Operator))] LessEq,
    #[token(">")] #[lexer(tag(Operator))] Greater,
    #[token(">=")] #[lexer(tag(Operator))] GreaterEq,
    #[token("@")] #[lexer(tag(Operator))] At,
    #[token("@=")] #[lexer(tag(Operator))] AtEq,
    #[token("**")] #[lexer(tag(Operator))] StarStar,
    #[token("**=")] #[lexer(tag(Operator))] StarStarEq,
    #[token("//")] #[lexer(tag(Operator))] SlashSlash,
    #[token("//=")] #[lexer(tag(Operator))] SlashSlashEq,
    #[token("+")] #[lexer(tag(Operator))] Plus,
    #[token("+=")] #[lexer(tag(Operator))] PlusEq,
    #[token("-")] #[lexer(tag(Operator))] Minus,
    #[token("-=")] #[lexer(tag(Operator))] MinusEq,
    #[token("*")] #[lexer(tag(Operator))] Star,
    #[token("*=")] #[lexer(tag(Operator))] StarEq,
    #[token("/")] #[lexer(tag(Operator))] Slash,
    #[token("/=")] #[lexer(tag(Operator))] SlashEq,
    #[token("%")] #[lexer(tag(Operator))] Percent,
    #[token("%=")] #[lexer(tag(Operator))] PercentEq,
    #[token("^")] #[lexer(tag(Operator))] Caret,
    #[token("^=")] #[lexer(tag(Operator))] CaretEq,
    #[token("&")] #[lexer(tag(Operator))] Amp,
    #[token("&=")] #[lexer(tag(Operator))] AmpEq,
    #[token("|")] #[lexer(tag(Operator))] Pipe,
    #[token("|=")] #[lexer(tag(Operator))] PipeEq,
    #[token("<<")] #[lexer(tag(Operator))] Shl,
    #[token("<<=")] #[lexer(tag(Operator))] ShlEq,
    #[token(">>")] #[lexer(tag(Operator))] Shr,
    #[token(">>=")] #[lexer(tag(Operator))] ShrEq,
}
