//! A bound on the work of reading a grammar's patterns, which comes before any automaton.
//!
//! A unit is what one plain node of a pattern takes in an unoptimised build: about a microsecond.

use std::cell::Cell;

use regex_syntax::ast::{self, Ast, ClassPerl, ClassPerlKind, ClassSetItem, Flag, Visitor};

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

#[derive(Clone, Copy)]
pub(super) struct Flags {
    pub(super) unicode: bool,
    pub(super) folds: bool,
}

struct Cost {
    units: usize,
    named_class: usize,
    flags: Flags,
    /// Those to go back to as each open group ends.
    outer_flags: Vec<Flags>,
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

    /// Pays for translating `ast`, starting with `flags`.
    pub(super) fn spend_on(&self, ast: &Ast, flags: Flags) -> Result<(), Problem> {
        let named_class = if self.is_text { NAMED_CLASS } else { NAMED_CLASS_AS_BYTES };
        let Ok(units) =
            ast::visit(ast, Cost { units: 0, named_class, flags, outer_flags: Vec::new() });
        self.spend(units)
    }
}

impl Cost {
    fn set(&mut self, flags: &ast::Flags) {
        let Flags { unicode, folds } = &mut self.flags;
        *unicode = flags.flag_state(Flag::Unicode).unwrap_or(*unicode);
        *folds = flags.flag_state(Flag::CaseInsensitive).unwrap_or(*folds);
    }

    fn of_named_class(&self) -> usize {
        self.named_class + if self.flags.folds { FOLDED_NAMED_CLASS } else { 0 }
    }

    /// `\d` and `\s` have a tenth of the ranges of `\w`, and no case.
    fn of_perl_class(&self, class: &ClassPerl, is_bracketed: bool) -> usize {
        match class.kind {
            _ if !self.flags.unicode => 1,
            ClassPerlKind::Word if is_bracketed => self.of_named_class(),
            ClassPerlKind::Word => self.named_class,
            ClassPerlKind::Digit | ClassPerlKind::Space => self.named_class / 10,
        }
    }
}

impl Visitor for Cost {
    type Output = usize;
    type Err = std::convert::Infallible;

    fn finish(self) -> Result<usize, Self::Err> {
        Ok(self.units)
    }

    fn visit_pre(&mut self, ast: &Ast) -> Result<(), Self::Err> {
        self.units += 1;
        match ast {
            Ast::Flags(set) => self.set(&set.flags),
            Ast::Group(group) => {
                self.outer_flags.push(self.flags);
                group.flags().into_iter().for_each(|flags| self.set(flags));
            }
            Ast::ClassUnicode(_) => self.units += self.of_named_class(),
            Ast::ClassPerl(class) => self.units += self.of_perl_class(class, false),
            _ => {}
        }
        Ok(())
    }

    fn visit_post(&mut self, ast: &Ast) -> Result<(), Self::Err> {
        if let Ast::Group(_) = ast {
            self.flags = self.outer_flags.pop().unwrap_or(self.flags);
        }
        Ok(())
    }

    fn visit_class_set_item_pre(&mut self, item: &ClassSetItem) -> Result<(), Self::Err> {
        self.units += match item {
            ClassSetItem::Unicode(_) => self.of_named_class(),
            ClassSetItem::Perl(class) => self.of_perl_class(class, true),
            ClassSetItem::Range(range) if self.flags.folds => {
                1 + (range.end.c as usize - range.start.c as usize) / FOLDED_PER_UNIT
            }
            _ => 1,
        };
        Ok(())
    }
}
