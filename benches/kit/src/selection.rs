//! Which rows the words on a command line ask for.
//!
//! The row `json-strings` of the group `throughput` is named by either of those words, and by
//! `json-`, the start of its name up to a hyphen.

use anyhow::{Result, ensure};

/// Whether any of `words` names this row. No words at all select every row.
pub fn selects(words: &[String], group: &str, row: &str) -> bool {
    words.is_empty() || words.iter().any(|word| names(word, group, row))
}

/// Refuses a word that names none of `rows`, which are pairs of group and row.
pub fn check_words(words: &[String], rows: &[(&str, &str)]) -> Result<()> {
    for word in words {
        let is_known = rows.iter().any(|(group, row)| names(word, group, row));
        ensure!(is_known, "{word:?} names no row; --list shows the names");
    }
    Ok(())
}

fn names(word: &str, group: &str, row: &str) -> bool {
    word == group || word == row || (word.ends_with('-') && row.starts_with(word))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_row_is_named_by_its_group_itself_or_its_start() {
        for (word, expected) in
            [("speed", true), ("json-big", true), ("json-", true), ("json", false), ("c-", false)]
        {
            let words = [word.to_owned()];
            assert_eq!(selects(&words, "speed", "json-big"), expected, "{word}");
            assert_eq!(check_words(&words, &[("speed", "json-big")]).is_ok(), expected, "{word}");
        }
        assert!(selects(&[], "speed", "json-big"));
    }
}
