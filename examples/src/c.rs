//! C's preprocessing tokens. Keywords are names at this stage, and comments are skipped.
//!
//! A backslash joins two lines anywhere, and stays in the token's text. Only in a raw string's opener
//! and in a `\u` escape of a name does it cut the token. Escapes are left to a later stage.

use maxmunch::{LexError, Lexer, Scanner};

#[rustfmt::skip]
#[derive(Lexer, Debug, Clone, Copy, PartialEq, Eq)]
#[lexer(inspect, modes(Code, Directive: Code, LineStart))]
#[lexer(subpattern splice = r"\\(\r\n?|\n)")]
// Any number of joins, between two characters of a token.
#[lexer(subpattern j = "(?&splice)*")]
// A star, and what may stand between it and the `/` that closes a comment. A join that ends in CR is
// spelled apart, so that the LF of a CRLF cannot be taken for the comment's text.
#[lexer(subpattern stars = r"\*((\\\r)*(\\?\*|\\\n)|(\\\r)+\n)*")]
#[lexer(subpattern no_closer = r"(?&stars)(\n|(\\\r)*([^*/\\\n]|\\[^*\r\n]))")]
#[lexer(subpattern comment = r"/(?&j)\*([^*]|(?&no_closer))*(?&stars)(\\\r)*/")]
#[lexer(subpattern blank = r"[ \t\v\f]|(?&splice)|(?&comment)")]
#[lexer(subpattern universal = r"\\(u[0-9a-fA-F]{4}|U[0-9a-fA-F]{8})")]
#[lexer(subpattern more = r"(?&j)([$\p{XID_Continue}]|(?&universal))")]
#[lexer(subpattern name = r"([_$\p{XID_Start}]|(?&universal))(?&more)*")]
#[lexer(subpattern mark = r"(?&j)(\.|[eEpP](?&j)[+-]|'(?&j)[0-9a-zA-Z_])")]
#[lexer(subpattern number = r"(\.(?&j))?[0-9]((?&more)|(?&mark))*")]
#[lexer(subpattern prefix = "((u(?&j)8|[uUL])(?&j))?")]
#[lexer(subpattern escape = r"(?&splice)|\\(?&j)[^\r\n]")]
#[lexer(subpattern hash = "#|%(?&j):", subpattern hashes = "#(?&j)#|%(?&j):(?&j)%(?&j):")]
#[lexer(subpattern include = "i(?&j)n(?&j)c(?&j)l(?&j)u(?&j)d(?&j)e")]
#[lexer(skip r"[ \t\v\f]+|(?&splice)|/(?&j)/((?&splice)|[^\r\n])*|(?&comment)")]
// A line break takes the blanks after it, to see whether the next line's first token is `#`.
#[lexer(skip(r"[\r\n](?&blank)*", switch = Code))]
#[lexer(skip(
    r"(\A(?&blank)|[\r\n])(?&blank)*",
    followed_by = "#|%(?&splice){0,8}:", switch = LineStart, priority = 3
))]
pub enum C {
    /// `#` as the first token of a line. Its mode lasts until a header name can no longer come.
    #[regex(r"\A(?&hash)", switch = Directive, priority = 5)]
    #[regex("(?&hash)", mode = LineStart, switch = Directive)]
    Directive,

    #[regex(r#"<([^>\r\n]|(?&splice))+>|"([^"\r\n]|(?&splice))+""#, mode = Directive, switch = Code)]
    HeaderName,

    #[regex("(?&name)")]
    #[regex("(?&name)", mode = Directive, switch = Code)]
    #[regex("(?&include)((?&j)_(?&j)n(?&j)e(?&j)x(?&j)t)?", mode = Directive)]
    #[regex("i(?&j)m(?&j)p(?&j)o(?&j)r(?&j)t|e(?&j)m(?&j)b(?&j)e(?&j)d", mode = Directive)]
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

    // The skip is the longer match, so this is left with the unclosed.
    #[group(prefix = "/(?&j)", start = "*", end = "*/", skip)] Comment,

    /// The standard makes a token of any other character. Only a stray quote is undefined.
    #[regex(r#"[^\p{Control} '"]"#, priority = 1)]
    // Punctuators with joins in them. Without any, their own rules win.
    #[regex(r"[-+*/%^&|=!<>](?&j)=|(<(?&j)<|>(?&j)>)((?&j)=)?|\.(?&j)\.(?&j)\.", priority = 1, rejoin)]
    #[regex(r"-(?&j)[->]|\+(?&j)\+|&(?&j)&|\|(?&j)\||[:%](?&j)[:>]|<(?&j)[:%]", priority = 1, rejoin)]
    #[regex("(?&hashes)", priority = 1, rejoin)]
    Other,

    #[token("#")] #[token("%:")] Hash,
    #[token("##")] #[token("%:%:")] #[regex("(?&hashes)", mode = LineStart, switch = Code)] HashHash,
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

/// Lexes a punctuator without its joins, after a name so that `%:` starts no directive.
fn rejoin(scanner: &mut Scanner<C>) -> Result<C, LexError> {
    let text = format!("a{}", scanner.slice().replace(['\\', '\r', '\n'], ""));
    C::lexer(&text).nth(1).unwrap_or(Err(LexError::Unrecognized))
}
