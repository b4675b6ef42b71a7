//! Arranging the graph as nested blocks and loops, so that its edges become plain jumps.
//!
//! rustc does not turn `loop { match state }` into jumps. So a node's code goes inside that of its
//! dominator: in place if one jump leads to it, and after a labelled block if several do. A jump
//! back to a dominator continues its loop. Only the nodes that fit none of this, the roots, are
//! reached through a `match` on a state.
//!
//! A node dominates another if every path to the other goes through it. If `a` jumps to `b` and to
//! `c`, `b` jumps to `c`, and `c` jumps back to `a`, then `a` dominates both, and the code is:
//!
//! ```text
//! 'loop_a: loop {
//!     'join_c: {
//!         if … { /* b */ break 'join_c } else { break 'join_c }
//!     }
//!     /* c */ continue 'loop_a
//! }
//! ```

use super::{Destination, Jump, Node};
use crate::collecting::{CollectVec, PushAll};
use crate::ids::NodeId;

/// Blocks nest no deeper than this, for the sake of rustc's stack.
const DEEPEST: usize = 120;

pub struct Nesting {
    /// The entry is the first.
    pub roots: Vec<NodeId>,
    /// By node.
    places: Vec<Placement>,
}

#[derive(Clone, Default)]
struct Placement {
    /// In reverse postorder, from 1.
    order: usize,
    dominator: Option<NodeId>,
    is_loop: bool,
    forward_jumps: usize,
    joins: Vec<NodeId>,
}

/// How one node's code reaches another's.
pub enum Link {
    /// The code of the other node is written at the jump.
    InPlace,
    /// It follows a block around the jump.
    Break,
    /// It starts a loop around the jump.
    Continue,
    /// It is a root.
    Dispatch,
}

impl Nesting {
    pub(super) fn new(nodes: &[Node]) -> Self {
        let target = |jump: Jump| match jump.to {
            Destination::Node(node) => Some(node),
            _ => None,
        };
        let successors: Vec<Vec<NodeId>> = nodes
            .iter()
            .map(|node| node.jumps().into_iter().filter_map(target).collect_vec())
            .collect_vec();
        let mut nesting = Self { roots: vec![NodeId::new(0)], places: Vec::new() };
        loop {
            let new_roots = nesting.arrange(&successors);
            if new_roots.is_empty() {
                return nesting;
            }
            nesting.roots.push_all(new_roots);
        }
    }

    pub fn is_loop(&self, node: NodeId) -> bool {
        self.place(node).is_loop
    }

    /// The nodes whose code follows a block in the code of `node`, innermost block first.
    pub fn joins(&self, node: NodeId) -> &[NodeId] {
        &self.place(node).joins
    }

    pub fn link(&self, from: NodeId, to: NodeId) -> Link {
        match self.place(to) {
            place if place.is_loop && self.dominates(to, from) => Link::Continue,
            Placement { dominator: None, .. } => Link::Dispatch,
            Placement { forward_jumps: 1, .. } => Link::InPlace,
            _ => Link::Break,
        }
    }

    fn place(&self, node: NodeId) -> &Placement {
        &self.places[node.index()]
    }

    fn dominates(&self, above: NodeId, node: NodeId) -> bool {
        std::iter::successors(Some(node), |&it| self.place(it).dominator).any(|it| it == above)
    }

    /// Places the nodes under the present roots, and returns those that must become roots too.
    fn arrange(&mut self, successors: &[Vec<NodeId>]) -> Vec<NodeId> {
        let mut is_root = vec![false; successors.len()];
        self.roots.iter().for_each(|root| is_root[root.index()] = true);
        let order = reverse_postorder(&self.roots, successors, is_root.clone());
        self.places = vec![Placement::default(); successors.len()];
        order.iter().enumerate().for_each(|(at, node)| self.places[node.index()].order = at + 1);
        let (mut new_roots, mut depths) = (Vec::new(), vec![0; successors.len()]);
        let mut make_root = |node: NodeId, is_root: &mut [bool]| {
            if !std::mem::replace(&mut is_root[node.index()], true) {
                new_roots.push(node);
            }
        };
        // In this order all forward jumps to a node are seen before it, and they settle its
        // dominator. A backward jump to anything but a dominator makes a root.
        for &node in &order {
            if is_root[node.index()] {
                self.places[node.index()].dominator = None;
            }
            for &next in &successors[node.index()] {
                if self.dominates(next, node) {
                    self.places[next.index()].is_loop = true;
                } else if self.place(next).order <= self.place(node).order {
                    make_root(next, &mut is_root);
                } else if !is_root[next.index()] {
                    let known = self.place(next).dominator.unwrap_or(node);
                    match self.common_dominator(known, node) {
                        Some(common) => self.places[next.index()].dominator = Some(common),
                        None => make_root(next, &mut is_root),
                    }
                    self.places[next.index()].forward_jumps += 1;
                }
            }
        }
        for &node in &order {
            if let Placement { dominator: Some(above), forward_jumps: 2.., .. } = *self.place(node)
            {
                self.places[above.index()].joins.push(node);
            }
        }
        for &node in &order {
            let Some(above) = self.place(node).dominator else { continue };
            match depths[above.index()] + self.joins(above).len() + 3 {
                depth @ ..=DEEPEST => depths[node.index()] = depth,
                _ => make_root(node, &mut is_root),
            }
        }
        new_roots
    }

    fn common_dominator(&self, mut left: NodeId, mut right: NodeId) -> Option<NodeId> {
        while left != right {
            let later = if self.place(left).order > self.place(right).order {
                &mut left
            } else {
                &mut right
            };
            *later = self.place(*later).dominator?;
        }
        Some(left)
    }
}

fn reverse_postorder(
    roots: &[NodeId],
    successors: &[Vec<NodeId>],
    mut seen: Vec<bool>,
) -> Vec<NodeId> {
    let mut order = Vec::new();
    let mut path: Vec<_> =
        roots.iter().map(|&it| (it, successors[it.index()].iter())).collect_vec();
    while let Some((node, rest)) = path.last_mut() {
        match rest.find(|next| !std::mem::replace(&mut seen[next.index()], true)) {
            Some(&next) => path.push((next, successors[next.index()].iter())),
            None => {
                order.push(*node);
                path.pop();
            }
        }
    }
    order.reverse();
    order
}
