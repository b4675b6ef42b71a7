//! Go, with its automatic semicolons. Comments are skipped.
//!
//! A bad literal is one error, cut where go/scanner cuts it, and may still end its statement. So may
//! any other error, whereas go/scanner goes by the token before a stray character.

use maxmunch::{LexError, Lexer, Scanner};

#[rustfmt::skip]
#[derive(Lexer, Debug, Clone, Copy, PartialEq, Eq)]
#[lexer(inspect, skip r"[ \t\r]+", skip r"\n", skip "//.*")]
#[lexer(subpattern digits = "[0-9](_?[0-9])*")]
#[lexer(subpattern hex = "[[:xdigit:]](_?[[:xdigit:]])*")]
#[lexer(subpattern integer = "(?i)0(_?[0-7])*|[1-9](_?[0-9])*|0(x_?(?&hex)|o(_?[0-7])+|b(_?[01])+)")]
#[lexer(subpattern exponent = "[+-]?(?&digits)")]
#[lexer(subpattern point = r"(?&digits)\.(?&digits)?|\.(?&digits)")]
#[lexer(subpattern hex_float = r"0[xX](_?(?&hex)(\.(?&hex)?)?|\.(?&hex))[pP](?&exponent)")]
#[lexer(subpattern float = "(?&point)|((?&point)|(?&digits))[eE](?&exponent)|(?&hex_float)")]
// Four digits that are no surrogate, and eight that are a character.
#[lexer(subpattern four = "(?i)[0-9a-cef][0-9a-f]{3}|d[0-7][0-9a-f]{2}")]
#[lexer(subpattern eight = "(?i)0000(?&four)|00(0[1-9a-f]|10)[0-9a-f]{4}")]
#[lexer(subpattern code = "[0-3][0-7]{2}|x[[:xdigit:]]{2}|u(?&four)|U(?&eight)")]
#[lexer(subpattern escape = r"\\([abfnrtv\\]|(?&code))")]
pub enum Go {
    /// After a token that may end a statement, a line break is a semicolon. So are a comment that
    /// holds a line break, and the end of the input.
    #[token(";")]
    #[token("\n", after(tag::MayEnd, error))]
    #[regex(r"/\*([^*\n]|\*+[^*/\n])*\**\n([^*]|\*+[^*/])*\*+/", after(tag::MayEnd, error))]
    #[lexer(eof, after(tag::MayEnd, error))]
    Semicolon,

    #[group(start = "/*", end = "*/", skip)] Comment,

    #[regex(r"[_\p{Letter}][_\p{Letter}\p{Nd}]*")] #[lexer(tag(MayEnd))] Name,

    #[regex("(?&integer)")]
    // Without these, `09`, `1__0`, `1e+` and `0x1.` would come apart into good tokens.
    #[regex(
        r"(?i)((0[bo]|[0-9])[0-9_]*(\.[0-9_]*)?|\.[0-9][0-9_]*)([ep][+-]?[0-9_]*)?i?",
        priority = 1, |_| false
    )]
    #[regex(r"(?i)0x[0-9a-f_]*(\.[0-9a-f_]*)?(p[+-]?[0-9_]*)?i?", priority = 1, |_| false)]
    #[lexer(tag(MayEnd))]
    Integer,

    #[regex("(?&float)")] #[lexer(tag(MayEnd))] Float,
    #[regex("((?&digits)|(?&integer)|(?&float))i")] #[lexer(tag(MayEnd))] Imaginary,

    // The good, the bad and the unclosed. Not even a backslash carries one over a line break.
    #[regex(r"'([^'\\\n]|\\'|(?&escape))'")]
    #[regex(r"'([^'\\\n]|\\.)*'", priority = 1, |_| false)]
    #[regex(r"'([^'\\\n]|\\.)*\\?", unclosed)]
    #[lexer(tag(MayEnd))]
    Rune,

    #[regex(r#""([^"\\\n]|\\"|(?&escape))*""#)]
    #[regex(r#""([^"\\\n]|\\.)*""#, priority = 1, |_| false)]
    #[regex(r#""([^"\\\n]|\\.)*\\?"#, unclosed)]
    #[group(start = "`", end = "`")]
    #[lexer(tag(MayEnd))]
    String,

    #[token("break")] #[lexer(tag(MayEnd))] Break,
    #[token("case")] Case,
    #[token("chan")] Chan,
    #[token("const")] Const,
    #[token("continue")] #[lexer(tag(MayEnd))] Continue,
    #[token("default")] Default,
    #[token("defer")] Defer,
    #[token("else")] Else,
    #[token("fallthrough")] #[lexer(tag(MayEnd))] Fallthrough,
    #[token("for")] For,
    #[token("func")] Func,
    #[token("go")] Go,
    #[token("goto")] Goto,
    #[token("if")] If,
    #[token("import")] Import,
    #[token("interface")] Interface,
    #[token("map")] Map,
    #[token("package")] Package,
    #[token("range")] Range,
    #[token("return")] #[lexer(tag(MayEnd))] Return,
    #[token("select")] Select,
    #[token("struct")] Struct,
    #[token("switch")] Switch,
    #[token("type")] Type,
    #[token("var")] Var,

    #[token("(")] OpenParen,
    #[token(")")] #[lexer(tag(MayEnd))] CloseParen,
    #[token("[")] OpenBracket,
    #[token("]")] #[lexer(tag(MayEnd))] CloseBracket,
    #[token("{")] OpenBrace,
    #[token("}")] #[lexer(tag(MayEnd))] CloseBrace,
    #[token("++")] #[lexer(tag(MayEnd))] PlusPlus,
    #[token("--")] #[lexer(tag(MayEnd))] MinusMinus,
    #[token(",")] Comma,
    #[token(":")] Colon,
    #[token(":=")] ColonEq,
    #[token(".")] Dot,
    #[token("...")] Ellipsis,
    #[token("<-")] Arrow,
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
    #[token("&^")] AmpCaret,
    #[token("&^=")] AmpCaretEq,
    #[token("|")] Pipe,
    #[token("|=")] PipeEq,
    #[token("<<")] Shl,
    #[token("<<=")] ShlEq,
    #[token(">>")] Shr,
    #[token(">>=")] ShrEq,
}

fn unclosed(_: &mut Scanner<Go>) -> Result<(), LexError> {
    Err(LexError::Unterminated)
}
