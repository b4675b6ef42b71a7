//! The DFA as a graph of tests on bytes, ready to become `match` arms.

use super::edges::Edges;
use super::{ByteSet, FastPaths, Nesting};
use crate::ids::{ActionId, ClassId, Interner, NodeId, StateId};
use crate::sorting::sort_by_key;

/// The states beyond these, the farthest from the start, are left to the table. That bounds the
/// code's size and its build time.
const MOST_NODES: usize = 1_000;
/// The modes share that many, but each may have these.
const FEWEST_NODES: usize = 16;
const MOST_NODES_INLINE: usize = 40;
pub const LONGEST_CHAIN: usize = 16;

/// From this many tokens that end with the next byte, a table finds the action without a branch.
const FEWEST_FOR_LOOKUP: usize = 3;

pub struct Arms {
    /// The first is where a scan starts.
    pub nodes: Vec<Node>,
    pub nesting: Nesting,
    pub uses_vectors: bool,
}

pub struct Node {
    /// The bytes to pass over first.
    pub run: Option<ByteSet>,
    pub test: Test,
}

pub enum Test {
    /// If these bytes come next, pass them and go on; if not, fail.
    Chain(Vec<u8>, Destination),
    /// `by_byte` indexes `arms`, by the next byte or 256 at the end of the input. With `behind`, by
    /// the byte before the token.
    Branch { behind: bool, arms: Vec<Arm>, by_byte: Vec<usize> },
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Arm {
    Byte(Jump),
    /// The byte ends a token, whose action this gives by byte.
    Lookup(Vec<ActionId>),
    /// The first byte of a character whose class does not matter.
    Wide(Jump),
    /// The first byte of a character to decode. The last jump is for all other classes.
    Decode(Vec<(Vec<ClassId>, Jump)>),
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Jump {
    /// An accept to come back to, since a longer attempt can fail.
    pub save: Option<ActionId>,
    /// Whether the character is taken.
    pub takes: bool,
    pub to: Destination,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Destination {
    Node(NodeId),
    Accept(ActionId),
    Fail,
    Undecided,
}

impl Jump {
    fn to(to: Destination) -> Self {
        Self { save: None, takes: false, to }
    }
}

impl Node {
    /// One for each place in the code that jumps.
    pub fn jumps(&self) -> Vec<Jump> {
        let of_arm = |arm: &Arm| match arm {
            Arm::Byte(jump) | Arm::Wide(jump) => vec![*jump],
            Arm::Decode(cases) => cases.iter().map(|case| case.1).collect(),
            Arm::Lookup(_) => Vec::new(),
        };
        match &self.test {
            Test::Chain(_, to) => vec![Jump::to(*to), Jump::to(Destination::Fail)],
            Test::Branch { arms, .. } => arms.iter().flat_map(of_arm).collect(),
        }
    }
}

struct Builder<'a> {
    edges: &'a Edges<'a>,
    allowed: FastPaths,
    most_nodes: usize,
    /// By node. The first has no state: it picks the start state.
    states: Interner<Option<StateId>>,
    /// By state.
    destinations: Vec<Option<Destination>>,
}

impl Arms {
    /// Earlier modes have `nodes_used`.
    pub(super) fn new(edges: &Edges<'_>, allowed: FastPaths, nodes_used: usize) -> Self {
        let most_nodes = MOST_NODES.saturating_sub(nodes_used).max(FEWEST_NODES);
        let destinations = vec![None; edges.dfa.len()];
        let mut builder =
            Builder { edges, allowed, most_nodes, states: Interner::default(), destinations };
        builder.states.intern(&None);
        let mut nodes = vec![builder.entry()];
        while let Some(&Some(state)) = builder.states.values.get(nodes.len()) {
            nodes.push(builder.chain(state).unwrap_or_else(|| builder.branch(state)));
        }
        Self { nesting: Nesting::new(&nodes), nodes, uses_vectors: allowed.vectors }
    }

    pub fn is_small(&self) -> bool {
        self.nodes.len() <= MOST_NODES_INLINE
    }
}

impl Builder<'_> {
    fn destination(&mut self, state: StateId) -> Destination {
        *self.destinations[state.index()].get_or_insert_with(|| {
            match self.edges.dfa.sure_accept(state) {
                _ if !self.allowed.arms => Destination::Undecided,
                _ if state == StateId::DEAD => Destination::Fail,
                Some(action) if self.edges.is_terminal(state) => Destination::Accept(action),
                _ if self.states.values.len() >= self.most_nodes => Destination::Undecided,
                _ => Destination::Node(NodeId::new(self.states.intern(&Some(state)))),
            }
        })
    }

    fn entry(&mut self) -> Node {
        let edges = self.edges;
        let starts = edges.dfa.starts(edges.mode);
        let mut arm = |class: ClassId| Arm::Byte(Jump::to(self.destination(starts[class.index()])));
        let mut arms: Vec<Arm> = edges.byte_classes.iter().map(|&class| arm(class)).collect();
        let mut wide: Vec<Arm> = edges.wide_classes.iter().map(|&class| arm(class)).collect();
        wide.dedup();
        let undecided = Arm::Byte(Jump::to(Destination::Undecided));
        arms.resize(256, if wide.len() == 1 { wide.remove(0) } else { undecided });
        arms.push(arm(edges.alphabet.nothing()));
        Node { run: None, test: branch_test(true, &arms, &(0..=256).collect::<Vec<_>>()) }
    }

    /// The only byte that `state` can go on with, if it accepts nothing.
    fn forced_step(&self, state: StateId) -> Option<(u8, StateId)> {
        let Edges { alphabet, dfa, byte_classes, .. } = self.edges;
        if dfa.accepts(state) != [None] {
            return None;
        }
        let edges = alphabet.classes().map(|class| (class, self.edges.edge(state, class).target));
        let mut live = edges.filter(|(_, target)| *target != Some(StateId::DEAD));
        let (class, target) = live.next().filter(|_| live.next().is_none())?;
        match *alphabet.characters(class).ranges() {
            [(low, high)] if low == high && (low as usize) < byte_classes.len() => {
                Some((low as u8, target?))
            }
            _ => None,
        }
    }

    fn chain(&mut self, mut state: StateId) -> Option<Node> {
        let mut bytes = Vec::new();
        while self.allowed.chains
            && bytes.len() < LONGEST_CHAIN
            && let Some((byte, next)) = self.forced_step(state)
        {
            bytes.push(byte);
            state = next;
        }
        (bytes.len() > 1)
            .then(|| Node { run: None, test: Test::Chain(bytes, self.destination(state)) })
    }

    fn jump(&mut self, state: StateId, class: ClassId) -> Jump {
        let edge = self.edges.edge(state, class);
        match edge.target {
            None => Jump::to(Destination::Undecided),
            Some(StateId::DEAD) => {
                Jump::to(edge.accept.map_or(Destination::Fail, Destination::Accept))
            }
            Some(target) => {
                let save = edge.accept.filter(|_| !self.edges.dfa.always_accepts(target));
                Jump { save, takes: true, to: self.destination(target) }
            }
        }
    }

    fn branch(&mut self, state: StateId) -> Node {
        let edges = self.edges;
        let columns = edges.alphabet.classes().chain([edges.alphabet.nothing()]);
        let jumps: Vec<Jump> = columns.map(|class| self.jump(state, class)).collect();
        let stay = Jump { save: None, takes: true, to: self.destination(state) };
        // One arm for each column, then one for wide characters, then one for look-ups.
        let (end, wide, lookup) = (jumps.len() - 1, jumps.len(), jumps.len() + 1);
        let mut arms: Vec<Arm> = jumps.iter().copied().map(Arm::Byte).collect();
        arms.push(wide_arm(&edges.wide_classes, &jumps));
        let mut by_byte: Vec<usize> =
            edges.byte_classes.iter().map(|class| class.index()).collect();
        by_byte.resize(256, wide);
        by_byte.push(end);

        let mut run = ByteSet::EMPTY;
        let mut actions = vec![ActionId::UNDECIDED; 256];
        for byte in 0..=u8::MAX {
            match arms[by_byte[usize::from(byte)]] {
                Arm::Byte(jump) | Arm::Wide(jump) if jump == stay => {
                    run.insert(byte);
                    // The test never sees this byte, so any arm will do.
                    by_byte[usize::from(byte)] = end;
                }
                Arm::Byte(Jump { takes: true, to: Destination::Accept(action), .. })
                    if edges.is_final(action) =>
                {
                    actions[usize::from(byte)] = action;
                }
                _ => {}
            }
        }
        let mut distinct = Interner::default();
        actions.iter().for_each(|action| _ = distinct.intern(action));
        if distinct.values.len() > FEWEST_FOR_LOOKUP {
            let ends_token = |byte: &usize| actions[*byte] != ActionId::UNDECIDED;
            (0..256).filter(ends_token).for_each(|byte| by_byte[byte] = lookup);
            arms.push(Arm::Lookup(actions));
        }
        Node {
            run: Some(run).filter(|run| !run.is_empty()),
            test: branch_test(false, &arms, &by_byte),
        }
    }
}

fn wide_arm(classes: &[ClassId], jumps: &[Jump]) -> Arm {
    let mut cases: Vec<(Vec<ClassId>, Jump)> = Vec::new();
    for &class in classes {
        let jump = jumps[class.index()];
        match cases.iter_mut().find(|case| case.1 == jump) {
            Some(case) => case.0.push(class),
            None => cases.push((vec![class], jump)),
        }
    }
    match cases[..] {
        [(_, jump)] if jump.takes => Arm::Wide(jump),
        [(_, jump)] => Arm::Byte(jump),
        _ => {
            sort_by_key(&mut cases, |case| (!case.1.takes, case.0.len()));
            Arm::Decode(cases)
        }
    }
}

/// Keeps one of each arm that is used.
fn branch_test(behind: bool, arms: &[Arm], by_byte: &[usize]) -> Test {
    let (mut kept, mut new_indices) = (Interner::default(), vec![None; arms.len()]);
    let rename = |&arm: &usize| *new_indices[arm].get_or_insert_with(|| kept.intern(&arms[arm]));
    let by_byte = by_byte.iter().map(rename).collect();
    Test::Branch { behind, arms: kept.values, by_byte }
}
