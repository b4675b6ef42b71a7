//! Which fast paths apply, each proved from the DFA.
//!
//! A fast path must give the tokens that the DFA gives. Where a proof fails, the path is left out
//! for that mode, or for those bytes, and a slower matcher takes over. Each module states its
//! proof.

mod arms;
pub mod batch;
mod behind;
mod blanks;
mod byte_set;
mod comments;
mod edges;
mod first_bytes;
mod hash;
mod keywords;
mod prover;
mod repeats;
mod window;

pub use arms::{Arm, Arms, Destination, Jump, LONGEST_CHAIN, Link, NO_BYTE, Node, Subject, Test};
pub use byte_set::ByteSet;
pub use comments::{Closer, Comment};
pub use hash::{HashTable, LONGEST_KEY};
pub use keywords::{Condition, Keyword, Keywords, Unhashed};
pub use repeats::Repeat;
pub use window::Window;

use crate::automaton::{Alphabet, Automaton, Dfa};
use crate::collecting::CollectVec;
use crate::ids::{ActionId, ModeId};
use crate::pattern::CharSet;
use crate::rules::{Actions, RuleSet};
use batch::Batch;
use edges::Edges;

/// Tests switch these off, and expect the same tokens.
#[derive(Clone, Copy)]
pub struct FastPaths {
    pub window: bool,
    /// These two are parts of the window. `operators` also stands for `\r\n`.
    pub operators: bool,
    pub comments: bool,
    pub batches: bool,
    pub keywords: bool,
    pub vectors: bool,
    pub chains: bool,
    pub arms: bool,
    pub simd: bool,
    /// Without this, every build takes the paths of a debug build.
    pub optimizer: bool,
}

impl Default for FastPaths {
    fn default() -> Self {
        Self {
            window: true,
            operators: true,
            comments: true,
            batches: true,
            keywords: true,
            vectors: true,
            chains: true,
            arms: true,
            simd: true,
            optimizer: true,
        }
    }
}

impl FastPaths {
    pub fn by_name(&mut self) -> [(&'static str, &mut bool); 10] {
        [
            ("window", &mut self.window),
            ("operators", &mut self.operators),
            ("comments", &mut self.comments),
            ("batches", &mut self.batches),
            ("keywords", &mut self.keywords),
            ("vectors", &mut self.vectors),
            ("chains", &mut self.chains),
            ("arms", &mut self.arms),
            ("simd", &mut self.simd),
            ("optimizer", &mut self.optimizer),
        ]
    }
}

/// A fast path, or why there is none.
pub type Chosen<T> = Result<T, &'static str>;

pub const SWITCHED_OFF: &str = "it is switched off";

/// What the plan needs to know of the enum's options.
#[derive(Clone, Copy, Default)]
pub struct Options {
    pub allowed: FastPaths,
    pub errors_by_char: bool,
    pub has_layout: bool,
}

pub struct Plan {
    pub alphabet: Alphabet,
    /// Minimal, and without the keywords that the table looks up.
    pub dfa: Dfa<ActionId>,
    /// The same with [`Actions::named_skips`], if there are any.
    exact_dfa: Option<Dfa<ActionId>>,
    pub actions: Actions,
    /// The action of white space, if that has a callback that may do nothing but skip.
    pub blank_callback: Option<ActionId>,
    pub modes: Vec<ModePlan>,
}

pub struct ModePlan {
    pub keywords: Chosen<Keywords>,
    pub unhashed: Vec<Unhashed>,
    pub blanks: Chosen<ByteSet>,
    pub window: Chosen<Window>,
    /// The blanks and the window for the case that the plan's `blank_callback` only skips.
    pub if_only_skips: Option<(Chosen<ByteSet>, Chosen<Window>)>,
    /// By byte. Without a window, these tokens are looked up before anything else is tried.
    pub singles: Chosen<Vec<ActionId>>,
    /// The bytes that start no match, over which an error can run without the DFA.
    pub unmatched: Option<ByteSet>,
    /// Under layout: the first bytes that show that a line is neither blank nor a comment.
    pub line_openers: Option<ByteSet>,
    /// Under layout: the actions whose tokens hold the blanks at the start of a line.
    pub text_actions: Vec<ActionId>,
    pub arms: Arms,
    pub batch: Chosen<Batch>,
    /// As `if_only_skips`.
    pub batch_if_only_skips: Option<Batch>,
}

/// What the plans of all modes are made from.
struct Planner<'a> {
    rules: &'a RuleSet,
    /// With the keywords.
    whole: &'a Automaton,
    actions: &'a Actions,
    alphabet: &'a Alphabet,
    /// Without the keywords that are hashed.
    fast_dfa: &'a Dfa<ActionId>,
    /// The same, if the callback of white space only skips.
    skipping_dfa: Option<&'a Dfa<ActionId>>,
    options: Options,
}

