//! Sorting the variants by what `after` and `not_after` make of them as the previous token.
//!
//! With `after(Name, Number)` on one rule and `not_after(Name)` on another there are three
//! *contexts*: `Name`, `Number`, and all else. The first context is that of all else, and of the
//! start of the input. Each context has its own start states, so a test costs nothing as such.
//!
//! The previous item is numbered: 0 for none, then each variant, and last an `Err`.

use syn::ext::IdentExt;

use crate::collecting::CollectVec;
use crate::errors::Errors;
use crate::ids::{ContextId, Interner, VariantId};
use crate::rules::Contexts;
use crate::syntax::{Grammar, PreviousTest, Role, TokenName, did_you_mean};

pub(super) fn sort(grammar: &Grammar, errors: &mut Errors) -> Contexts {
    let eof = grammar.with_role(Role::Eof).map(|id| &grammar.variants[id.index()].previous[..]);
    let lists = grammar.rules.iter().map(|rule| &rule.options.previous[..]);
    let lists: Vec<&[PreviousTest]> = lists.chain([eof.unwrap_or_default()]).collect_vec();
    // For each list that has tests: whether each previous item passes them all.
    let passes: Vec<Option<Vec<bool>>> =
        lists.iter().map(|tests| passes(grammar, tests, errors)).collect_vec();
    let mut signatures = Interner::default();
    let mut context_of = |previous: usize| {
        let signature: Vec<bool> = passes.iter().flatten().map(|it| it[previous]).collect_vec();
        ContextId::new(signatures.intern(&signature))
    };
    let by_previous: Vec<ContextId> =
        (0..=grammar.variants.len()).map(&mut context_of).collect_vec();
    let of_error = context_of(error_place(grammar));
    let count = signatures.values.len();
    if count > ContextId::LIMIT {
        let message = format!(
            "`after` and `not_after` can tell at most {} kinds of previous token \
                 apart\nhelp: let rules share their lists, or use modes",
            ContextId::LIMIT
        );
        errors.at(lists.iter().rev().find_map(|tests| Some(&tests.last()?.keyword)), message);
        // Every rule with a test is then left out, like any other with a mistake.
        let of_variant = vec![ContextId::new(0); grammar.variants.len()];
        return Contexts {
            count: 1,
            of_variant,
            of_error: ContextId::new(0),
            of_rule: vec![None; grammar.rules.len()],
            of_eof: None,
        };
    }
    let (mut of_rule, mut place) = (Vec::new(), 0);
    for list in &passes {
        let passing = (0..count).filter(|&context| signatures.values[context][place]);
        of_rule.push(list.is_some().then(|| passing.map(ContextId::new).collect_vec()));
        place += usize::from(list.is_some());
    }
    let of_eof = of_rule.pop().flatten();
    Contexts { count, of_variant: by_previous[1..].to_vec(), of_error, of_rule, of_eof }
}

/// The previous item that an error leaves: the `error` variant if there is one, and else an `Err`.
fn error_place(grammar: &Grammar) -> usize {
    1 + grammar.with_role(Role::Error).map_or(grammar.variants.len(), VariantId::index)
}

/// Whether each previous item passes all of `tests`.
fn passes(grammar: &Grammar, tests: &[PreviousTest], errors: &mut Errors) -> Option<Vec<bool>> {
    tests.first()?;
    let (mut passes, mut is_whole) = (vec![true; 2 + grammar.variants.len()], true);
    for test in tests {
        let mut is_named = vec![false; passes.len()];
        for name in &test.tokens {
            // A variant that is called `error` keeps its name.
            if matches!(name, TokenName::Variant(it) if it == "error" && grammar.variant(it).is_none())
            {
                is_named[error_place(grammar)] = true;
                continue;
            }
            let variants = variants_named(grammar, name, errors);
            is_whole &= !variants.is_empty();
            variants.iter().for_each(|variant| is_named[1 + variant.index()] = true);
        }
        passes
            .iter_mut()
            .zip(is_named)
            .for_each(|(it, is_named)| *it &= is_named != test.is_negated);
    }
    is_whole.then_some(passes)
}

fn variants_named(grammar: &Grammar, name: &TokenName, errors: &mut Errors) -> Vec<VariantId> {
    let is_named = |&index: &usize| match name {
        TokenName::Variant(name) => grammar.variants[index].ident.unraw() == name.unraw(),
        TokenName::Tag(tag) => grammar.variants[index].has_tag(tag),
    };
    let found: Vec<_> =
        (0..grammar.variants.len()).filter(is_named).map(VariantId::new).collect_vec();
    if found.is_empty() {
        report_unknown(grammar, name, errors);
    }
    found
}

fn report_unknown(grammar: &Grammar, name: &TokenName, errors: &mut Errors) {
    let variants: Vec<String> =
        grammar.variants.iter().map(|it| it.ident.unraw().to_string()).collect_vec();
    let tags: Vec<String> = grammar.tags().iter().map(|tag| tag.unraw().to_string()).collect_vec();
    let (TokenName::Variant(ident) | TokenName::Tag(ident)) = name;
    let word = ident.unraw().to_string();
    let message = match name {
        TokenName::Variant(_) if tags.contains(&word) => {
            format!("there is no variant `{word}`\nhelp: the tag is written `tag::{word}`")
        }
        TokenName::Variant(_) => {
            format!("there is no variant `{word}`{}", did_you_mean(&word, &variants))
        }
        // The tag may stand in an attribute whose mistake has been reported.
        TokenName::Tag(_) if grammar.variants.iter().any(|variant| variant.may_lack_role) => return,
        TokenName::Tag(_) => match did_you_mean(&word, &tags) {
            hint if hint.is_empty() => {
                format!(
                    "there is no tag `{word}`\nhelp: put `#[lexer(tag({word}))]` on its variants"
                )
            }
            hint => format!("there is no tag `{word}`{hint}"),
        },
    };
    errors.at(ident, message);
}
