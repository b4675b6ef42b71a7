//! The DFA for a group's `end_regex`, which the runtime tries at each place in the group.
//!
//! It has two start states. From the first it reads the closer, or its head up to the tag. The
//! runtime compares the tag itself, and reads the tail from the second.

use std::rc::Rc;

use super::{Alphabet, Automaton, Dfa, Finder, Unfindable, rereading};
use crate::collecting::{CollectVec, PushAll};
use crate::ids::{ActionId, ClassId, ContextId, ModeId, StateId};
use crate::pattern::Node;
use crate::rules::{Closer, Contexts, Inheritance, Rule, RuleSet};

/// The bits of what a state accepts, as in the runtime's `EndPattern`.
pub(super) const CLOSES: usize = 1;
pub(super) const TAG_FOLLOWS: usize = 2;

/// What stands for a byte of a stream that could not be decoded, and reads as U+FFFD.
const STAND_IN: u8 = 0x1A;

pub(super) struct CloserDfa<'a> {
    pub closer: &'a Closer,
    pub alphabet: Alphabet,
    pub dfa: Dfa<ActionId>,
}

pub(super) fn finder(
    grammar: &RuleSet,
    without_tag: &Rc<Node>,
    closer: &Closer,
    max_states: usize,
) -> Result<Finder, Unfindable> {
    let rule = |pattern: &Node, mode, bit| Rule {
        modes: vec![ModeId::new(mode)],
        action: ActionId::new(bit),
        ..Rule::alone(&Rc::new(pattern.clone()))
    };
    let mut rules = vec![rule(without_tag, 0, CLOSES)];
    if let Some(around) = &closer.around_tag {
        rules.push_all([rule(&around.head, 0, TAG_FOLLOWS), rule(&around.tail, 1, CLOSES)]);
    }
    let apart = std::slice::from_ref(&closer.tag_characters);
    let automaton = Automaton::new(&with_two_modes(grammar), &rules, apart, max_states)
        .map_err(|it| Unfindable::TooLarge(it.limit))?;
    let bits = |verdict| {
        let matching = automaton.verdict(verdict).iter();
        ActionId::new(matching.fold(0, |bits, id| bits | rules[id.index()].action.index()))
    };
    let dfa = automaton.dfa.relabelled(&bits).minimized();
    let built = CloserDfa { closer, alphabet: automaton.alphabet, dfa };
    if built.can_be_empty() {
        return Err(Unfindable::EmptyCloser);
    } else if !built.can_close() {
        return Err(Unfindable::NeverCloses);
    }
    rereading::check(&built, max_states)?;
    let plain_bytes = built.plain_bytes();
    let CloserDfa { alphabet, dfa, .. } = built;
    Ok(Finder { alphabet, dfa, operations: Vec::new(), rows: 0, plain_bytes })
}

/// A grammar with the same sets of characters, two modes and one context.
fn with_two_modes(grammar: &RuleSet) -> RuleSet {
    RuleSet {
        is_text: grammar.is_text,
        sets: grammar.sets.clone(),
        look_aheads: Vec::new(),
        contexts: Contexts {
            count: 1,
            of_variant: Vec::new(),
            of_error: ContextId::new(0),
            of_rule: Vec::new(),
            of_eof: None,
        },
        rules: Vec::new(),
        effects: Vec::new(),
        variant_count: 0,
        captures: Vec::new(),
        searches: Vec::new(),
        mode_names: vec![String::new(); 2],
        modes_per_dialect: 2,
        inheritance: Inheritance::default(),
    }
}

impl CloserDfa<'_> {
    /// Where an attempt starts. There is always a character before it, as no opener is empty.
    pub fn start(&self, previous: ClassId) -> StateId {
        self.dfa.starts(ModeId::INITIAL, ContextId::new(0))[previous.index()]
    }

    pub fn tail_start(&self, previous: ClassId) -> StateId {
        self.dfa.starts(ModeId::new(1), ContextId::new(0))[previous.index()]
    }

    pub fn accepts(&self, state: StateId, next: ClassId, bit: usize) -> bool {
        self.dfa.accept(state, next).is_some_and(|bits| bits.index() & bit != 0)
    }

    pub fn is_in_tag(&self, class: ClassId) -> bool {
        self.alphabet.characters(class).without(&self.closer.tag_characters).ranges().is_empty()
    }

    /// Whether it can be empty before the end of the input.
    fn can_be_empty(&self) -> bool {
        let is_empty = |previous, next| {
            self.accepts(self.start(previous), next, CLOSES)
                || self.closer.tag_may_be_empty
                    && self.accepts(self.start(previous), next, TAG_FOLLOWS)
                    && self.accepts(self.tail_start(previous), next, CLOSES)
        };
        self.alphabet.classes().any(|it| self.alphabet.classes().any(|next| is_empty(it, next)))
    }

    fn can_close(&self) -> bool {
        // An escape of one character hides every closer that starts with it.
        let is_escape = |class: ClassId| match (
            self.closer.escape.as_deref(),
            self.alphabet.characters(class).ranges(),
        ) {
            (Some([spellings]), &[(low, high)]) if low == high && low < 0x80 => {
                spellings.contains(&vec![low as u8])
            }
            _ => false,
        };
        let ends_input =
            |previous| self.accepts(self.start(previous), self.alphabet.end_of_input(), CLOSES);
        self.alphabet
            .classes()
            .any(|class| ends_input(class) || !is_escape(class) && self.can_start_with(class))
    }

    fn can_start(&self, previous: ClassId, first: ClassId) -> bool {
        let start = self.start(previous);
        self.dfa.step(start, first) != StateId::DEAD
            || self.accepts(start, first, TAG_FOLLOWS)
                && (self.closer.tag_may_be_empty || self.is_in_tag(first))
    }

    fn can_start_with(&self, first: ClassId) -> bool {
        self.alphabet.classes().any(|previous| self.can_start(previous, first))
    }

    fn can_start_after(&self, previous: ClassId) -> bool {
        self.alphabet.classes().any(|first| self.can_start(previous, first))
    }

    /// The runtime looks only at the other bytes, and just after them. So these are either those
    /// with which no closer starts, or those after which none does: for `(?m)^ *{}`, all but LF.
    fn plain_bytes(&self) -> Vec<u8> {
        let escapes = self.closer.escape.iter().flat_map(|it| it.first()).flatten();
        let mut stops: Vec<u8> = escapes.map(|spelling| spelling[0]).collect_vec();
        stops.push_all(b"\n\r".iter().copied().filter(|_| !self.closer.multiline));
        let (narrow, wide) = (self.alphabet.byte_classes(), self.alphabet.wide_classes());
        let [by_first, by_previous] = [Self::can_start_with, Self::can_start_after].map(|test| {
            let passes = self.alphabet.classes().map(|class| test(self, class)).collect_vec();
            // All wide characters are treated alike, so that no search stops inside one.
            let stops_at_wide = self.alphabet.is_text
                && (!stops.is_ascii() || wide.iter().any(|class| passes[class.index()]));
            let is_stop = |byte: u8| match narrow.get(usize::from(byte)) {
                Some(class) => passes[class.index()] || byte == STAND_IN && stops_at_wide,
                None => stops_at_wide,
            };
            (0..=u8::MAX).filter(|&byte| !is_stop(byte) && !stops.contains(&byte)).collect_vec()
        });
        if by_previous.len() > by_first.len() { by_previous } else { by_first }
    }
}
