//! When a piece of a batch is a whole token. The runtime's `BatchPlan` says what each part means.
//!
//! A batch cuts text into *pieces* by bitmaps alone: runs of name bytes, operators, numbers and so
//! on. A piece that may not be a token is *doubtful*, and the runtime runs the arms on it.
//!
//! Every proof here has one form. It finds the states that the DFA can be in after a kind of piece,
//! and checks that they all accept one action. It then lists the bytes before which one of them
//! would not stop, and the runtime doubts the piece there. In Rust a name ends in the state for
//! names or in one for a prefix such as `r`. All accept a name, and some go on before `"`, `'` or
//! `#`. So `ab` is a token in `ab+`, and doubtful in `ab"`.
//!
//! The end of the input needs no proof, as the last piece of a batch is always doubtful.

mod literals;
mod names;
mod operators;

pub use literals::{Numbers, Strings};
pub use names::{NamePlace, WideNames};

use super::byte_set::ByteSet;
use super::comments::{Closer, Comment};
use super::edges::Edges;
use super::hash::HashTable;
use super::keywords::{Keyword, Keywords};
use super::prover::Prover;
use super::window::Window;
use super::{Chosen, blanks};
use crate::ids::ActionId;
use crate::rules::RuleSet;

/// Each set but `contextual` has all of the bytes over 127, or none.
pub struct Batch {
    pub blanks: ByteSet,
    pub keeps_line_starts: bool,
    pub names: ByteSet,
    pub spaces: ByteSet,
    pub operators: Neighbours,
    pub irregular: ByteSet,
    pub after_names: ByteSet,
    pub doubtful: Neighbours,
    pub numbers: Option<Numbers>,
    pub strings: Option<Strings>,
    pub line_comment: Option<Comment>,
    pub block_comment: Option<Comment>,
    pub wide_names: Option<WideNames>,
    pub contextual: ByteSet,
    /// By first byte.
    pub actions: Vec<ActionId>,
    pub texts: Option<HashTable>,
    /// By first byte: bit `n - 1` is set if a piece of `n` bytes is looked up in `texts`. The top
    /// bit stands for all greater lengths too.
    pub hashed_lengths: Vec<u16>,
}

/// Any byte of the first set, directly before any of the second.
#[derive(Clone, PartialEq, Eq)]
pub struct Neighbours(pub ByteSet, pub ByteSet);

impl Neighbours {
    pub(super) const EMPTY: Self = Self(ByteSet::EMPTY, ByteSet::EMPTY);

    fn add(&mut self, first: u8, seconds: &ByteSet) {
        if !seconds.is_empty() {
            self.0.insert(first);
            self.1.add_all(seconds);
        }
    }
}

impl Batch {
    pub(super) fn new(rules: &RuleSet, edges: &Edges<'_>, window: Option<&Window>) -> Chosen<Self> {
        if edges.keywords.is_some_and(|keywords| !keywords.conditions.is_empty()) {
            return Err("keywords depend on what stands around them");
        }
        let blanks = window.map_or_else(|| blanks::anywhere(edges).ok(), |it| it.blanks.clone());
        // Every byte is irregular until a proof gives it a kind of piece.
        let mut batch = Self {
            irregular: (0..=u8::MAX).collect(),
            blanks: blanks.unwrap_or(ByteSet::EMPTY),
            keeps_line_starts: window.is_some_and(|window| window.keeps_line_starts),
            names: window.map_or(ByteSet::EMPTY, |window| window.names.clone()),
            spaces: ByteSet::EMPTY,
            operators: Neighbours::EMPTY,
            after_names: ByteSet::EMPTY,
            doubtful: Neighbours::EMPTY,
            numbers: None,
            strings: None,
            line_comment: None,
            block_comment: None,
            wide_names: None,
            contextual: ByteSet::EMPTY,
            actions: vec![ActionId::UNDECIDED; 256],
            texts: None,
            hashed_lengths: vec![0; 256],
        };
        // A byte grammar may skip only some of the bytes over 127, which batches cannot tell apart.
        batch.blanks.remove_all(&ByteSet::NON_ASCII);
        batch.irregular.remove_all(&batch.blanks);
        let prover = Prover::new(rules, edges);
        batch.add_names(&prover);
        if window.is_some_and(|it| !it.before.is_empty()) && batch.irregular.contains(b'z') {
            return Err("names depend on the character before them");
        }
        batch.add_spaces(&prover);
        match window {
            Some(window) => batch.add_comments(&window.comments),
            None => batch.add_strings(&prover),
        }
        batch.add_operators(&prover);
        batch.add_numbers(&prover);
        if window.is_none() && batch.strings.is_none() && batch.numbers.is_none() {
            return Err("it has no names, decimal numbers or plain strings");
        }
        if let Some(keywords) = edges.keywords {
            batch.add_keywords(keywords);
        }
        batch.texts = batch.texts.map(HashTable::narrowed);
        batch.share_classes();
        batch.contextual = prover.contextual();
        Ok(batch)
    }

    /// Makes the pieces that start with `first` tokens.
    fn admit(&mut self, first: u8, action: ActionId) {
        self.irregular.remove(first);
        self.actions[usize::from(first)] = action;
    }

    /// Keeps the first of each kind that the runtime can find by carrying bits.
    fn add_comments(&mut self, comments: &[Comment]) {
        for comment in
            comments.iter().filter(|comment| comment.action == ActionId::SKIP && !comment.may_fail)
        {
            let kind = match (&comment.opener[..], &comment.closer) {
                (_, Closer::LineBreak(breaks)) if !breaks.contains(0x80) => &mut self.line_comment,
                // A closer that is a name's byte would hide a number after it.
                ([_, _], &Closer::Pair([one, other]))
                    if one != other && !self.names.contains(one) && !self.names.contains(other) =>
                {
                    &mut self.block_comment
                }
                _ => continue,
            };
            kind.get_or_insert_with(|| comment.clone());
        }
    }

    /// Has a piece looked up only if some keyword has its first byte and its length.
    fn add_keywords(&mut self, keywords: &Keywords) {
        for Keyword { text, .. } in keywords.table.keywords().chain(&keywords.long) {
            let lower = text[0].to_ascii_lowercase();
            for first in [text[0], if keywords.table.ignores_case { lower } else { text[0] }] {
                self.hashed_lengths[usize::from(first)] |= 1 << (text.len() - 1).min(15);
            }
        }
    }

    /// Widens `after_names` and the numbers' `after` to all irregular bytes, where they are a part
    /// of those. The runtime then computes one bitmap for the three. Doubting more is always safe,
    /// and costs little: a name or a number is seldom directly before an irregular byte.
    fn share_classes(&mut self) {
        if self.names.iter().any(|byte| self.irregular.contains(byte)) {
            return;
        }
        let after_numbers = self.numbers.as_mut().map(|numbers| &mut numbers.after);
        for class in after_numbers.into_iter().chain([&mut self.after_names]) {
            let mut others = class.clone();
            others.remove_all(&self.irregular);
            if others.is_empty() && !class.is_empty() {
                class.clone_from(&self.irregular);
            }
        }
    }
}
