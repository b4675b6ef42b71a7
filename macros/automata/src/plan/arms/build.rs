//! Building the graph of the arms, breadth first from the start states.

use super::nesting::Nesting;
use super::{Arm, Arms, Destination, Jump, LONGEST_CHAIN, NO_BYTE, Node, Subject, Test};
use crate::collecting::CollectVec;
use crate::ids::{ActionId, ClassId, Interner, NodeId, StateId};
use crate::plan::FastPaths;
use crate::plan::byte_set::ByteSet;
use crate::plan::edges::Edges;
use crate::plan::repeats::Repeat;
use crate::sorting::sort_by_key;

/// The states beyond these, the farthest from the start, are left to the table. That bounds the
/// code's size and its build time.
const MOST_NODES: usize = 1_000;
/// The modes share `MOST_NODES`, but each gets at least this many.
const FEWEST_NODES: usize = 16;

/// From this many tokens that end with the next byte, a table finds the action without a branch.
const FEWEST_FOR_LOOKUP: usize = 3;

/// What a node stands for.
#[derive(Clone, PartialEq, Eq, Hash)]
enum NodeKey {
    /// It picks the start by the previous byte.
    Entry,
    /// The start states of the contexts. Most first bytes do the same in all of them, and those
    /// need no branch on the context.
    Starts(Vec<StateId>),
    /// What one of the other first bytes does in each context.
    ByContext(Vec<Jump>),
    State(StateId),
}

struct Builder<'a> {
    edges: &'a Edges<'a>,
    allowed: FastPaths,
    most_nodes: usize,
    /// By node.
    keys: Interner<NodeKey>,
    /// By state.
    destinations: Vec<Option<Destination>>,
}

impl Arms {
    /// `nodes_used` counts the nodes of earlier modes.
    pub(in crate::plan) fn new(edges: &Edges<'_>, allowed: FastPaths, nodes_used: usize) -> Self {
        let most_nodes = MOST_NODES.saturating_sub(nodes_used).max(FEWEST_NODES);
        let destinations = vec![None; edges.dfa.len()];
        let mut builder =
            Builder { edges, allowed, most_nodes, keys: Interner::default(), destinations };
        builder.keys.intern(&NodeKey::Entry);
        let mut nodes = Vec::new();
        while let Some(key) = builder.keys.values.get(nodes.len()).cloned() {
            nodes.push(match key {
                NodeKey::Entry => builder.entry(),
                NodeKey::Starts(starts) => builder.first_byte(&starts),
                NodeKey::ByContext(jumps) => by_context(&jumps),
                NodeKey::State(state) => builder
                    .chain(state)
                    .or_else(|| builder.repeat(state))
                    .unwrap_or_else(|| builder.state(state)),
            });
        }
        Self { nesting: Nesting::new(&nodes), nodes, uses_vectors: allowed.vectors }
    }
}

