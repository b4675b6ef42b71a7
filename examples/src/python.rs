//! Python, with significant indentation. Comments are skipped.
//!
//! # F-strings
//!
//! In the default dialect, `V3_11`, an f-string is one token. Since 3.12 its fields may hold any
//! expression, with the same quotes and with line breaks, so `V3_12` gives its parts:
//!
//! ```
//! use maxmunch::{InDialect, Lexer};
//! use maxmunch_examples::python::{Python, Python::*, PythonDialect};
//!
//! let tokens = Python::lexer("f'id: {row['id']:>5}'").in_dialect(PythonDialect::V3_12);
//! assert!(tokens.flatten().eq([
//!     FStringStart, FStringMiddle, OpenBrace, Name, OpenBracket, String, CloseBracket, Colon,
//!     FStringMiddle, CloseBrace, FStringEnd, Newline, Eof,
//! ]));
//! ```
//!
//! The opener enters a mode for its kind of quotes. From there `{` enters `Field`, in which `:` starts
//! the `Format`. A bracket in a field enters `Nested`, in which it does not. A format runs to the next
//! brace, whatever quotes and line breaks it holds, and is never raw.
//!
//! The tags are for editors: the language server in `integrations/` colours tokens by them.

use maxmunch::{LexError, Lexer};

