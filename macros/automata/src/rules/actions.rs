//! What the later stages need to know of each action.

use super::{Bracket, Effect, RuleSet};
use crate::ids::{ActionId, RuleId, VariantId};

/// What is known of the actions besides their [`Effect`]s.
#[derive(Default)]
pub struct Actions {
    /// By plain action, or empty if no variant has any.
    pub traits: Vec<Traits>,
    /// The actions after the effects. Each skips as the action beside it does, and also tells which
    /// variant was skipped. Only the table gives them.
    pub named_skips: Vec<(ActionId, VariantId)>,
    /// By rule, where that is one of `named_skips`.
    pub exact: Vec<Option<ActionId>>,
    /// The actions whose callback may turn out to do nothing but skip, each with its spelling.
    pub possible_skips: Vec<(ActionId, String)>,
    /// The codes of tokens that hold a constant, each with the rule of the syntax that gives it.
    pub constants: Vec<(VariantId, usize)>,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Traits {
    pub bracket: Option<Bracket>,
    pub trivia: bool,
}

impl Effect {
    pub fn traits(&self) -> Traits {
        Traits { bracket: self.bracket, trivia: self.trivia }
    }
}

impl Actions {
    /// The action of `rule` in the table.
    pub fn exact(&self, rules: &RuleSet, rule: RuleId) -> ActionId {
        self.exact.get(rule.index()).copied().flatten().unwrap_or(rules.rule(rule).action)
    }

    /// Whether `action` surely makes its line count for layout.
    pub fn counts(&self, rules: &RuleSet, action: ActionId) -> bool {
        match rules.effect(action) {
            Some(effect) => effect.yields.is_some() && effect.callback.is_none() && !effect.trivia,
            None => action.index() < rules.variant_count && !self.is_trivia(rules, action),
        }
    }

    pub fn is_trivia(&self, rules: &RuleSet, action: ActionId) -> bool {
        let traits = rules.effect(action).map(Effect::traits);
        traits.or(self.traits.get(action.index()).copied()).is_some_and(|it| it.trivia)
    }
}
