//! The default priority of a rule, as logos works it out.
//!
//! | rule | 0.16 | 0.13 |
//! |---|--:|--:|
//! | `#[token("é")]` | 4, from its bytes | 4 |
//! | `#[regex("é")]` | 2, from its characters | 2 |
//! | `#[regex("a[0-9]+")]` | 4 | 3, as a class counts 1 |
//! | `#[token("if", ignore(case))]` | 4 | 2, as each letter is a class |
//!
//! The priority of 0.16 decides. Where it leaves a tie, the grammar may have been written for 0.13,
//! and the priority of that version settles it.

use regex_syntax::ast::{Ast, Flag, RepetitionKind, RepetitionRange};
use regex_syntax::hir::{Hir, HirKind};

use crate::pattern::{Case, Text};

#[derive(Clone, Copy)]
pub struct Priorities {
    /// In logos 0.16.
    pub current: usize,
    /// In logos 0.13.
    pub oldest: usize,
}

impl Priorities {
    pub fn of_literal(text: &Text, case: Case) -> Self {
        let current = 2 * text.bytes().len();
        let oldest = match (text, case) {
            (Text::Str(text), Case::Ignored) => {
                text.chars().map(|it| oldest_of_char(it, true)).sum()
            }
            _ => current,
        };
        Self { current, oldest }
    }

    pub fn of_regex(ast: &Ast, hir: &Hir, case: Case) -> Self {
        Self { current: current(hir), oldest: oldest(ast, &mut (case == Case::Ignored)) }
    }
}

fn current(hir: &Hir) -> usize {
    match hir.kind() {
        HirKind::Empty | HirKind::Look(_) => 0,
        HirKind::Literal(literal) => {
            2 * str::from_utf8(&literal.0).map_or(literal.0.len(), |it| it.chars().count())
        }
        HirKind::Class(_) => 2,
        HirKind::Capture(capture) => current(&capture.sub),
        HirKind::Repetition(repetition) => {
            current(&repetition.sub).saturating_mul(repetition.min as usize)
        }
        HirKind::Concat(parts) => parts.iter().map(current).fold(0, usize::saturating_add),
        HirKind::Alternation(choices) => choices.iter().map(current).min().unwrap_or(0),
    }
}

/// This reads the syntax tree, since 0.13 told `a|b` from `[ab]`. `folds` is the flag `i`, which a
/// `(?i)` sets for the rest of its group.
fn oldest(ast: &Ast, folds: &mut bool) -> usize {
    match ast {
        Ast::Empty(_) | Ast::Assertion(_) => 0,
        Ast::Flags(set) => {
            *folds = set.flags.flag_state(Flag::CaseInsensitive).unwrap_or(*folds);
            0
        }
        Ast::Literal(literal) => oldest_of_char(literal.c, *folds),
        Ast::Dot(_) | Ast::ClassUnicode(_) | Ast::ClassPerl(_) | Ast::ClassBracketed(_) => 1,
        Ast::Group(group) => {
            let flag = group.flags().and_then(|flags| flags.flag_state(Flag::CaseInsensitive));
            oldest(&group.ast, &mut flag.unwrap_or(*folds))
        }
        Ast::Repetition(repetition) => {
            use RepetitionRange::{AtLeast, Bounded, Exactly};
            let fewest = match repetition.op.kind {
                RepetitionKind::ZeroOrOne | RepetitionKind::ZeroOrMore => 0,
                RepetitionKind::OneOrMore => 1,
                RepetitionKind::Range(Exactly(count) | AtLeast(count) | Bounded(count, _)) => count,
            };
            oldest(&repetition.ast, folds).saturating_mul(fewest as usize)
        }
        Ast::Concat(concat) => {
            concat.asts.iter().map(|it| oldest(it, folds)).fold(0, usize::saturating_add)
        }
        Ast::Alternation(choices) => {
            choices.asts.iter().map(|it| oldest(it, folds)).min().unwrap_or(0)
        }
    }
}

fn oldest_of_char(letter: char, folds: bool) -> usize {
    if folds && (letter.is_lowercase() || letter.is_uppercase()) { 1 } else { 2 }
}
