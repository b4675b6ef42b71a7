//! Python 3.11, with significant indentation. An f-string is one token; comments are skipped.

use maxmunch::Lexer;

#[rustfmt::skip]
#[derive(Lexer, Debug, Clone, Copy, PartialEq, Eq)]
#[lexer(inspect, layout)]
#[lexer(skip r"[ \t\f]+", skip r"#[^\r\n]*", skip r"\\(\r\n?|\n)")]
#[lexer(subpattern digits = "[0-9](_?[0-9])*")]
#[lexer(subpattern exponent = "[eE][+-]?(?&digits)")]
#[lexer(subpattern prefix = "(?i:[bfru]|[bf]r|r[bf])?")]
#[lexer(subpattern escape = r"\\(\r\n|(?s:.))")]
pub enum Python {
    #[lexer(newline)] Newline,
    #[lexer(indent)] Indent,
    #[lexer(dedent)] Dedent,
    #[lexer(eof)] Eof,

    #[regex(r"[_\p{XID_Start}]\p{XID_Continue}*")] Name,

    #[regex("0(_?0)*|[1-9](_?[0-9])*|(?&digits)[jJ]")]
    #[regex("(?i)0(x(_?[0-9a-f])+|o(_?[0-7])+|b(_?[01])+)")]
    #[regex(r"((?&digits)\.(?&digits)?|\.(?&digits))(?&exponent)?[jJ]?")]
    #[regex("(?&digits)(?&exponent)[jJ]?")]
    Number,

    #[regex(r"(?&prefix)'([^'\\\r\n]|(?&escape))*'")]
    #[regex(r#"(?&prefix)"([^"\\\r\n]|(?&escape))*""#)]
    #[group(prefix = "(?&prefix)", start = "'''", end = "'''", escape = "\\")]
    #[group(prefix = "(?&prefix)", start = r#"""""#, end = r#"""""#, escape = "\\")]
    String,

    #[token("False")] False,
    #[token("None")] None,
    #[token("True")] True,
    #[token("and")] And,
    #[token("as")] As,
    #[token("assert")] Assert,
    #[token("async")] Async,
    #[token("await")] Await,
    #[token("break")] Break,
    #[token("class")] Class,
    #[token("continue")] Continue,
    #[token("def")] Def,
    #[token("del")] Del,
    #[token("elif")] Elif,
    #[token("else")] Else,
    #[token("except")] Except,
    #[token("finally")] Finally,
    #[token("for")] For,
    #[token("from")] From,
    #[token("global")] Global,
    #[token("if")] If,
    #[token("import")] Import,
    #[token("in")] In,
    #[token("is")] Is,
    #[token("lambda")] Lambda,
    #[token("nonlocal")] Nonlocal,
    #[token("not")] Not,
    #[token("or")] Or,
    #[token("pass")] Pass,
    #[token("raise")] Raise,
    #[token("return")] Return,
    #[token("try")] Try,
    #[token("while")] While,
    #[token("with")] With,
    #[token("yield")] Yield,

    #[token("(", opens)] OpenParen,
    #[token(")", closes)] CloseParen,
    #[token("[", opens)] OpenBracket,
    #[token("]", closes)] CloseBracket,
    #[token("{", opens)] OpenBrace,
    #[token("}", closes)] CloseBrace,
    #[token(",")] Comma,
    #[token(";")] Semicolon,
    #[token(":")] Colon,
    #[token(":=")] ColonEq,
    #[token(".")] Dot,
    #[token("...")] Ellipsis,
    #[token("->")] Arrow,
    #[token("~")] Tilde,
    #[token("=")] Eq,
    #[token("==")] EqEq,
    #[token("!=")] BangEq,
    #[token("<")] Less,
    #[token("<=")] LessEq,
    #[token(">")] Greater,
    #[token(">=")] GreaterEq,
    #[token("@")] At,
    #[token("@=")] AtEq,
    #[token("**")] StarStar,
    #[token("**=")] StarStarEq,
    #[token("//")] SlashSlash,
    #[token("//=")] SlashSlashEq,
    #[token("+")] Plus,
    #[token("+=")] PlusEq,
    #[token("-")] Minus,
    #[token("-=")] MinusEq,
    #[token("*")] Star,
    #[token("*=")] StarEq,
    #[token("/")] Slash,
    #[token("/=")] SlashEq,
    #[token("%")] Percent,
    #[token("%=")] PercentEq,
    #[token("^")] Caret,
    #[token("^=")] CaretEq,
    #[token("&")] Amp,
    #[token("&=")] AmpEq,
    #[token("|")] Pipe,
    #[token("|=")] PipeEq,
    #[token("<<")] Shl,
    #[token("<<=")] ShlEq,
    #[token(">>")] Shr,
    #[token(">>=")] ShrEq,
}
