//! JavaScript (ECMAScript 2025), scripts and modules alike, but for the `<!--` and `-->` comments
//! of old web pages. Comments are skipped, except those that document.
//!
//! # Division or pattern?
//!
//! Only a parser can always tell what a `/` is. The lexer goes by the previous token: after one
//! with the tag `EndsOperand` it divides. That is wrong in rare code such as `if (a) /b/.test(c)`
//! and `x = {} / 2 / 3`. A parser that finds the wrong token pushes the mode `Pattern` or
//! `Division`, which lexes that one token again and pops itself:
//!
//! ```
//! use maxmunch::Lexer;
//! use maxmunch_examples::javascript::{JavaScript, JavaScriptMode};
//!
//! let mut tokens = JavaScript::lexer(") /b/.test(c)").lookahead();
//! tokens.pop_kind();
//! assert_eq!(tokens.peek_kind(0), Some(Ok(&JavaScript::Slash)));
//! tokens.push_mode(JavaScriptMode::Pattern).unwrap();
//! assert_eq!(tokens.pop_kind(), Some(Ok(JavaScript::Regex)));
//! assert_eq!(tokens.mode(), JavaScriptMode::Code);
//! ```
//!
//! # Templates
//!
//! `${` enters the mode `Hole`, in which a `}` goes on with the template. A `{` inside a hole
//! enters `Braces`, in which it does not. Other braces need no counting, and change no mode.

use maxmunch::{LexError, Lexer, Scanner};

#[rustfmt::skip]
#[derive(Lexer, Debug, Clone, Copy, PartialEq, Eq)]
#[lexer(inspect, modes(Code, Hole: Code, Braces: Code, Pattern, Division), unclosed = error)]
#[lexer(subpattern in_line = r"[^\n\r\u{2028}\u{2029}]", subpattern hex = "[[:xdigit:]]")]
#[lexer(skip(r"[\t-\r\p{Zs}\u{2028}\u{2029}\u{FEFF}]+", mode(..)), skip("//(?&in_line)*", mode(..)))]
// Any character of a name may be written as an escape.
#[lexer(subpattern unicode = r"\\u((?&hex){4}|\{0*((?&hex){1,5}|10(?&hex){4})\})")]
#[lexer(subpattern part = r"[$\p{ID_Continue}\u{200C}\u{200D}]|(?&unicode)")]
#[lexer(subpattern name = r"([$_\p{ID_Start}]|(?&unicode))(?&part)*")]
#[lexer(subpattern escape = r"\\([^xu]|\r\n|x(?&hex){2})|(?&unicode)")]
// A `_` stands only between two digits.
#[lexer(subpattern digits = "[0-9](_?[0-9])*", subpattern whole = "0|[1-9](_?[0-9])*")]
#[lexer(subpattern radix = "0([xX](?&hex)(_?(?&hex))*|[oO][0-7](_?[0-7])*|[bB][01](_?[01])*)")]
// Outside strict code, `017` is octal and `019` is decimal.
#[lexer(subpattern mantissa = r"((?&whole)|0[0-7]*[89][0-9]*)(\.(?&digits)?)?|\.(?&digits)")]
#[lexer(subpattern number = "(?&mantissa)([eE][+-]?(?&digits))?|(?&radix)|0[0-7]+")]
// A `/` does not end a pattern from inside a class, as in `/[/]/`.
#[lexer(subpattern open_class = r"\[([^\]\\\n\r\u{2028}\u{2029}]|\\(?&in_line))*")]
#[lexer(subpattern atom = r"[^*/\[\\\n\r\u{2028}\u{2029}]|\\(?&in_line)|(?&open_class)\]")]
#[lexer(subpattern body = r"(?&atom)((?&atom)|\*)*")]
#[lexer(subpattern regex = r"/(?&body)/[$\p{ID_Continue}]*")]
#[lexer(subpattern open_regex = r"/(?&body)?(?&open_class)?\\?")]
// A tagged template may hold any escape, so a bad one is for the parser to refuse.
#[lexer(subpattern text = r"([^`$\\]|\$+[^`$\\{]|\$*\\(?s:.))*\$*")]
pub enum JavaScript {
    #[regex(r"\A#!(?&in_line)*", trivia)] Hashbang,

    #[group(start = "/**", end = "*/", not_followed_by = "/", mode(..), trivia)]
    #[group(start = "/*", end = "*/", mode(..), skip)]
    DocComment,

    /// The tag `Name` is also on the keywords that are names in some places.
    #[regex("(?&name)")] #[lexer(tag(Name, EndsOperand))] Name,
    #[regex("#(?&name)")] #[lexer(tag(EndsOperand))] PrivateName,

    #[regex("(?&number)")]
    // Without this, `3in`, `1__0` and `0b2` would come apart into two good tokens.
    #[regex(r"(?&number)[$\p{ID_Continue}]+", priority = 1, |_| false)]
    #[lexer(tag(EndsOperand))]
    Number,

