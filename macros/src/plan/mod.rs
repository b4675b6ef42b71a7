//! Which fast paths apply, each proved from the DFA.

mod arms;
mod blanks;
mod byte_set;
mod edges;
mod hash;
mod keywords;
mod nesting;
mod symbols;
mod window;

pub use arms::{Arm, Arms, Destination, Jump, Node, Test};
pub use byte_set::ByteSet;
pub use hash::HashTable;
pub use keywords::{Keyword, Keywords};
pub use nesting::{Link, Nesting};
pub use window::Window;

use crate::automaton::{Alphabet, Automaton, Dfa};
use crate::ids::{ActionId, ModeId};
use crate::pattern::CharSet;
use crate::rules::RuleSet;
use edges::Edges;

/// Tests switch these off, and expect the same tokens.
#[derive(Clone, Copy)]
pub struct FastPaths {
    pub window: bool,
    pub keywords: bool,
    pub vectors: bool,
    pub chains: bool,
    pub arms: bool,
    pub simd: bool,
}

impl Default for FastPaths {
    fn default() -> Self {
        Self { window: true, keywords: true, vectors: true, chains: true, arms: true, simd: true }
    }
}

/// A fast path, or why there is none.
pub type Chosen<T> = Result<T, &'static str>;

const SWITCHED_OFF: &str = "it is switched off";

pub struct Plan {
    pub alphabet: Alphabet,
    /// Minimal, and without the keywords that are hashed.
    pub dfa: Dfa<ActionId>,
    pub modes: Vec<ModePlan>,
}

pub struct ModePlan {
    pub keywords: Chosen<Keywords>,
    pub blanks: Chosen<ByteSet>,
    pub window: Chosen<Window>,
    /// By byte. Without a window, these tokens are looked up before anything else is tried.
    pub singles: Chosen<Vec<ActionId>>,
    pub arms: Arms,
}

impl Plan {
    pub fn new(rules: &RuleSet, whole: &Automaton, allowed: FastPaths) -> Self {
        let lift = |mode| when(allowed.keywords, || Keywords::lift(rules, whole, mode));
        let keywords: Vec<Chosen<Keywords>> = rules.modes().map(lift).collect();
        let reduced = without_keywords(rules, &keywords);
        let automaton = reduced.as_ref().unwrap_or(whole);
        let (alphabet, dfa) = (automaton.alphabet.clone(), automaton.actions(rules));
        let mut nodes_used = 0;
        let plan_mode = |(mode, keywords): (ModeId, Chosen<Keywords>)| {
            let edges = Edges::new(&alphabet, &dfa, mode, keywords.as_ref().ok());
            let blanks = when(allowed.arms && allowed.vectors, || blanks::anywhere(&edges));
            let window = when(allowed.arms && allowed.window, || Window::new(&edges));
            let arms = Arms::new(&edges, allowed, nodes_used);
            nodes_used += arms.nodes.len();
            let singles = match window {
                Ok(_) => Err("the window finds them"),
                Err(_) => when(allowed.arms, || arms.singles(rules.variant_count)),
            };
            ModePlan { keywords, blanks, window, singles, arms }
        };
        let modes = rules.modes().zip(keywords).map(plan_mode).collect();
        Self { alphabet, dfa, modes }
    }
}

fn when<T>(is_allowed: bool, choose: impl FnOnce() -> Chosen<T>) -> Chosen<T> {
    if is_allowed { choose() } else { Err(SWITCHED_OFF) }
}

/// The automaton of the rules that are left, if any were lifted.
fn without_keywords(rules: &RuleSet, keywords: &[Chosen<Keywords>]) -> Option<Automaton> {
    if keywords.iter().all(Result::is_err) {
        return None;
    }
    let mut remaining = rules.rules.clone();
    for (mode, keywords) in rules.modes().zip(keywords) {
        for rule in keywords.iter().flat_map(|keywords| &keywords.rules) {
            remaining[rule.index()].modes.retain(|&other| other != mode);
        }
    }
    let any_folds = keywords.iter().flatten().any(|keywords| !keywords.folding.is_empty());
    let apart = edges::FOLDS.map(|(_, letter)| CharSet::only(letter.into()));
    // It has fewer states than the whole, which was within the limit.
    Automaton::new(rules, &remaining, if any_folds { &apart } else { &[] }, usize::MAX).ok()
}
