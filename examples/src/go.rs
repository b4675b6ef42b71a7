//! Go, with its automatic semicolons. Comments are skipped.

use maxmunch::Lexer;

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
#[lexer(subpattern code = "[0-3][0-7]{2}|x[[:xdigit:]]{2}|u[[:xdigit:]]{4}|U[[:xdigit:]]{8}")]
#[lexer(subpattern escape = r"\\([abfnrtv\\]|(?&code))")]
pub enum Go {
    /// After a token that may end a statement, a line break is a semicolon. So are a comment that
    /// holds a line break, and the end of the input.
    #[token(";")]
    #[token("\n", after(tag::MayEnd))]
    #[regex(r"/\*([^*\n]|\*+[^*/\n])*\**\n([^*]|\*+[^*/])*\*+/", after(tag::MayEnd))]
    #[lexer(eof, after(tag::MayEnd))]
    Semicolon,

    #[group(start = "/*", end = "*/", skip)] Comment,

    #[regex(r"[_\p{Letter}][_\p{Letter}\p{Nd}]*")] #[lexer(tag(MayEnd))] Name,

    #[regex("(?&integer)")]
    // Without this, `09`, `1__0` and `0x` would come apart into two good tokens.
    #[regex("(?i)[0-9][0-9_]*|0[bo][0-9_]*|0x[0-9a-f_]*", priority = 1, |_| false)]
    #[lexer(tag(MayEnd))]
    Integer,

    #[regex("(?&float)")] #[lexer(tag(MayEnd))] Float,
    #[regex("((?&digits)|(?&integer)|(?&float))i")] #[lexer(tag(MayEnd))] Imaginary,

    // A pattern is the longer match, so its group is left with the bad and the unclosed.
    #[regex(r"'([^'\\\n]|\\'|(?&escape))'")]
    #[group(start = "'", end = "'", escape = "\\", multiline = false, |_| false)]
    #[lexer(tag(MayEnd))]
    Rune,

    #[regex(r#""([^"\\\n]|\\"|(?&escape))*""#)]
    #[group(start = "\"", end = "\"", escape = "\\", multiline = false, |_| false)]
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