    #[regex("((?&whole)|(?&radix))n")] #[lexer(tag(EndsOperand))] BigInt,

    // A pattern is the longer match, so its group is left with the bad and the unclosed.
    #[regex(r#""([^"\\\r\n]|(?&escape))*""#)]
    #[regex(r"'([^'\\\r\n]|(?&escape))*'")]
    #[group(start = "\"", end = "\"", escape = "\\", multiline = false, |_| false)]
    #[group(start = "'", end = "'", escape = "\\", multiline = false, |_| false)]
    #[lexer(tag(EndsOperand))]
    String,

    #[regex("(?&regex)", not_after(tag::EndsOperand))]
    #[regex("(?&regex)", mode = Pattern, pop)]
    // After `}`, `await` and `yield`, a `/` that nothing closes may well divide.
    #[regex("(?&open_regex)", not_after(tag::EndsOperand, CloseBrace, Await, Yield), priority = 5, unclosed)]
    #[regex("(?&open_regex)", mode = Pattern, pop, unclosed)]
    #[lexer(tag(EndsOperand))]
    Regex,

    /// A template with no holes.
    #[regex("`(?&text)`")]
    #[regex(r"`(?&text)\\?\z", unclosed)]
    #[lexer(tag(EndsOperand))]
    Template,

    /// From the backquote to the first `${`.
    #[regex(r"`(?&text)\$\{", push = Hole)] TemplateHead,

    /// From a `}` to the next `${`.
    #[regex(r"\}(?&text)\$\{", mode = Hole)] TemplateMiddle,

    /// From the last `}` to the backquote.
    #[regex(r"\}(?&text)`", mode = Hole, pop)]
    #[regex(r"\}(?&text)\\?\z", mode = Hole, pop, priority = 3, unclosed)]
    #[lexer(tag(EndsOperand))]
    TemplateTail,

    // After a dot every word is a name, so the `/` of `a.in / 2` divides.
    #[token("break", not_after(tag::Dot))] #[lexer(tag(Keyword))] Break,
    #[token("case", not_after(tag::Dot))] #[lexer(tag(Keyword))] Case,
    #[token("catch", not_after(tag::Dot))] #[lexer(tag(Keyword))] Catch,
    #[token("class", not_after(tag::Dot))] #[lexer(tag(Keyword))] Class,
    #[token("const", not_after(tag::Dot))] #[lexer(tag(Keyword))] Const,
    #[token("continue", not_after(tag::Dot))] #[lexer(tag(Keyword))] Continue,
    #[token("debugger", not_after(tag::Dot))] #[lexer(tag(Keyword))] Debugger,
    #[token("default", not_after(tag::Dot))] #[lexer(tag(Keyword))] Default,
    #[token("delete", not_after(tag::Dot))] #[lexer(tag(Keyword))] Delete,
    #[token("do", not_after(tag::Dot))] #[lexer(tag(Keyword))] Do,
    #[token("else", not_after(tag::Dot))] #[lexer(tag(Keyword))] Else,
    #[token("enum", not_after(tag::Dot))] #[lexer(tag(Keyword))] Enum,
    #[token("export", not_after(tag::Dot))] #[lexer(tag(Keyword))] Export,
    #[token("extends", not_after(tag::Dot))] #[lexer(tag(Keyword))] Extends,
    #[token("false", not_after(tag::Dot))] #[lexer(tag(Keyword, EndsOperand))] False,
    #[token("finally", not_after(tag::Dot))] #[lexer(tag(Keyword))] Finally,
    #[token("for", not_after(tag::Dot))] #[lexer(tag(Keyword))] For,
    #[token("function", not_after(tag::Dot))] #[lexer(tag(Keyword))] Function,
    #[token("if", not_after(tag::Dot))] #[lexer(tag(Keyword))] If,
    #[token("import", not_after(tag::Dot))] #[lexer(tag(Keyword))] Import,
    #[token("in", not_after(tag::Dot))] #[lexer(tag(Keyword))] In,
    #[token("instanceof", not_after(tag::Dot))] #[lexer(tag(Keyword))] Instanceof,
    #[token("new", not_after(tag::Dot))] #[lexer(tag(Keyword))] New,
    #[token("null", not_after(tag::Dot))] #[lexer(tag(Keyword, EndsOperand))] Null,
    #[token("return", not_after(tag::Dot))] #[lexer(tag(Keyword))] Return,
    #[token("super", not_after(tag::Dot))] #[lexer(tag(Keyword, EndsOperand))] Super,
    #[token("switch", not_after(tag::Dot))] #[lexer(tag(Keyword))] Switch,
    #[token("this", not_after(tag::Dot))] #[lexer(tag(Keyword, EndsOperand))] This,
    #[token("throw", not_after(tag::Dot))] #[lexer(tag(Keyword))] Throw,
    #[token("true", not_after(tag::Dot))] #[lexer(tag(Keyword, EndsOperand))] True,
    #[token("try", not_after(tag::Dot))] #[lexer(tag(Keyword))] Try,
    #[token("typeof", not_after(tag::Dot))] #[lexer(tag(Keyword))] Typeof,
    #[token("var", not_after(tag::Dot))] #[lexer(tag(Keyword))] Var,
    #[token("void", not_after(tag::Dot))] #[lexer(tag(Keyword))] Void,
    #[token("while", not_after(tag::Dot))] #[lexer(tag(Keyword))] While,
    #[token("with", not_after(tag::Dot))] #[lexer(tag(Keyword))] With,

