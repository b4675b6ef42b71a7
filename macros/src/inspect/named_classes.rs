//! The Unicode classes that a grammar's patterns mention, from which labels take their words.

use regex_syntax::hir::{Class, HirKind};

use crate::collecting::CollectVec;
use crate::ids::Interner;
use crate::pattern::CharSet;

/// Each further name slows the search for every label.
const MOST_NAMES: usize = 16;

/// Each class with its name: `\p{Greek}+` gives `Greek`, and `\D` gives `\d`.
pub fn named_classes(patterns: &[String]) -> Vec<(String, CharSet)> {
    let mut mentioned = Interner::default();
    for pattern in patterns {
        find_named_classes(pattern, &mut mentioned);
    }
    mentioned.values.iter().filter_map(|it| named(it)).take(MOST_NAMES).collect_vec()
}

/// Finds `\p{…}`, `\d`, `\s` and `\w`, however they are negated or implied.
fn find_named_classes(pattern: &str, found: &mut Interner<String>) {
    let mut letters = pattern.chars();
    while letters.any(|letter| letter == '\\') {
        let class = match letters.next().map(|letter| letter.to_ascii_lowercase()) {
            Some(letter @ ('d' | 's' | 'w')) => format!("\\{letter}"),
            Some('b' | '<' | '>') => r"\w".to_owned(),
            Some('p') => match letters.as_str().strip_prefix('{').and_then(|it| it.split_once('}'))
            {
                Some((name, _)) => format!("\\p{{{name}}}"),
                None => format!("\\p{{{}}}", letters.next().unwrap_or_default()),
            },
            _ => continue,
        };
        found.intern(&class);
    }
}

/// `\p{Greek}` is called `Greek`; a short name such as `L` could be read as a character.
fn named(class: &str) -> Option<(String, CharSet)> {
    let HirKind::Class(Class::Unicode(set)) = regex_syntax::parse(class).ok()?.into_kind() else {
        return None;
    };
    let class: String = class.chars().filter(char::is_ascii_graphic).collect();
    let bare = class.strip_prefix(r"\p{").and_then(|rest| rest.strip_suffix('}'));
    let name = bare.filter(|name| name.len() > 2).unwrap_or(&class).to_owned();
    Some((name, CharSet::new(set.iter().map(|range| (range.start().into(), range.end().into())))))
}
