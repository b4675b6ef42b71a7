//! What editors and formatters rely on: `relex`, `resume` and `pieces`.

use std::fmt::Debug;

use fastrand::Rng;
use maxmunch::{LexError, Lexer, Piece, Relexed, Span, TokenList};
use maxmunch_examples::{
    c, csv, go, javascript, json, litil, msl, mysql, python, rust, sql, template, toml,
};
use maxmunch_oracle::seeds;

use crate::common::{Example, NOISE, jumble, mangle, sample};

/// Replaces a few characters, usually, with noise or with a run of `sample`.
fn random_edit(rng: &mut Rng, text: &str, sample: &str) -> (Span, String) {
    let boundary = |text: &str, at| {
        (at..text.len()).find(|&at| text.is_char_boundary(at)).unwrap_or(text.len())
    };
    let start = boundary(text, rng.usize(..=text.len()));
    let len = [0, 0, 1, 2, rng.usize(..100)][rng.usize(..5)];
    let from = boundary(sample, rng.usize(..sample.len()));
    let typed = match rng.usize(..3) {
        0 => sample[from..].chars().take(rng.usize(..60)).collect(),
        _ => jumble(rng, NOISE, 2),
    };
    (start..boundary(text, start + len), typed)
}

type Items<T> = Vec<(Result<T, LexError>, Span)>;

/// Outside `inserted`, the new items must be the old ones, moved by `growth` if they come after.
#[track_caller]
fn assert_only_shifted<T: PartialEq + Debug + Clone>(
    old: &Items<T>,
    new: &Items<T>,
    relexed: &Relexed,
    growth: isize,
) {
    let shift = |offset: usize| offset.checked_add_signed(growth).unwrap();
    let after = old[relexed.removed.end..].iter();
    let after: Items<T> =
        after.map(|(item, span)| (item.clone(), shift(span.start)..shift(span.end))).collect();
    assert_eq!(new[..relexed.inserted.start], old[..relexed.removed.start]);
    assert_eq!(new[relexed.inserted.end..], after);
}

fn assert_relex_agrees<T>(language: &str)
where
    T: for<'s> Lexer<'s, Source = str, Error = LexError, Extras: Default + Clone + PartialEq>
        + Debug
        + Clone
        + PartialEq,
{
    let items = |list: &TokenList<T>| -> Items<T> {
        list.iter().map(|(item, span)| (item.clone(), span)).collect()
    };
    let sample = sample(language);
    let (mut kept_starts, mut kept_ends) = (0, 0);
    for seed in seeds(100) {
        let rng = &mut Rng::with_seed(seed);
        // Long enough for the list to have saved several states.
        let mut text = sample.repeat(1200 / sample.len() + 1);
        let mut list = TokenList::<T>::new(&text);
        let mut old = items(&list);
        for _ in 0..20 {
            let (replaced, typed) = random_edit(rng, &text, &sample);
            text.replace_range(replaced.clone(), &typed);
            let relexed = list.relex(&text, replaced.clone(), typed.len());
            let new = items(&list);
            assert_eq!(
                new,
                items(&TokenList::<T>::new(&text)),
                "{typed:?} at {replaced:?} in {text:?}"
            );
            assert_only_shifted(
                &old,
                &new,
                &relexed,
                typed.len() as isize - replaced.len() as isize,
            );
            kept_starts += usize::from(relexed.removed.start > 0);
            kept_ends += usize::from(relexed.removed.end < old.len());
            old = new;
        }
    }
    // Lexing everything again would pass the rest of this test.
    assert!(kept_starts > 200 && kept_ends > 200, "{kept_starts} starts and {kept_ends} ends kept");
}

fn assert_resumes<'s, T: Example<'s, Extras: Clone> + PartialEq>(source: &'s str) {
    let expected: Vec<_> = T::lexer(source).tokens().collect();
    let mut scanner = T::lexer(source);
    for taken in 1..=expected.len() {
        scanner.next();
        let fresh = T::lexer_with_extras(source, scanner.extras.clone());
        let rest: Vec<_> = fresh.resume(scanner.span().end, &scanner.state()).tokens().collect();
        assert_eq!(rest, expected[taken..], "after {taken} items of {source:?}");
    }
}

fn assert_pieces_tile<'s, T: Example<'s> + PartialEq>(source: &'s str) {
    let (mut rebuilt, mut items) = (String::new(), Vec::new());
    for (piece, span) in T::lexer(source).pieces() {
        assert_eq!(span.start, rebuilt.len(), "in {source:?}");
        rebuilt += &source[span.clone()];
        match piece {
            Piece::Token(token) => items.push((Ok(token), span)),
            Piece::Error(error) => items.push((Err(error), span)),
            Piece::Skipped(_) => {}
        }
    }
    assert_eq!(rebuilt, source);
    assert_eq!(items, T::lexer(source).spanned().collect::<Vec<_>>(), "in {source:?}");
}

fn inputs(language: &str) -> impl Iterator<Item = String> {
    let sample = sample(language);
    [sample.clone(), format!("\u{FEFF}{sample}")]
        .into_iter()
        .chain(seeds(40).map(move |seed| mangle(&mut Rng::with_seed(seed), &sample)))
}

/// A module of this name, with a test for each grammar.
macro_rules! for_each_grammar {
    ($name:ident, $check:ident, $($language:ident :: $grammar:ident),*) => {
        mod $name {$(
            #[test]
            fn $language() {
                for source in super::inputs(stringify!($language)) {
                    super::$check::<super::$language::$grammar>(&source);
                }
            }
        )*}
    };
    ($name:ident, $check:ident) => {
        for_each_grammar! {
            $name, $check, c::C, csv::Csv, go::Go, javascript::JavaScript, json::Json, litil::Litil,
            msl::Msl, mysql::MySql, python::Python, rust::Rust, sql::Sql, template::Template,
            toml::Toml
        }
    };
}

for_each_grammar!(resuming_after_any_item_gives_the_same_rest, assert_resumes);
for_each_grammar!(pieces_are_the_items_and_all_between_them, assert_pieces_tile);

macro_rules! relex_agrees {
    ($($language:ident :: $grammar:ident),*) => {
        mod relex_agrees_with_a_fresh_list {$(
            #[test]
            fn $language() {
                super::assert_relex_agrees::<super::$language::$grammar>(stringify!($language));
            }
        )*}
    };
}

// The tokens of the others borrow their text, which an edit changes.
relex_agrees! {
    c::C, csv::Csv, go::Go, javascript::JavaScript, msl::Msl, mysql::MySql, python::Python,
    rust::Rust, sql::Sql, toml::Toml
}