    // Only the parser can tell whether one of these is a keyword or a name.
    #[token("as", not_after(tag::Dot))] #[lexer(tag(Keyword, Name, EndsOperand))] As,
    #[token("async", not_after(tag::Dot))] #[lexer(tag(Keyword, Name, EndsOperand))] Async,
    #[token("await", not_after(tag::Dot))] #[lexer(tag(Keyword, Name))] Await,
    #[token("from", not_after(tag::Dot))] #[lexer(tag(Keyword, Name, EndsOperand))] From,
    #[token("get", not_after(tag::Dot))] #[lexer(tag(Keyword, Name, EndsOperand))] Get,
    #[token("let", not_after(tag::Dot))] #[lexer(tag(Keyword, Name, EndsOperand))] Let,
    #[token("of", not_after(tag::Dot))] #[lexer(tag(Keyword, Name, EndsOperand))] Of,
    #[token("set", not_after(tag::Dot))] #[lexer(tag(Keyword, Name, EndsOperand))] Set,
    #[token("static", not_after(tag::Dot))] #[lexer(tag(Keyword, Name, EndsOperand))] Static,
    #[token("using", not_after(tag::Dot))] #[lexer(tag(Keyword, Name, EndsOperand))] Using,
    #[token("yield", not_after(tag::Dot))] #[lexer(tag(Keyword, Name))] Yield,

    #[token("{")] #[token("{", mode(Hole, Braces), push = Braces)] OpenBrace,
    #[token("}")] #[token("}", mode = Braces, pop)] CloseBrace,
    #[token("(")] OpenParen,
    #[token(")")] #[lexer(tag(EndsOperand))] CloseParen,
    #[token("[")] OpenBracket,
    #[token("]")] #[lexer(tag(EndsOperand))] CloseBracket,
    #[token(".")] #[lexer(tag(Dot))] Dot,

    /// `a?.5:1` is a condition.
    #[token("?.", not_followed_by = "[0-9]")] #[lexer(tag(Dot))] QuestionDot,

    #[token("/")] #[token("/", mode = Division, pop)] Slash,
    #[token("/=")] #[token("/=", mode = Division, pop)] SlashEq,
    #[token("++")] #[lexer(tag(EndsOperand))] PlusPlus,
    #[token("--")] #[lexer(tag(EndsOperand))] MinusMinus,
    #[token("...")] Ellipsis,
    #[token(";")] Semicolon,
    #[token(",")] Comma,
    #[token(":")] Colon,
    #[token("?")] Question,
    #[token("=>")] Arrow,
    #[token("~")] Tilde,
    #[token("!")] Bang,
    #[token("=")] Eq,
    #[token("==")] EqEq,
    #[token("===")] EqEqEq,
    #[token("!=")] BangEq,
    #[token("!==")] BangEqEq,
    #[token("<")] Less,
    #[token("<=")] LessEq,
    #[token(">")] Greater,
    #[token(">=")] GreaterEq,
    #[token("+")] Plus,
    #[token("+=")] PlusEq,
    #[token("-")] Minus,
    #[token("-=")] MinusEq,
    #[token("*")] Star,
    #[token("*=")] StarEq,
    #[token("**")] StarStar,
    #[token("**=")] StarStarEq,
    #[token("%")] Percent,
    #[token("%=")] PercentEq,
    #[token("^")] Caret,
    #[token("^=")] CaretEq,
    #[token("&")] Amp,
    #[token("&=")] AmpEq,
    #[token("&&")] AmpAmp,
    #[token("&&=")] AmpAmpEq,
    #[token("|")] Pipe,
    #[token("|=")] PipeEq,
    #[token("||")] PipePipe,
    #[token("||=")] PipePipeEq,
    #[token("??")] QuestionQuestion,
    #[token("??=")] QuestionQuestionEq,
    #[token("<<")] Shl,
    #[token("<<=")] ShlEq,
    #[token(">>")] Shr,
    #[token(">>=")] ShrEq,
    #[token(">>>")] UnsignedShr,
    #[token(">>>=")] UnsignedShrEq,

    /// Most often a bad string or number, and so an operand.
    #[lexer(error, tag(EndsOperand))] Error(LexError),
    #[lexer(eof)] Eof,
}

fn unclosed(_: &mut Scanner<JavaScript>) -> Result<(), LexError> {
    Err(LexError::Unterminated)
}
