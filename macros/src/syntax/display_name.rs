//! What a variant is called in messages, unless it has a `name`.

use syn::Ident;
use syn::ext::IdentExt;

use super::rule::{Matcher, Rule};
use crate::collecting::CollectVec;

/// The literal in backquotes, if the variant matches only that one and it can be seen.
pub(super) fn quoted_literal(rules: &[Rule], literals: &[Vec<u8>]) -> Option<String> {
    let all_literal = rules.iter().all(|rule| matches!(rule.matcher, Matcher::Token(_)));
    let [only] = literals else { return None };
    let text = std::str::from_utf8(only).ok()?;
    (all_literal && !text.contains(char::is_control)).then(|| format!("`{text}`"))
}

/// `WholeNumber` as `whole number`, and `HTMLTag` as `html tag`.
pub fn in_words(ident: &Ident) -> String {
    let letters: Vec<char> = ident.unraw().to_string().chars().collect_vec();
    let mut words = String::new();
    for (index, &letter) in letters.iter().enumerate() {
        let after_lower = index > 0 && !letters[index - 1].is_uppercase();
        let before_lower = letters.get(index + 1).is_some_and(|next| next.is_lowercase());
        if letter == '_' || (letter.is_uppercase() && (after_lower || before_lower)) {
            words.push(' ');
        }
        words.extend(letter.to_lowercase().filter(|&letter| letter != '_'));
    }
    words.split_whitespace().collect_vec().join(" ")
}
