//! TOML 1.1, which includes all of 1.0.
//!
//! In `1.5 = 1.5` the same text is two keys and then a float. A value stands after `=`, which
//! `after` can test, or anywhere in an array, which is a mode. An inline table goes back to the
//! first mode.

use maxmunch::Lexer;

#[rustfmt::skip]
#[derive(Lexer, Debug, Clone, Copy, PartialEq, Eq)]
#[lexer(inspect, modes(Table, Array), unclosed = error, skip(r"[ \t]+", mode(..)))]
// Numbers.
#[lexer(subpattern digits = "[0-9](_?[0-9])*", subpattern hex = "[[:xdigit:]]")]
#[lexer(subpattern decimal = "[+-]?(0|[1-9](_?[0-9])*)")]
#[lexer(subpattern integer = "(?&decimal)|0x(?&hex)(_?(?&hex))*|0o[0-7](_?[0-7])*|0b[01](_?[01])*")]
#[lexer(subpattern exponent = "[eE][+-]?(?&digits)")]
#[lexer(subpattern float = r"(?&decimal)(\.(?&digits)(?&exponent)?|(?&exponent))|[+-]?(inf|nan)")]
// Dates and times, as in RFC 3339, but the seconds may be left out.
#[lexer(subpattern date = "[0-9]{4}-(0[1-9]|1[0-2])-(0[1-9]|[12][0-9]|3[01])")]
#[lexer(subpattern minute = "([01][0-9]|2[0-3]):[0-5][0-9]")]
#[lexer(subpattern time = r"(?&minute)(:([0-5][0-9]|60)(\.[0-9]+)?)?")]
#[lexer(subpattern date_time = "(?&date)([Tt ](?&time)([Zz]|[+-](?&minute))?)?|(?&time)")]
// All that could be meant as a value without quotes.
#[lexer(subpattern any_value = r##"[^ \t\r\n,=\[\]{}"'#]+"##)]
// An escape must give a character, so it names no surrogate and nothing past U+10FFFF.
#[lexer(subpattern bmp = "[[:xdigit:]--dD](?&hex){3}|[dD][0-7](?&hex){2}")]
#[lexer(subpattern code = "x(?&hex){2}|(u|U0000)(?&bmp)|U00(0[[:xdigit:]--0]|10)(?&hex){4}")]
#[lexer(subpattern basic = r#"[^"\\[:cntrl:]]|\t|\\([btnfre"\\]|(?&code))"#)]
#[lexer(subpattern literal = r"[^'[:cntrl:]]|\t")]
pub enum Toml {
    #[token("=")] Equals,
    #[token(".", not_after(Equals))] Dot,
    #[token(",", mode(..))] Comma,
    #[regex(r"\r?\n", mode(..))] Newline,

    /// Of an array, or of a table's header. `[[` is two of them.
    #[token("[", not_after(Equals))]
    #[token("[", after(Equals), push = Array)]
    #[token("[", mode = Array, push = Array)]
    OpenBracket,

    #[token("]")] #[token("]", mode = Array, pop)] CloseBracket,
    #[token("{", mode(..), push = Table)] OpenBrace,
    #[token("}", pop)] CloseBrace,

    #[regex(r"#[\t[:^cntrl:]]*", mode(..))]
    #[regex(r"#[^\r\n]*", mode(..), priority = 1, |_| false)]
    Comment,

    #[regex("[A-Za-z0-9_-]+", not_after(Equals))] BareKey,

    #[regex("true|false", after(Equals))] #[regex("true|false", mode = Array)] Boolean,
    #[regex("(?&float)", after(Equals))] #[regex("(?&float)", mode = Array)] Float,

    /// A date, a time, or both. Whether the month has that day is for the parser to check.
    #[regex("(?&date_time)", after(Equals))] #[regex("(?&date_time)", mode = Array)] DateTime,

    #[regex("(?&integer)", after(Equals))] #[regex("(?&integer)", mode = Array)]
    // Without these, `007`, `1.2.3` and `trueish` would come apart into good tokens.
    #[regex("(?&any_value)", after(Equals), priority = 1, |_| false)]
    #[regex("(?&any_value)", mode = Array, priority = 1, |_| false)]
    Integer,

    // A pattern is the longer match, so its group is left with the bad and the unclosed.
    #[regex(r#""(?&basic)*""#, mode(..))]
    #[group(start = "\"", end = "\"", escape = "\\", multiline = false, mode(..), |_| false)]
    BasicString,

    #[regex("'(?&literal)*'", mode(..))]
    #[group(start = "'", end = "'", multiline = false, mode(..), |_| false)]
    LiteralString,

    // The text may end in one or two quotes. A group would stop before those, so here a second
    // pattern takes the bad strings.
    #[regex(r#""""("{0,2}((?&basic)|(\\[ \t]*)?\r?\n))*"{3,5}"#, mode(..))]
    #[regex(r#""""("{0,2}([^"\\]|\\(?s:.)))*"{3,5}"#, mode(..), priority = 1, |_| false)]
    #[group(start = "\"\"\"", end = "\"\"\"", escape = "\\", mode(..))]
    MultilineBasicString,

    #[regex(r"'''('{0,2}((?&literal)|\r?\n))*'{3,5}", mode(..))]
    #[regex("'''('{0,2}[^'])*'{3,5}", mode(..), priority = 1, |_| false)]
    #[group(start = "'''", end = "'''", mode(..))]
    MultilineLiteralString,
}
