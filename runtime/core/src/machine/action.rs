//! What the lexer does with a match.

use super::{Group, Machine};

/// What to do with a match. An id below [`Machine::VARIANTS`] just produces the variant with that
/// code; the ids from there on index [`Machine::EFFECTS`].
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct ActionId(pub u16);

impl ActionId {
    /// No rule matches here.
    pub const NO_MATCH: Self = Self(0xFFFC);
    pub const LINE_BREAK: Self = Self(0xFFFD);
    pub const SKIP: Self = Self(0xFFFE);
    /// The fast paths leave this match to the table.
    pub const UNDECIDED: Self = Self(0xFFFF);
}

/// What the rules can tell of the previous token. Variants that no rule tells apart share an id.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
pub struct ContextId(pub u8);

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
pub struct ModeId(pub u8);

#[derive(Clone, Copy)]
pub struct Match {
    pub action: ActionId,
    pub end: usize,
}

/// The action of a rule that does more than produce its variant.
#[derive(Clone, Copy)]
pub struct Effect {
    pub yields: Yield,
    pub callback: bool,
    pub reads_ahead: Option<usize>,
    pub group: Option<&'static Group>,
    pub mode: Option<ModeChange>,
    pub traits: Traits,
    /// The plain action that does all the same but for the change of mode, if there is one.
    pub plain: Option<ActionId>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Yield {
    Variant(ActionId),
    /// With the code of the variant that the rule stands on, if any.
    Skip(Option<u16>),
}

#[derive(Clone, Copy)]
pub enum ModeChange {
    Push(ModeId),
    Pop,
    Switch(ModeId),
    /// Enters the second, and will return to the first.
    SwitchAndPush(ModeId, ModeId),
}

/// What a token means for layout and for the token after it.
#[derive(Clone, Copy)]
pub struct Traits {
    /// 1 if it opens a bracket, and -1 if it closes one.
    pub brackets: i8,
    pub trivia: bool,
}

impl Traits {
    pub const NONE: Self = Self { brackets: 0, trivia: false };
}

impl ActionId {
    /// What the action does to the state. It is the part of [`Effect::of`] that every match needs.
    #[inline(always)]
    pub(crate) fn changes<M: Machine>(self) -> (Traits, Option<ModeChange>) {
        let index = self.0 as usize;
        if self.0 >= M::VARIANTS && index - (M::VARIANTS as usize) < M::EFFECTS.len() {
            let effect = &M::EFFECTS[index - M::VARIANTS as usize];
            (effect.traits, effect.mode)
        } else if index < M::TRAITS.len() {
            (M::TRAITS[index], None)
        } else {
            (Traits::NONE, None)
        }
    }
}

impl Effect {
    /// What `action` does, whether or not it is plain.
    pub(crate) fn of<M: Machine>(action: ActionId) -> Self {
        let index = usize::from(action.0.wrapping_sub(M::VARIANTS));
        if let Some(&effect) = M::EFFECTS.get(index) {
            return effect;
        }
        Self {
            yields: if action.0 < M::VARIANTS { Yield::Variant(action) } else { Yield::Skip(None) },
            callback: false,
            reads_ahead: None,
            group: None,
            mode: None,
            plain: None,
            traits: action.changes::<M>().0,
        }
    }
}

#[derive(Clone, Copy)]
pub struct LayoutRules {
    pub newline: ActionId,
    pub indent: ActionId,
    pub dedent: ActionId,
    pub newline_before: bool,
    pub unit: Option<u32>,
    /// The rules of later modes that can start with a blank, such as a string's text. A line that
    /// starts with one of them has no indentation.
    pub text_rules: &'static [(ModeId, ActionId)],
}

impl LayoutRules {
    /// Whether blanks are text in `mode`.
    pub(crate) fn is_text_mode(&self, mode: ModeId) -> bool {
        self.text_rules.iter().any(|rule| rule.0 == mode)
    }
}
