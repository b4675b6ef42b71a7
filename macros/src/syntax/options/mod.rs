//! `#[lexer(…)]` on the enum: what it can say.

mod read;

use syn::{Expr, Ident, Lifetime, Path, Type};

use super::layout::Layout;
use super::literal::Literal;
use crate::plan::FastPaths;

#[derive(Default)]
pub struct Options {
    pub subpatterns: Vec<(Ident, Literal)>,
    pub extras: Option<Type>,
    pub error: Option<Type>,
    pub error_callback: Option<Expr>,
    utf8: Option<bool>,
    /// The inner `None` is `lifetime = none`.
    pub(super) lifetime: Option<Option<Lifetime>>,
    /// `type T = Concrete`.
    pub(super) substitutions: Vec<(Ident, Type)>,
    pub runtime: Option<Path>,
    /// The derive is `Logos`, and so is the trait to implement.
    pub is_logos: bool,
    /// The derive is `Logos` under the stand-in's feature `forbid_unsafe`. No option sets this.
    pub forbids_unsafe: bool,
    pub error_extent: ErrorExtent,
    pub keeps_bom: bool,
    pub modes: Vec<Ident>,
    /// By mode: those that it inherits from.
    pub mode_parents: Vec<Vec<Ident>>,
    pub dialects: Vec<Ident>,
    pub layout: Option<Layout>,
    /// `unclosed = error`.
    pub reports_unclosed: bool,
    pub allows_unreachable: bool,
    pub max_states: Option<usize>,
    pub inspect: bool,
    /// For tests: `__without(…)` and `__steps = path`.
    pub fast_paths: FastPaths,
    pub step_counter: Option<Path>,
    /// The names of the options that have been read, to refuse a second one.
    given: Vec<String>,
    /// The names of the options with a mistake; `None` if there is no telling which was meant.
    pub(super) broken: Vec<Option<String>>,
}

/// How much text an error takes where no rule matches.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum ErrorExtent {
    #[default]
    Run,
    Char,
    Attempt,
}

impl Options {
    pub fn is_text(&self) -> bool {
        self.utf8.unwrap_or(true)
    }

    /// Whether one of the options `names` may be missing because of a mistake that has been
    /// reported. After a malformed `modes(…)`, for example, "there is no mode `Text`" is noise.
    pub fn may_lack(&self, names: &[&str]) -> bool {
        self.broken.iter().any(|name| name.as_deref().is_none_or(|name| names.contains(&name)))
    }
}
