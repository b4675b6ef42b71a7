//! `TokenTree`, against nested vectors.

use fastrand::Rng;
use maxmunch::{NodeId, Siblings, TokenTree, TreeError};
use maxmunch_oracle::seeds;

struct Node {
    id: NodeId,
    value: u32,
    children: Vec<Node>,
}

impl Node {
    fn leaf(id: NodeId, value: u32) -> Self {
        Self { id, value, children: Vec::new() }
    }
}

/// Checks every link of `list` and of the lists below it, and returns the number of nodes.
fn assert_matches(tree: &TokenTree<u32>, siblings: Siblings<'_, u32>, list: &[Node]) -> usize {
    assert!(siblings.eq(list.iter().map(|node| (node.id, &node.value))));
    let id_at = |index: usize| list.get(index).map(|node| node.id);
    let below = list.iter().enumerate().map(|(index, node)| {
        assert_eq!(tree.get(node.id), Ok(&node.value));
        assert_eq!(tree.previous(node.id), Ok(id_at(index.wrapping_sub(1))));
        assert_eq!(tree.next(node.id), Ok(id_at(index + 1)));
        assert_eq!(tree.down(node.id), Ok(node.children.first().map(|child| child.id)));
        assert_matches(tree, tree.children(node.id).unwrap(), &node.children)
    });
    list.len() + below.sum::<usize>()
}

/// Changes `list`, or a list below it, in both the tree and the model. Returns a removed node.
fn change(tree: &mut TokenTree<u32>, list: &mut Vec<Node>, rng: &mut Rng) -> Option<NodeId> {
    let at = rng.choice(0..list.len())?;
    let (id, value) = (list[at].id, rng.u32(..));
    match rng.usize(..9) {
        0 => list.insert(at, Node::leaf(tree.insert_before(id, value).unwrap(), value)),
        1 => list.insert(at + 1, Node::leaf(tree.insert_after(id, value).unwrap(), value)),
        2 | 3 => {
            let removed = list.remove(at);
            assert_eq!(tree.remove(id), Ok(removed.value));
            list.splice(at..at, removed.children);
            return Some(id);
        }
        4 => {
            let last = rng.usize(at..list.len());
            let id = tree.reduce(id, list[last].id, value).unwrap();
            let children = list.drain(at..=last).collect();
            list.insert(at, Node { id, value, children });
        }
        5 => (*tree.get_mut(id).unwrap(), list[at].value) = (value, value),
        _ => return change(tree, &mut list[at].children, rng),
    }
    None
}

#[test]
fn random_changes_match_the_model_and_stale_handles_are_caught() {
    for seed in seeds(30) {
        let rng = &mut Rng::with_seed(seed);
        let (mut tree, mut roots, mut removed) = (TokenTree::new(), Vec::new(), Vec::new());
        for value in 0..300 {
            if rng.usize(..8) == 0 {
                roots.push(Node::leaf(tree.push(value), value));
            }
            removed.extend(change(&mut tree, &mut roots, rng));
            if let Some(&stale) = rng.choice(&removed) {
                let live = roots.first().map_or(stale, |node| node.id);
                assert_eq!(tree.get(stale), Err(TreeError::Stale));
                assert_eq!(tree.remove(stale), Err(TreeError::Stale));
                assert_eq!(tree.next(stale), Err(TreeError::Stale));
                assert_eq!(tree.insert_after(stale, 0), Err(TreeError::Stale));
                assert_eq!(tree.reduce(live, stale, 0), Err(TreeError::Stale));
            }
            assert_eq!(assert_matches(&tree, tree.roots(), &roots), tree.len());
        }
    }
}

#[test]
fn nodes_that_are_no_run_are_refused() {
    let mut tree = TokenTree::new();
    let nodes: Vec<NodeId> = (0..1000).map(|value| tree.push(value)).collect();
    tree.reduce(nodes[500], nodes[501], 0).unwrap();
    for (first, last) in [(3, 2), (999, 400), (400, 0), (500, 700), (300, 501)] {
        assert_eq!(tree.reduce(nodes[first], nodes[last], 0), Err(TreeError::NotARun));
    }
    assert_eq!((tree.len(), tree.roots().count()), (1001, 999));
}

#[test]
fn every_pair_of_nodes_is_reduced_or_refused_without_harm() {
    let mut tree = TokenTree::new();
    let nodes: Vec<NodeId> = (0..340).map(|value| tree.push(value)).collect();
    let inner = 90..250;
    let parent = tree.reduce(nodes[inner.start], nodes[inner.end - 1], 1000).unwrap();
    let values = |list: Siblings<'_, usize>| list.map(|(_, value)| *value).collect::<Vec<_>>();
    let lists = |tree: &TokenTree<_>| [tree.roots(), tree.children(parent).unwrap()].map(values);
    let before = lists(&tree);
    for first in (0..nodes.len()).step_by(3) {
        for last in (0..nodes.len()).step_by(7) {
            let is_run = first <= last && inner.contains(&first) == inner.contains(&last);
            match tree.reduce(nodes[first], nodes[last], 2000) {
                Ok(reduced) if is_run => assert_eq!(tree.remove(reduced), Ok(2000)),
                Err(TreeError::NotARun) if !is_run => {}
                result => panic!("{result:?} from {first} to {last}"),
            }
            assert_eq!((lists(&tree), tree.len()), (before.clone(), 341));
        }
    }
}

/// With a walk over the run in each `reduce`, or recursion in `drop`, this would not finish.
#[test]
fn four_million_tokens_in_long_runs_and_deep_nests() {
    let mut tree = TokenTree::new();
    let first = tree.push(0_u32);
    tree.extend(1..3_999_999);
    let last = tree.push(3_999_999);
    for _ in 0..20_000 {
        let parent = tree.reduce(first, last, 0).unwrap();
        tree.remove(parent).unwrap();
    }
    assert!(tree.roots().map(|(_, value)| *value).eq(0..4_000_000));
    let mut top = tree.reduce(first, last, 0).unwrap();
    for depth in 1..100_000 {
        top = tree.reduce(top, top, depth).unwrap();
    }
    assert_eq!((tree.len(), tree.roots().count()), (4_100_000, 1));
}
