//! Writing a character or a range of them so that it can be read: `a-z`, `space`, `U+212A`.

pub fn range(low: u32, high: u32, is_text: bool) -> String {
    const SPACE: u32 = b' ' as u32;
    let is_punctuation = |code: u32| u8::try_from(code).is_ok_and(|it| it.is_ascii_punctuation());
    // Few know what lies between two marks of punctuation.
    let is_short = high < 0x80 && high - low < 32;
    if low == high {
        character(low, is_text)
    } else if high - low == 1 || low == SPACE || (is_short && is_punctuation(low)) {
        format!("{} {}", character(low, is_text), range(low + 1, high, is_text))
    } else if high == SPACE || (is_short && is_punctuation(high)) {
        format!("{} {}", range(low, high - 1, is_text), character(high, is_text))
    } else {
        format!("{}-{}", character(low, is_text), character(high, is_text))
    }
}

fn character(code: u32, is_text: bool) -> String {
    match char::from_u32(code) {
        Some(' ') => "space".to_owned(),
        Some(letter @ ('\t' | '\n' | '\r')) => letter.escape_debug().to_string(),
        Some(letter @ '!'..='~') => letter.to_string(),
        _ if code < 0x80 || !is_text => format!("\\x{code:02X}"),
        // The Kelvin sign, which `k` folds to, looks like a `K`.
        Some(letter) if letter.escape_debug().len() == 1 && !matches!(letter, '\u{212A}' | '…') => {
            letter.to_string()
        }
        _ => format!("U+{code:04X}"),
    }
}