impl Plan {
    pub fn new(rules: &RuleSet, whole: &Automaton, actions: Actions, options: Options) -> Self {
        let mut unhashed = vec![Vec::new(); rules.modes().len()];
        let extract = |mode: ModeId| {
            let unhashed = &mut unhashed[mode.index()];
            when(options.allowed.keywords, || Keywords::extract(rules, whole, mode, unhashed))
        };
        let keywords: Vec<Chosen<Keywords>> = rules.modes().map(extract).collect_vec();
        let reduced = without_keywords(rules, &keywords);
        let automaton = reduced.as_ref().unwrap_or(whole);
        let (alphabet, dfa) = (automaton.alphabet.clone(), automaton.actions(rules));
        let exact_dfa = (!actions.named_skips.is_empty()).then(|| {
            let exact = |verdict| actions.exact(rules, automaton.verdict(verdict)[0]);
            automaton.dfa.relabelled(&exact).minimized().asking(&alphabet, None)
        });
        let smaller = without_conditional_keywords(rules, automaton, &keywords);
        let fast_dfa = smaller.as_ref().unwrap_or(&dfa);
        let without_cases = fast_dfa.without_cases(&alphabet);
        let fast_dfa = without_cases.as_ref().unwrap_or(fast_dfa);
        let (blank_callback, skipping_dfa) = assume_skips(&alphabet, fast_dfa, &actions).unzip();
        let skipping_dfa = skipping_dfa.as_ref();
        let planner = Planner {
            rules,
            whole,
            actions: &actions,
            alphabet: &alphabet,
            fast_dfa,
            skipping_dfa,
            options,
        };
        let (mut modes, mut nodes_used) = (Vec::new(), 0);
        for (mode, keywords) in rules.modes().zip(keywords) {
            let mut plan = planner.plan(mode, keywords, nodes_used);
            plan.unhashed = std::mem::take(&mut unhashed[mode.index()]);
            nodes_used += plan.arms.nodes.len();
            modes.push(plan);
        }
        Self { alphabet, dfa, exact_dfa, actions, blank_callback, modes }
    }

    /// The first mode whose window cuts text into the same pieces as that of `mode`.
    pub fn cuts_like(&self, mode: ModeId) -> ModeId {
        let classes = |ModePlan { window, if_only_skips, .. }: &ModePlan| {
            let other = if_only_skips.as_ref().and_then(|it| it.1.as_ref().ok());
            [window.as_ref().ok(), other].map(|window| window.map(Window::classes))
        };
        let own = classes(&self.modes[mode.index()]);
        self.modes.iter().position(|plan| classes(plan) == own).map_or(mode, ModeId::new)
    }

    /// The DFA of the runtime's table.
    pub fn table(&self) -> &Dfa<ActionId> {
        self.exact_dfa.as_ref().unwrap_or(&self.dfa)
    }
}

impl Planner<'_> {
    fn plan(&self, mode: ModeId, keywords: Chosen<Keywords>, nodes_used: usize) -> ModePlan {
        let Self { rules, whole, actions, alphabet, .. } = *self;
        let Options { allowed, errors_by_char, has_layout } = self.options;
        let edges_of = |dfa| Edges::new(rules, alphabet, dfa, mode, keywords.as_ref().ok());
        let edges = edges_of(self.fast_dfa);
        let (blanks, window) = self.blanks_and_window(&edges);
        let (mut if_only_skips, mut batch_if_only_skips) = (None, None);
        if let Some(dfa) = self.skipping_dfa {
            let edges = edges_of(dfa);
            let (blanks, window) = self.blanks_and_window(&edges);
            batch_if_only_skips = Batch::new(rules, &edges, window.as_ref().ok()).ok();
            if_only_skips = Some((blanks, window.and_then(Window::for_scanners)));
        }
        let text_actions = if has_layout && !rules.is_initial(mode) {
            first_bytes::text_actions(whole, mode, rules, actions)
        } else {
            Vec::new()
        };
        let has_runs = allowed.vectors && !errors_by_char;
        ModePlan {
            arms: Arms::new(&edges, allowed, nodes_used),
            singles: when(allowed.arms, || first_bytes::singles(&edges, errors_by_char)),
            unmatched: has_runs.then(|| first_bytes::unmatched(&edges)),
            line_openers: (has_layout && allowed.arms && text_actions.is_empty())
                .then(|| first_bytes::line_openers(&edges, rules, actions)),
            batch: when(allowed.arms && allowed.batches, || {
                Batch::new(rules, &edges, window.as_ref().ok())
            }),
            batch_if_only_skips,
            keywords,
            unhashed: Vec::new(),
            blanks,
            window: window.and_then(Window::for_scanners),
            if_only_skips,
            text_actions,
        }
    }

    fn blanks_and_window(&self, edges: &Edges<'_>) -> (Chosen<ByteSet>, Chosen<Window>) {
        let allowed = self.options.allowed;
        let blanks = when(allowed.arms && allowed.vectors, || blanks::anywhere(edges));
        (
            blanks,
            when(allowed.arms && allowed.window, || Window::new(self.rules, edges, self.options)),
        )
    }
}

