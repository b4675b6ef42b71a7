//! C's preprocessing tokens. Keywords are names at this stage, and comments are skipped.
//!
//! A backslash joins two lines between tokens and within names, numbers, literals and comments,
//! but not within a punctuator or a comment's delimiter. Escapes are left to a later stage.

use maxmunch::Lexer;

#[rustfmt::skip]
#[derive(Lexer, Debug, Clone, Copy, PartialEq, Eq)]
#[lexer(inspect, modes(Code, Directive: Code, LineStart))]
#[lexer(subpattern splice = r"\\(\r\n?|\n)")]
#[lexer(subpattern blank = r"[ \t\v\f]|(?&splice)|/\*([^*]|\*+[^*/])*\*+/")]
#[lexer(subpattern universal = r"\\(u[0-9a-fA-F]{4}|U[0-9a-fA-F]{8})")]
#[lexer(subpattern more = r"(?&splice)*([$\p{XID_Continue}]|(?&universal))")]
#[lexer(subpattern name = r"([_$\p{XID_Start}]|(?&universal))(?&more)*")]
#[lexer(subpattern number = r"\.?[0-9]((?&more)|(?&splice)*(\.|[eEpP][+-])|'[0-9a-zA-Z_])*")]
#[lexer(subpattern prefix = "(u8|[uUL])?")]
#[lexer(subpattern escape = r"(?&splice)|\\(?&splice)*[^\r\n]")]
#[lexer(skip r"[ \t\v\f]+|(?&splice)|//((?&splice)|[^\r\n])*")]
// A line break takes the blanks after it, to see whether the next line's first token is `#`.
#[lexer(skip(r"[\r\n](?&blank)*", switch = Code))]
#[lexer(skip(
    r"(\A(?&blank)|[\r\n])(?&blank)*", followed_by = "#|%:", switch = LineStart, priority = 3
))]
pub enum C {
    /// `#` as the first token of a line. Its mode lasts until a header name can no longer come.
    #[regex(r"\A(#|%:)", switch = Directive, priority = 5)]
    #[regex("#|%:", mode = LineStart, switch = Directive)]
    Directive,

    #[regex(r#"<[^>\r\n]+>|"[^"\r\n]+""#, mode = Directive, switch = Code)]
    HeaderName,

    #[regex("(?&name)")]
    #[regex("(?&name)", mode = Directive, switch = Code)]
    #[regex("include|include_next|import|embed", mode = Directive)]
    Name,

    #[regex("(?&number)")]
    #[regex("(?&number)", mode = Directive, switch = Code)]
    Number,

    // A pattern is the longer match, so its group is left with the empty and the unclosed. As in
    // GCC, an unclosed literal takes the rest of its line.
    #[regex(r"(?&prefix)'([^'\\\r\n]|(?&escape))+'")]
    #[group(prefix = "(?&prefix)", start = "'", end = "'", escape = "\\", multiline = false, |_| false)]
    Char,

    #[regex(r#"(?&prefix)"([^"\\\r\n]|(?&escape))*""#)]
    #[group(prefix = "(?&prefix)", start = "\"", end = "\"", escape = "\\", multiline = false)]
    // GNU C's raw string.
    #[group(prefix = "(?&prefix)", start = "R\"{}(", end = "){}\"", tag = r#"[!-~--()\\"]{0,16}"#)]
    String,

    #[group(start = "/*", end = "*/", skip)] Comment,

    /// The standard makes a token of any other character. Only a stray quote is undefined.
    #[regex(r#"[^\p{Control} '"]"#, priority = 1)] Other,

    #[token("#")] #[token("%:")] Hash,
    #[token("##")] #[token("%:%:")] #[regex("##|%:%:", mode = LineStart, switch = Code)] HashHash,
    #[token("[")] #[token("<:")] OpenBracket,
    #[token("]")] #[token(":>")] CloseBracket,
    #[token("{")] #[token("<%")] OpenBrace,
    #[token("}")] #[token("%>")] CloseBrace,
    #[token("(")] OpenParen,
    #[token(")")] CloseParen,
    #[token(",")] Comma,
    #[token(";")] Semicolon,
    #[token(":")] Colon,
    #[token("::")] ColonColon,
    #[token(".")] Dot,
    #[token("...")] Ellipsis,
    #[token("->")] Arrow,
    #[token("?")] Question,
    #[token("~")] Tilde,
    #[token("=")] Eq,
    #[token("==")] EqEq,
    #[token("!")] Bang,
    #[token("!=")] BangEq,
    #[token("<")] Less,
    #[token("<=")] LessEq,
    #[token(">")] Greater,
    #[token(">=")] GreaterEq,
    #[token("&&")] AmpAmp,
    #[token("||")] PipePipe,
    #[token("++")] PlusPlus,
    #[token("--")] MinusMinus,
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
