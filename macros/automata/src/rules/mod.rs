//! The grammar's meaning, free of syntax: what each rule matches, when it wins, and what it does.

mod actions;
mod captures;
mod group;
mod inheritance;

use std::cmp::Reverse;
use std::rc::Rc;

pub use actions::{Actions, Traits};
pub use captures::{Capture, Goal, Location, Parts, Search};
pub use group::{Closer, Delimiter, Group, Tag, TagPlace};
pub use inheritance::Inheritance;

use crate::ids::{ActionId, ContextId, ModeId, RuleId, SetId, VariantId};
use crate::pattern::{CharSet, LookAhead, Node};

pub struct RuleSet {
    pub is_text: bool,
    pub sets: Vec<CharSet>,
    /// Indexed by `LookAheadId`.
    pub look_aheads: Vec<LookAhead>,
    pub contexts: Contexts,
    pub rules: Vec<Rule>,
    /// The actions from `variant_count` on.
    pub effects: Vec<Effect>,
    /// The variants, and after them the extra codes of `captures`.
    pub variant_count: usize,
    pub captures: Vec<Capture>,
    /// Indexed by `SearchId`.
    pub searches: Vec<Search>,
    /// Each dialect has a copy of every declared mode. Empty if the grammar declares neither.
    pub mode_names: Vec<String>,
    pub modes_per_dialect: usize,
    pub inheritance: Inheritance,
}

/// What `after` and `not_after` can tell of the previous token.
pub struct Contexts {
    pub count: usize,
    /// By variant.
    pub of_variant: Vec<ContextId>,
    /// The context after an error.
    pub of_error: ContextId,
    /// By rule of the syntax: the contexts in which it applies, unless it has no test or a mistake.
    pub of_rule: Vec<Option<Vec<ContextId>>>,
    /// The same for the `eof` variant.
    pub of_eof: Option<Vec<ContextId>>,
}

impl Contexts {
    pub fn all(&self) -> impl Iterator<Item = ContextId> + use<> {
        (0..self.count).map(ContextId::new)
    }
}

#[derive(Clone)]
pub struct Rule {
    /// Its index among the syntax's rules. Layout's own rules for line breaks have none.
    pub origin: Option<usize>,
    /// Its variant's name, or a description of the skip.
    pub label: String,
    pub pattern: Rc<Node>,
    pub rank: Rank,
    pub modes: Vec<ModeId>,
    /// If it is inherited: each of its modes, paired with each mode from which that one has it.
    pub sources: Vec<(ModeId, ModeId)>,
    /// The contexts in which it applies; `None` for all.
    pub contexts: Option<Vec<ContextId>>,
    pub action: ActionId,
}

/// At equal length the greater wins.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Rank {
    /// Where it matches, no other kind of rule can go on to a longer match.
    pub commits: bool,
    pub priority: usize,
    /// Only `#[derive(Logos)]` sets this, to settle a tie as logos 0.13 did.
    pub tie_break: usize,
    /// How many generations up the mode is that it is inherited from; 0 for a mode's own rule.
    pub nearness: Reverse<usize>,
    pub kind: Kind,
}

impl Rank {
    pub fn new(priority: usize, kind: Kind) -> Self {
        Self { commits: false, priority, tie_break: 0, nearness: Reverse(0), kind }
    }

    pub fn is_inherited(&self) -> bool {
        self.nearness.0 > 0
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Kind {
    /// A line break in a mode whose own rules may take it.
    SpareLineBreak,
    SkipPattern,
    Regex,
    Literal,
    LineBreak,
}

/// The action of a rule that does more than produce its variant or skip.
#[derive(PartialEq, Eq)]
pub struct Effect {
    /// `None` skips.
    pub yields: Option<VariantId>,
    /// The index of the syntax's rule that has it.
    pub callback: Option<usize>,
    pub reads_ahead: Option<usize>,
    pub group: Option<Group>,
    pub mode: Option<ModeChange<ModeId>>,
    pub bracket: Option<Bracket>,
    pub trivia: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ModeChange<Mode> {
    Push(Mode),
    Pop,
    Switch(Mode),
    /// Enters the second, and will return to the first.
    SwitchAndPush(Mode, Mode),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Bracket {
    Opens,
    Closes,
}

impl Rule {
    /// A rule of the first mode that only matches, for an automaton of its own.
    pub fn alone(pattern: &Rc<Node>) -> Self {
        Self {
            origin: None,
            label: String::new(),
            pattern: Rc::clone(pattern),
            rank: Rank::new(0, Kind::Regex),
            modes: vec![ModeId::INITIAL],
            sources: Vec::new(),
            contexts: None,
            action: ActionId::SKIP,
        }
    }
}

impl Effect {
    /// The action without its group, if that is a plain variant or skip.
    pub fn plain_action(&self) -> Option<ActionId> {
        let is_plain =
            matches!(self, Self { callback: None, mode: None, bracket: None, trivia: false, .. });
        is_plain
            .then(|| self.yields.map_or(ActionId::SKIP, |variant| ActionId::new(variant.index())))
    }
}

impl RuleSet {
    pub fn rule(&self, id: RuleId) -> &Rule {
        &self.rules[id.index()]
    }

    pub fn set(&self, id: SetId) -> &CharSet {
        &self.sets[id.index()]
    }

    pub fn modes(&self) -> impl ExactSizeIterator<Item = ModeId> + use<> {
        (0..self.mode_names.len().max(1)).map(ModeId::new)
    }

    /// The first mode of the dialect that `mode` belongs to.
    pub fn initial_mode(&self, mode: ModeId) -> ModeId {
        ModeId::new(mode.index() - mode.index() % self.modes_per_dialect)
    }

    pub fn is_initial(&self, mode: ModeId) -> bool {
        self.initial_mode(mode) == mode
    }

    pub fn effect(&self, action: ActionId) -> Option<&Effect> {
        self.effects.get(action.index().checked_sub(self.variant_count)?)
    }

    /// Whether `action` only opens a group.
    pub fn opens_group(&self, action: ActionId) -> bool {
        self.effect(action).is_some_and(|effect| effect.group.is_some())
    }

    pub fn skips(&self, action: ActionId) -> bool {
        action == ActionId::SKIP
            || self.effect(action).is_some_and(|effect| effect.yields.is_none())
    }
}