impl Builder<'_> {
    /// Where a jump to `state` goes. A state that only accepts needs no node.
    fn destination(&mut self, state: StateId) -> Destination {
        *self.destinations[state.index()].get_or_insert_with(|| {
            match self.edges.dfa.sure_accept(state) {
                _ if !self.allowed.arms => Destination::Undecided,
                _ if state == StateId::DEAD => Destination::Fail,
                Some(action) if self.edges.is_terminal(state) => Destination::Accept(action),
                _ if self.keys.values.len() >= self.most_nodes => Destination::Undecided,
                _ => Destination::Node(NodeId::new(self.keys.intern(&NodeKey::State(state)))),
            }
        })
    }

    /// The first node, which picks the start state by the byte before the token.
    fn entry(&mut self) -> Node {
        let edges = self.edges;
        let mut arm = |class: ClassId| Arm::Byte(Jump::to(self.start(class)));
        let mut arms: Vec<Arm> = edges.byte_classes.iter().map(|&class| arm(class)).collect_vec();
        let mut wide: Vec<Arm> = edges.wide_classes.iter().map(|&class| arm(class)).collect_vec();
        wide.dedup();
        let undecided = Arm::Byte(Jump::to(Destination::Undecided));
        arms.resize(256, if wide.len() == 1 { wide.remove(0) } else { undecided });
        arms.push(arm(edges.alphabet.end_of_input()));
        Node {
            run: None,
            limit: None,
            test: branch_test(Subject::PreviousByte, &arms, &(0..=NO_BYTE).collect_vec()),
        }
    }

    /// Where a match starts after a character of class `previous`.
    fn start(&mut self, previous: ClassId) -> Destination {
        let by_context = self.edges.dfa.starts_by_context(self.edges.mode);
        let starts: Vec<StateId> = by_context.map(|starts| starts[previous.index()]).collect_vec();
        if !self.allowed.arms || starts.iter().all(|&start| start == starts[0]) {
            return self.destination(starts[0]);
        }
        Destination::Node(NodeId::new(self.keys.intern(&NodeKey::Starts(starts))))
    }

    /// The node for the first byte of a token, where each context has its own start state.
    fn first_byte(&mut self, starts: &[StateId]) -> Node {
        let (mut jumps, mut wide_jumps) = (Vec::new(), Vec::new());
        for column in (0..self.edges.dfa.columns).map(ClassId::new) {
            let each: Vec<Jump> =
                starts.iter().map(|&start| self.jump(start, column)).collect_vec();
            if each.iter().all(|&jump| jump == each[0]) {
                jumps.push(each[0]);
                wide_jumps.push(each[0]);
            } else {
                let node = NodeId::new(self.keys.intern(&NodeKey::ByContext(each)));
                jumps.push(Jump::to(Destination::Node(node)));
                // That node takes one byte, so it cannot serve a character of several.
                wide_jumps.push(Jump::to(Destination::Undecided));
            }
        }
        self.branch(&jumps, wide_arm(&self.edges.wide_classes, &wide_jumps), None)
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

    /// One comparison for several forced steps, such as `rue` after the `t` of JSON's `true`. None
    /// of the states on the way accepts, so a mismatch at any of the bytes is the same failure.
    fn chain(&mut self, mut state: StateId) -> Option<Node> {
        let mut bytes = Vec::new();
        while self.allowed.chains
            && bytes.len() < LONGEST_CHAIN
            && let Some((byte, next)) = self.forced_step(state)
        {
            bytes.push(byte);
            state = next;
        }
        (bytes.len() > 1).then(|| Node {
            run: None,
            limit: None,
            test: Test::Chain(bytes, self.destination(state)),
        })
    }

    /// One node for all the states of a counted repeat. An edge in which they differ is left to the
    /// table.
    fn repeat(&mut self, head: StateId) -> Option<Node> {
        let edges = self.edges;
        let ascii = &edges.byte_classes[..128];
        let repeat = Repeat::at(edges.dfa, ascii, head, &mut vec![false; edges.dfa.len()])
            .filter(|_| self.allowed.vectors)?;
        let (&last, inner) = repeat.states.split_last()?;
        let is_sure = |class| inner.iter().all(|&state| edges.edge(state, class).target.is_some());
        let goes_on = |&class: &ClassId| repeat.classes.contains(&class) && is_sure(class);
        let (undecided, stay) = (Jump::to(Destination::Undecided), self.destination(head));
        let stay = Jump { save: None, takes: true, to: stay };
        let mut jumps = Vec::new();
        for class in (0..edges.dfa.columns).map(ClassId::new) {
            let is_shared =
                inner.iter().all(|&it| edges.edge(it, class) == edges.edge(head, class));
            // An edge back to the head starts the count again, so it is no part of the run.
            let is_exit = is_shared && edges.dfa.step(head, class) != head;
            jumps.push(match class {
                _ if goes_on(&class) => stay,
                _ if is_exit => self.jump(head, class),
                _ => undecided,
            });
        }
        // The run counts bytes, and so reaches its limit too early if it has wide characters. The
        // table then takes over. It also does if only some of those may come.
        let takes_wide = !edges.wide_classes.is_empty() && edges.wide_classes.iter().all(goes_on);
        let exits = jumps.iter().map(|&it| if it == stay { undecided } else { it }).collect_vec();
        let wide = if takes_wide { Arm::Wide(stay) } else { wide_arm(&edges.wide_classes, &exits) };
        // The last accept would have to be saved on the way to a state that may fail.
        let must_save = edges.dfa.always_accepts(head) && !edges.dfa.always_accepts(last);
        let after =
            if takes_wide || must_save { Destination::Undecided } else { self.destination(last) };
        let node = self.branch(&jumps, wide, Some(stay));
        node.run.is_some().then_some(Node { limit: Some((inner.len(), after)), ..node })
    }

    /// The edge from `state` over `class`. An accept is saved only if the next state may fail.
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

    fn state(&mut self, state: StateId) -> Node {
        let edges = self.edges;
        let columns = edges.alphabet.classes().chain([edges.alphabet.end_of_input()]);
        let jumps: Vec<Jump> = columns.map(|class| self.jump(state, class)).collect_vec();
        let stay = Jump { save: None, takes: true, to: self.destination(state) };
        self.branch(&jumps, wide_arm(&edges.wide_classes, &jumps), Some(stay))
    }

    /// A test of the next byte, with `jumps` by column. The bytes whose jump is `stay`, the state's
    /// own loop, become the node's run.
    fn branch(&self, jumps: &[Jump], wide_arm: Arm, stay: Option<Jump>) -> Node {
        let edges = self.edges;
        // One arm for each column, then one for wide characters, then one for look-ups.
        let (end, wide, lookup) = (jumps.len() - 1, jumps.len(), jumps.len() + 1);
        let mut arms: Vec<Arm> = jumps.iter().copied().map(Arm::Byte).collect_vec();
        arms.push(wide_arm);
        let mut by_byte: Vec<usize> =
            edges.byte_classes.iter().map(|class| class.index()).collect_vec();
        by_byte.resize(256, wide);
        by_byte.push(end);

        let mut run = ByteSet::EMPTY;
        let mut actions = vec![ActionId::UNDECIDED; 256];
        for byte in 0..=u8::MAX {
            match arms[by_byte[usize::from(byte)]] {
                Arm::Byte(jump) | Arm::Wide(jump) if Some(jump) == stay => {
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
            limit: None,
            test: branch_test(Subject::NextByte, &arms, &by_byte),
        }
    }
}

fn by_context(jumps: &[Jump]) -> Node {
    let arms: Vec<Arm> = jumps.iter().copied().map(Arm::Byte).collect_vec();
    let by_id: Vec<usize> = (0..=NO_BYTE).map(|id| id.min(arms.len() - 1)).collect_vec();
    Node { run: None, limit: None, test: branch_test(Subject::Context, &arms, &by_id) }
}

/// The arm for the first byte of a character of several bytes, whose class is one of `classes`.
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
fn branch_test(subject: Subject, arms: &[Arm], by_byte: &[usize]) -> Test {
    let (mut kept, mut new_indices) = (Interner::default(), vec![None; arms.len()]);
    let rename = |&arm: &usize| *new_indices[arm].get_or_insert_with(|| kept.intern(&arms[arm]));
    let by_byte = by_byte.iter().map(rename).collect_vec();
    Test::Branch { subject, arms: kept.values, by_byte }
}