#[rustfmt::skip]
#[derive(Lexer, Debug, Clone, Copy, PartialEq, Eq)]
#[lexer(inspect, layout, unclosed = error, dialects(V3_11, V3_12))]
#[lexer(modes(
    Code, Field: Code, Nested: Code, Format,
    // An f-string that is not raw has one more rule, for `\N{DASH}`.
    Text, RawSingle: Text, RawDouble: Text, RawSingle3: Text, RawDouble3: Text,
    Single: RawSingle, Double: RawDouble, Single3: RawSingle3, Double3: RawDouble3,
))]
#[lexer(skip r"[ \t\f]+", skip r"#[^\r\n]*", skip r"\\(\r\n?|\n)")]
#[lexer(skip(r"\\(\r\n?|\n)\z", priority = 5, |_| Err::<(), _>(LexError::Unterminated)))]
#[lexer(subpattern digits = "[0-9](_?[0-9])*")]
#[lexer(subpattern exponent = "[eE][+-]?(?&digits)")]
#[lexer(subpattern prefix = "(?i:[bru]|br|rb)?", subpattern f = "[fF]", subpattern rf = "(?i:fr|rf)")]
// A character of an f-string's text, for each kind of quotes. A backslash does not hide a brace.
#[lexer(subpattern escape = r"\\([^{}]|\r\n)", subpattern named = r"\\N\{[ -z&&[^'\x22]]*\}")]
#[lexer(subpattern single = r"[^'{}\\\r\n]|(?&escape)", subpattern single3 = r"'{0,2}([^'{}\\]|(?&escape))")]
#[lexer(subpattern double = r#"[^"{}\\\r\n]|(?&escape)"#, subpattern double3 = r#""{0,2}([^"{}\\]|(?&escape))"#)]
#[lexer(subpattern format = r"[^{}\\]|(?&escape)", subpattern pair = r"\\?(\{\{|\}\})")]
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
    #[group(prefix = "(?&f)|(?&rf)", start = "'", end = "'", escape = "\\", multiline = false, dialect = V3_11)]
    #[group(prefix = "(?&f)|(?&rf)", start = "\"", end = "\"", escape = "\\", multiline = false, dialect = V3_11)]
    #[group(prefix = "(?&f)|(?&rf)", start = "'''", end = "'''", escape = "\\", dialect = V3_11)]
    #[group(prefix = "(?&f)|(?&rf)", start = r#"""""#, end = r#"""""#, escape = "\\", dialect = V3_11)]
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

    #[token("(", opens)] #[token("(", opens, mode(Field, Nested), push = Nested, dialect = V3_12)] OpenParen,
    #[token(")", closes)] #[token(")", closes, mode = Nested, pop, dialect = V3_12)] CloseParen,
    #[token("[", opens)] #[token("[", opens, mode(Field, Nested), push = Nested, dialect = V3_12)] OpenBracket,
    #[token("]", closes)] #[token("]", closes, mode = Nested, pop, dialect = V3_12)] CloseBracket,

    #[token("{", opens)]
    #[token("{", opens, mode(Field, Nested), push = Nested, dialect = V3_12)]
    #[token("{", opens, mode(Text, Format), push = Field, dialect = V3_12)]
    OpenBrace,

    #[token("}", closes)] #[token("}", closes, mode(Field, Nested, Format), pop, dialect = V3_12)] CloseBrace,
    #[token(",")] Comma,
    #[token(";")] Semicolon,
    #[token(":")] #[token(":", mode = Field, switch = Format, dialect = V3_12)] Colon,
    #[token(":=", not_mode = Field)] #[lexer(tag(Operator))] ColonEq,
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

    #[regex("(?&f)'", push = Single, dialect = V3_12)]
    #[regex("(?&rf)'", push = RawSingle, dialect = V3_12)]
    #[regex(r#"(?&f)""#, push = Double, dialect = V3_12)]
    #[regex(r#"(?&rf)""#, push = RawDouble, dialect = V3_12)]
    #[regex("(?&f)'''", push = Single3, dialect = V3_12)]
    #[regex("(?&rf)'''", push = RawSingle3, dialect = V3_12)]
    #[regex(r#"(?&f)""""#, push = Double3, dialect = V3_12)]
    #[regex(r#"(?&rf)""""#, push = RawDouble3, dialect = V3_12)]
    #[lexer(tag(String))]
    FStringStart,

    /// Text. As for `tokenize`, it also ends after `{{`, `}}` and `\N{…}`. It is never empty.
    #[regex("(?&single)+|(?&single)*(?&pair)", mode = RawSingle, dialect = V3_12)]
    #[regex(r"(?&single)*\\", followed_by = "[{}]", mode = RawSingle, dialect = V3_12)]
    #[regex("(?&single)*(?&named)", mode = Single, dialect = V3_12)]
    #[regex("(?&double)+|(?&double)*(?&pair)", mode = RawDouble, dialect = V3_12)]
    #[regex(r"(?&double)*\\", followed_by = "[{}]", mode = RawDouble, dialect = V3_12)]
    #[regex("(?&double)*(?&named)", mode = Double, dialect = V3_12)]
    #[regex("(?&single3)+|(?&single3)*'{0,2}(?&pair)", mode = RawSingle3, dialect = V3_12)]
    #[regex(r"(?&single3)*('{1,2}|'{0,2}\\)", followed_by = "[{}]", mode = RawSingle3, dialect = V3_12)]
    #[regex("(?&single3)*'{0,2}(?&named)", mode = Single3, dialect = V3_12)]
    #[regex(r#"(?&double3)+|(?&double3)*"{0,2}(?&pair)"#, mode = RawDouble3, dialect = V3_12)]
    #[regex(r#"(?&double3)*("{1,2}|"{0,2}\\)"#, followed_by = "[{}]", mode = RawDouble3, dialect = V3_12)]
    #[regex(r#"(?&double3)*"{0,2}(?&named)"#, mode = Double3, dialect = V3_12)]
    #[regex("(?&format)+|(?&format)*(?&named)", mode = Format, dialect = V3_12)]
    #[regex(r"(?&format)*\\", followed_by = "[{}]", mode = Format, dialect = V3_12)]
    #[lexer(tag(String))]
    FStringMiddle,

    #[token("'", mode = RawSingle, pop, dialect = V3_12)]
    #[token(r#"""#, mode = RawDouble, pop, dialect = V3_12)]
    #[token("'''", mode = RawSingle3, pop, dialect = V3_12)]
    #[token(r#"""""#, mode = RawDouble3, pop, dialect = V3_12)]
    #[lexer(tag(String))]
    FStringEnd,

    /// Before a conversion, as in `{a!r}`.
    #[token("!", mode = Field, dialect = V3_12)] #[lexer(tag(Operator))] Bang,
}
