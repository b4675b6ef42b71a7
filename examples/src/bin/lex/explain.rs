//! Saying what is wrong with a string, comment or other token that a grammar has refused.

use std::ops::Range;

use maxmunch::{LexError, Lexer, Located, Position};

use crate::args::Language;
use crate::escape::visible;
use crate::example::Example;
use crate::report::Buffered;

/// In bytes. The longest usual escape is JSON's `\ud83d\ude00`.
const MAX_ESCAPE_LEN: usize = 32;

/// TOML's, between three quotes.
const LONG_STRING: &str = "multi-line string";

/// A better message than the error's own, and for a bad escape a closer place.
pub fn explain<T: Example>(
    language: Language,
    Located { error, span, position }: &Located<LexError>,
    (offset, buffered): Buffered<'_>,
) -> Option<Located<String>> {
    let (text, after) =
        buffered.get(span.start.checked_sub(offset)?..)?.split_at_checked(span.len())?;
    let (error, at) = match (error, language) {
        (LexError::Unterminated, _) => {
            let noun = noun(language, text)?;
            let what = if after.starts_with(['\r', '\n']) { "line" } else { "input" };
            (format!("unterminated {noun}: the {what} ends before it is closed"), 0..text.len())
        }
        (LexError::Unrecognized, Language::Toml) if text.starts_with('\r') => {
            ("a line ends in CR alone, and TOML allows only LF and CRLF".into(), 0..1)
        }
        (LexError::Unrecognized, _) => false_blank(text)?,
        (LexError::InvalidValue, Language::Csv) => stray_quote(text)?,
        (LexError::InvalidValue, Language::Toml) if text.starts_with('#') => {
            let at = text.find(|c: char| c.is_ascii_control() && c != '\t')?;
            (format!("control character `{}` in a comment", visible(&text[at..=at])), at..at + 1)
        }
        (LexError::InvalidValue, Language::Toml) if !text.starts_with(['"', '\'']) => {
            let message = "not a number, a date, a time or a boolean; a string needs quotes";
            false_blank(text).unwrap_or_else(|| (message.into(), 0..text.len()))
        }
        (LexError::InvalidValue, Language::Javascript) if !text.starts_with(['"', '\'']) => (
            "invalid number: a wrong digit, a stray `_`, or a name straight after it".into(),
            0..text.len(),
        ),
        (LexError::InvalidValue, _) => fault::<T>(text, noun(language, text)?)?,
        _ => return None,
    };
    let position = position_after(*position, &text[..at.start]);
    Some(Located { error, span: span.start + at.start..span.start + at.end, position })
}

/// What `text` set out to be, going by its first character after any prefix such as `r#`.
fn noun(language: Language, text: &str) -> Option<&'static str> {
    use Language::{C, Csv, Go, Javascript, Litil, Mysql, Rust, Sql, Toml};
    let opener = text.chars().find(|&c| !c.is_ascii_alphanumeric() && !matches!(c, '#' | '&'))?;
    Some(match (opener, language) {
        ('\\', _) => "continued line",
        ('/', Javascript) if !text.starts_with("/*") => "regular expression",
        ('`' | '}', Javascript) => "template",
        (_, Toml) if text.starts_with("\"\"\"") || text.starts_with("'''") => LONG_STRING,
        ('"', Csv) => "quoted field",
        ('/', _) => "comment",
        ('\'', C | Go | Litil | Rust) => "character literal",
        ('"', Sql) | ('`', Sql | Mysql) => "quoted name",
        ('\'' | '"' | '`' | '$', _) => "string",
        _ => return None,
    })
}

/// A no-break space or the like at either end of `text`, which the excerpt would not show.
fn false_blank(text: &str) -> Option<(String, Range<usize>)> {
    let mut characters = text.char_indices();
    let (at, blank) =
        [characters.next(), characters.next_back()].into_iter().flatten().find(|&(_, c)| {
            !c.is_ascii() && c.is_whitespace() || matches!(c, '\u{200B}' | '\u{FEFF}')
        })?;
    let code = u32::from(blank);
    let message = format!("unrecognized text: U+{code:04X} looks like a blank, but is none here");
    Some((message, at..at + blank.len_utf8()))
}

