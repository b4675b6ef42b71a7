//! Keeping the input's control characters away from the terminal.

use std::io::{self, Write};

/// Whether `character` could move the cursor, break a line or reorder the text around it.
pub fn is_hidden(character: char) -> bool {
    character.is_control()
        || matches!(
            character,
            '\u{61C}' | '\u{200E}' | '\u{200F}' | '\u{2028}'..='\u{202E}' | '\u{2066}'..='\u{2069}'
        )
}

/// `text` with its hidden characters escaped.
pub fn visible(text: &str) -> String {
    let mut shown = String::with_capacity(text.len());
    for character in text.chars() {
        if is_hidden(character) {
            shown.extend(character.escape_default());
        } else {
            shown.push(character);
        }
    }
    shown
}

/// Writes `text` as a JSON string that has no hidden characters.
pub fn write_quoted(output: &mut impl Write, text: &str) -> io::Result<()> {
    output.write_all(b"\"")?;
    let mut written = 0;
    for (at, character) in text.char_indices() {
        let short: Option<&[u8]> = match character {
            '"' => Some(br#"\""#),
            '\\' => Some(br"\\"),
            ' '..='~' => continue,
            '\n' => Some(br"\n"),
            '\r' => Some(br"\r"),
            '\t' => Some(br"\t"),
            _ if is_hidden(character) => None,
            _ => continue,
        };
        output.write_all(&text.as_bytes()[written..at])?;
        match short {
            Some(escape) => output.write_all(escape)?,
            None => write!(output, "\\u{:04x}", u32::from(character))?,
        }
        written = at + character.len_utf8();
    }
    output.write_all(&text.as_bytes()[written..])?;
    output.write_all(b"\"")
}
