//! Rust, cut as rustc cuts it, but with operators whole. Comments are skipped, and so are a
//! script's shebang and frontmatter.
//!
//! The editions are dialects, with 2021 the default. Where an edition only reserves a spelling, as 2021
//! does `k"a"` and 2024 `#"a"`, it is cut as before, and left for a parser to refuse.

use maxmunch::Lexer;

#[rustfmt::skip]
#[derive(Lexer, Debug, Clone, Copy, PartialEq, Eq)]
#[lexer(inspect, dialects(E2021, E2015, E2018, E2024), skip "//.*")] // a lone CR ends no comment
#[lexer(skip r"\p{Pattern_White_Space}+")]
#[lexer(subpattern name = r"[_\p{XID_Start}]\p{XID_Continue}*")]
#[lexer(subpattern digits = "[0-9][0-9_]*")]
#[lexer(subpattern exponent = "[eE][+-]?_*(?&digits)")]
#[lexer(subpattern escape = r#"\\([nrt0\\'"]|x[0-9a-fA-F]{2}|u\{[0-9a-fA-F_]+\})"#)]
#[lexer(subpattern string = r#""([^"\\]|(?&escape)|\\\r?\n)*"(?&name)?"#)]
// A first line that starts with `#!` is a shebang, unless the next token is the `[` of an attribute.
// The gap before that token is blanks and comments, but a doc comment counts as a token.
#[lexer(subpattern comment = r"/\*([^*]|\*+[^*/])*\*+/")]
#[lexer(subpattern doc = r"///[^/\n]|//!|/\*\*[^*/\n]|/\*!")]
#[lexer(subpattern word = r"([^\[/\p{Pattern_White_Space}]|(?&doc)).*|/([^/*\n].*)?")]
#[lexer(subpattern blank = r"[\p{Pattern_White_Space}--\n]")]
#[lexer(skip r"\A#!((?&blank)|(?&comment))*(?&word)(?m:$)")]
#[lexer(skip(
    r"\A#!(\p{Pattern_White_Space}|//.*(\n|\z)|(?&comment))*",
    not_followed_by = r"[\[/\p{Pattern_White_Space}]"
))]
pub enum Rust {
    #[group(start = "/*", end = "*/", nested, skip)] Comment,

    #[regex("(?&name)")] Ident,
    #[regex("r#(?&name)")] RawIdent,
    #[regex("'(?&name)")] #[regex("'r#(?&name)", dialect(E2021, E2024))] Lifetime,

    // A literal may end in a name, its suffix.
    #[regex(r"[0-9]\p{XID_Continue}*")] Integer,

    #[regex(r"(?&digits)(\.(?&digits)|(\.(?&digits))?(?&exponent))(?&name)?")]
    #[regex(r"(?&digits)\.", not_followed_by = r"[._\p{XID_Start}]")] // not `1..2` or `1.max(2)`
    Float,

    // A pattern is the longer match, so its group is left with the bad and the unclosed. An escape
    // must be well formed; whether its value is in range is not checked.
    #[regex(r"b?'([^'\\\r\n]|(?&escape))'(?&name)?")]
    #[group(prefix = "b?", start = "'", end = "'", escape = "\\", multiline = false, |_| false)]
    #[regex(r"'\p{XID_Continue}{2,}'", |_| false)] // not a lifetime and a stray quote
    Char,

    #[regex("b?(?&string)")]
    #[group(prefix = "b?", start = "\"", end = "\"", escape = "\\", |_| false)]
    #[regex("c(?&string)", dialect(E2021, E2024))]
    #[group(start = "c\"", end = "\"", escape = "\\", dialect(E2021, E2024), |_| false)]
    Str,

    /// Closed by as many hashes as it opens with. A suffix, which has no meaning, comes apart.
    #[group(prefix = "b?", start = "r#\"", end = "\"#", fence = "#")]
    #[group(start = "cr#\"", end = "\"#", fence = "#", dialect(E2021, E2024))]
    RawStr,

    #[token("as")] As,
    #[token("async", dialect(E2018, E2021, E2024))] Async,
    #[token("await", dialect(E2018, E2021, E2024))] Await,
    #[token("break")] Break,
    #[token("const")] Const,
    #[token("continue")] Continue,
    #[token("crate")] Crate,
    #[token("dyn", dialect(E2018, E2021, E2024))] Dyn,
    #[token("else")] Else,
    #[token("enum")] Enum,
    #[token("extern")] Extern,
    #[token("false")] False,
    #[token("fn")] Fn,
    #[token("for")] For,
    #[token("if")] If,
    #[token("impl")] Impl,
    #[token("in")] In,
    #[token("let")] Let,
    #[token("loop")] Loop,
    #[token("match")] Match,
    #[token("mod")] Mod,
    #[token("move")] Move,
    #[token("mut")] Mut,
    #[token("pub")] Pub,
    #[token("ref")] Ref,
    #[token("return")] Return,
    #[token("self")] SelfValue,
    #[token("Self")] SelfType,
    #[token("static")] Static,
    #[token("struct")] Struct,
    #[token("super")] Super,
    #[token("trait")] Trait,
    #[token("true")] True,
    #[token("type")] Type,
    #[token("unsafe")] Unsafe,
    #[token("use")] Use,
    #[token("where")] Where,
    #[token("while")] While,

    #[token("(")] OpenParen,
    #[token(")")] CloseParen,
    #[token("[")] OpenBracket,
    #[token("]")] CloseBracket,
    #[token("{")] OpenBrace,
    #[token("}")] CloseBrace,
    #[token(",")] Comma,
    #[token(";")] Semicolon,
    #[token(":")] Colon,
    #[token("::")] ColonColon,
    #[token(".")] Dot,
    #[token("..")] DotDot,
    #[token("...")] Ellipsis,
    #[token("..=")] DotDotEq,
    #[token("->")] Arrow,
    #[token("=>")] FatArrow,
    #[token("#")] Hash,
    #[token("$")] Dollar,
    #[token("?")] Question,
    #[token("@")] At,
    #[token("~")] Tilde,
    #[token("_")] Underscore,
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

    /// A script's manifest, between two lines of as many dashes, three or more. Only a shebang and
    /// blank lines may come before it.
    #[group(
        prefix = r"\A(#!((?&blank)|(?&comment))*((?&word)|//.*)?\n)?((?&blank)*\n)*",
        start = "---{}", end = "\n---{}", tag = "-*", skip
    )]
    Frontmatter,

    #[token("gen", dialect = E2024)] Gen,
}
