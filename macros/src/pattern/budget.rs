//! A bound on the work of reading a grammar's patterns, which comes before any automaton.
//!
//! A unit is what one plain node of a pattern takes in an unoptimised build: about a microsecond.

use std::cell::Cell;

use regex_syntax::ast::{self, Ast, ClassSetItem, Flag, Visitor};

use super::Problem;

const UNITS_PER_STATE: usize = 64;
const NAMED_CLASS: usize = 200;
/// In a byte grammar a named class becomes hundreds of UTF-8 sequences.
const NAMED_CLASS_AS_BYTES: usize = 2500;
/// Ignoring case goes through a class one character at a time.
const FOLDED_PER_UNIT: usize = 16;
const FOLDED_NAMED_CLASS: usize = 4000;

pub(super) struct Budget {
    /// `None` once it has run out.
    left: Cell<Option<usize>>,
    is_text: bool,
}

struct Cost {
    units: usize,
    named_class: usize,
    folds: bool,
}

impl Budget {
    pub(super) fn new(is_text: bool, max_states: usize) -> Self {
        Self { left: Cell::new(Some(max_states.saturating_mul(UNITS_PER_STATE))), is_text }
    }

    pub(super) fn spend(&self, units: usize) -> Result<(), Problem> {
        let left = self.left.get().ok_or(Problem::Reported)?.checked_sub(units);
        self.left.set(left);
        left.map(drop).ok_or(Problem::TooCostly)
    }

    /// Pays for translating `ast`, which `folds` case from the start or not.
    pub(super) fn spend_on(&self, ast: &Ast, folds: bool) -> Result<(), Problem> {
        let named_class = if self.is_text { NAMED_CLASS } else { NAMED_CLASS_AS_BYTES };
        let Ok(units) = ast::visit(ast, Cost { units: 0, named_class, folds });
        self.spend(units)
    }
}

impl Cost {
    fn of_unicode_class(&self) -> usize {
        self.named_class + if self.folds { FOLDED_NAMED_CLASS } else { 0 }
    }
}

impl Visitor for Cost {
    type Output = usize;
    type Err = std::convert::Infallible;

    fn finish(self) -> Result<usize, Self::Err> {
        Ok(self.units)
    }

    fn visit_pre(&mut self, ast: &Ast) -> Result<(), Self::Err> {
        let flags = match ast {
            Ast::Flags(set) => Some(&set.flags),
            Ast::Group(group) => group.flags(),
            _ => None,
        };
        self.folds |= flags.and_then(|it| it.flag_state(Flag::CaseInsensitive)) == Some(true);
        self.units += match ast {
            Ast::ClassUnicode(_) => self.of_unicode_class(),
            Ast::ClassPerl(_) => self.named_class,
            _ => 1,
        };
        Ok(())
    }

    fn visit_class_set_item_pre(&mut self, item: &ClassSetItem) -> Result<(), Self::Err> {
        self.units += match item {
            ClassSetItem::Unicode(_) | ClassSetItem::Perl(_) => self.of_unicode_class(),
            ClassSetItem::Range(range) if self.folds => {
                1 + (range.end.c as usize - range.start.c as usize) / FOLDED_PER_UNIT
            }
            _ => 1,
        };
        Ok(())
    }
}