/// What is wrong with a field of CSV, and where.
fn stray_quote(field: &str) -> Option<(String, Range<usize>)> {
    let quote = field.find('"')?;
    let (what, at, neighbour) = if quote > 0 {
        let what = "quote in a field that does not start with one";
        (what, quote..quote + 1, field[..quote].chars().next_back())
    } else {
        // Inner quotes come in pairs, so the first that is alone closes the field.
        let end = field[1..].replace("\"\"", "  ").find('"')? + 2;
        ("text after a field's closing quote", end..field.len(), field[end..].chars().next())
    };
    let advice = match neighbour {
        Some(';' | '\t' | '|') => "only a comma separates fields",
        Some(' ') => "a blank beside a comma is part of the field",
        _ => "quote the whole field, and double each quote in it",
    };
    Some((format!("{what}; {advice}"), at))
}

/// The first fault in a closed literal, and its bytes.
///
/// The grammar is the judge, so that its escapes need not be listed again here. Each escape is
/// lexed alone between the literal's quotes: for `"C:\Users"` that is `"\U"`, `"\Us"` and so on.
/// If none of them is a token, the escape is bad.
fn fault<T: Example>(literal: &str, noun: &str) -> Option<(String, Range<usize>)> {
    let quote = literal.find(['\'', '"'])?;
    let body_start = quote + if noun == LONG_STRING { 3 } else { 1 };
    let (opener, closer) = (&literal[..body_start], &literal[quote..body_start]);
    let body = literal[body_start..].strip_suffix(closer)?;
    let is_good = |part: &str| {
        let alone = [opener, part, closer].concat();
        T::Lent::lexer(&alone).all(|item| item.is_ok_and(|token| T::error_in(&token).is_none()))
    };

    let mut rest = body;
    while let Some(at) = rest.find(|c: char| c == '\\' || c.is_ascii_control()) {
        rest = &rest[at..];
        let is_escape = rest.starts_with('\\');
        let mut lens = 1..=match rest.as_bytes() {
            [b'\\', ..] => MAX_ESCAPE_LEN,
            [b'\r', b'\n', ..] => 2,
            _ => 1,
        };
        if let Some(len) = lens.find(|&len| rest.get(..len).is_some_and(is_good)) {
            rest = &rest[len..];
            continue;
        }
        let start = body_start + body.len() - rest.len();
        let bad = if is_escape { attempted_escape(rest) } else { &rest[..1] };
        let what = if is_escape { "invalid escape" } else { "unescaped control character" };
        return Some((format!("{what} `{}` in a {noun}", visible(bad)), start..start + bad.len()));
    }
    let message = match (body.is_empty(), noun) {
        (true, _) => format!("empty {noun}"),
        (false, "character literal") => format!("more than one character in a {noun}"),
        (false, _) => format!("invalid {noun}"),
    };
    Some((message, 0..literal.len()))
}

/// The backslash at the start of `text`, the next character, and any digits that go with that.
fn attempted_escape(text: &str) -> &str {
    let Some(letter) = text[1..].chars().next() else { return text };
    let digits = match letter {
        'u' | 'U' | 'x' | '0'..='9' => {
            text[2..].bytes().take(8).take_while(u8::is_ascii_hexdigit).count()
        }
        _ => 0,
    };
    &text[..1 + letter.len_utf8() + digits]
}

fn position_after(start: Position, text: &str) -> Position {
    let Some(last_break) = text.rfind(['\r', '\n']) else {
        return Position { column: start.column + text.chars().count(), ..start };
    };
    let breaks = text.matches(['\r', '\n']).count() - text.matches("\r\n").count();
    Position { line: start.line + breaks, column: text[last_break..].chars().count() }
}