/// If a space has a callback that may only skip: its action, and the DFA in which all callbacks of
/// that spelling are plain skips.
///
/// In `#[regex(" +", skip_it)]`, only the type checker knows whether `skip_it` is our `skip`. So
/// the mode is planned both ways, and a constant in the generated code chooses.
fn assume_skips(
    alphabet: &Alphabet,
    dfa: &Dfa<ActionId>,
    actions: &Actions,
) -> Option<(ActionId, Dfa<ActionId>)> {
    let spelling_of = |action| Some(&actions.possible_skips.iter().find(|it| it.0 == action)?.1);
    let of_space = |&start| dfa.sure_accept(dfa.step(start, alphabet.class_of(b' '.into())));
    let action = dfa.starts.iter().filter_map(of_space).find(|&it| spelling_of(it).is_some())?;
    let assumed =
        |other| if spelling_of(other) == spelling_of(action) { ActionId::SKIP } else { other };
    Some((action, dfa.relabelled(&assumed).minimized()))
}

fn when<T>(is_allowed: bool, choose: impl FnOnce() -> Chosen<T>) -> Chosen<T> {
    if is_allowed { choose() } else { Err(SWITCHED_OFF) }
}

/// The automaton of the rules that are left, if any were extracted.
fn without_keywords(rules: &RuleSet, keywords: &[Chosen<Keywords>]) -> Option<Automaton> {
    let any_folds = keywords.iter().flatten().any(|keywords| !keywords.folding.is_empty());
    if !any_folds && keywords.iter().flatten().all(|keywords| keywords.stay_in_table) {
        return None;
    }
    let mut remaining = rules.rules.clone();
    for (mode, keywords) in rules.modes().zip(keywords) {
        for rule in keywords.iter().filter(|it| !it.stay_in_table).flat_map(|it| &it.rules) {
            remaining[rule.index()].modes.retain(|&other| other != mode);
        }
    }
    let apart = edges::FOLDS.map(|(_, letter)| CharSet::only(letter.into()));
    // It has fewer states than the whole, which was within the limit.
    Automaton::new(rules, &remaining, if any_folds { &apart } else { &[] }, usize::MAX).ok()
}

/// The DFA of the fast paths, if some keywords are hashed but stay in `automaton`. It has to have
/// the table's alphabet, so it is made by dropping their accepts. Modes share states, so a rule is
/// dropped only if all of its modes hash it.
fn without_conditional_keywords(
    rules: &RuleSet,
    automaton: &Automaton,
    keywords: &[Chosen<Keywords>],
) -> Option<Dfa<ActionId>> {
    keywords.iter().flatten().find(|keywords| keywords.stay_in_table)?;
    let mut modes_left: Vec<usize> = rules.rules.iter().map(|rule| rule.modes.len()).collect_vec();
    for rule in keywords.iter().flatten().flat_map(|keywords| &keywords.rules) {
        modes_left[rule.index()] -= 1;
    }
    let action = |verdict| {
        let winner = automaton.verdict(verdict).iter().find(|it| modes_left[it.index()] > 0)?;
        Some(rules.rule(*winner).action)
    };
    let dfa = automaton.dfa.filtered(&action).minimized();
    Some(dfa.asking(&automaton.alphabet, Some(ActionId::UNDECIDED)))
}
