//! Tokens in a pooled arena, linked into lists that can be folded into a tree.

use alloc::vec::Vec;
use core::fmt::{self, Debug, Display};
use core::iter::FusedIterator;

/// A list of tokens in which a run can be reduced to one parent, whose children it becomes.
///
/// Each list lies between a head and a tail sentinel. Inserting and removing take
/// constant time, freed cells are reused, and a handle to a removed node is caught.
///
/// ```
/// use maxmunch::TokenTree;
///
/// let mut tree = TokenTree::new();
/// let [_, open, _, close] = ["f", "(", "x", ")"].map(|token| tree.push(token));
/// let group = tree.reduce(open, close, "arguments")?;
///
/// let texts = |nodes: maxmunch::Siblings<_>| nodes.map(|(_, text)| *text).collect::<Vec<_>>();
/// assert_eq!(texts(tree.roots()), ["f", "arguments"]);
/// assert_eq!(texts(tree.children(group)?), ["(", "x", ")"]);
///
/// tree.remove(open)?;
/// assert!(tree.get(open).is_err());
/// # Ok::<(), maxmunch::TreeError>(())
/// ```
#[derive(Clone)]
pub struct TokenTree<T> {
    cells: Vec<Cell<T>>,
    /// The free cells, linked by `next`.
    free: Option<CellId>,
    len: usize,
}

/// A handle to a node. It means something only to the tree that gave it out, and to its clones.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct NodeId {
    cell: CellId,
    generation: u32,
}

/// Why a [`TokenTree`] refused a handle.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum TreeError {
    /// The node has been removed.
    Stale,
    /// The last node of a run does not follow its first in one list.
    NotARun,
}

impl Display for TreeError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Stale => "the node has been removed from the tree",
            Self::NotARun => "the nodes are not the first and last of a run of siblings",
        })
    }
}

impl core::error::Error for TreeError {}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
struct CellId(u32);

/// The head of the top list. As no node hangs there, in `down` it means "no children".
const TOP: CellId = CellId(0);

/// A node, a sentinel, or free. A list is a ring: its tail's `next` is its head.
#[derive(Clone)]
struct Cell<T> {
    value: Option<T>,
    previous: CellId,
    next: CellId,
    /// The head of the children.
    down: CellId,
    generation: u32,
}

impl<T> TokenTree<T> {
    /// An empty tree.
    pub fn new() -> Self {
        let mut tree = Self { cells: Vec::new(), free: None, len: 0 };
        tree.new_list();
        tree
    }

    /// The number of nodes, at every depth.
    pub fn len(&self) -> usize {
        self.len
    }

    /// Whether there is no node.
    pub fn is_empty(&self) -> bool {
        self.len == 0
    }

    /// The node's value.
    pub fn get(&self, node: NodeId) -> Result<&T, TreeError> {
        self.cell(self.check(node)?).value.as_ref().ok_or(TreeError::Stale)
    }

    /// The node's value.
    pub fn get_mut(&mut self, node: NodeId) -> Result<&mut T, TreeError> {
        self.cell_mut(self.check(node)?).value.as_mut().ok_or(TreeError::Stale)
    }

    /// The sibling after `node`.
    pub fn next(&self, node: NodeId) -> Result<Option<NodeId>, TreeError> {
        Ok(self.handle(self.cell(self.check(node)?).next))
    }

    /// The sibling before `node`.
    pub fn previous(&self, node: NodeId) -> Result<Option<NodeId>, TreeError> {
        Ok(self.handle(self.cell(self.check(node)?).previous))
    }

    /// The first child of `node`.
    pub fn down(&self, node: NodeId) -> Result<Option<NodeId>, TreeError> {
        Ok(self.children(node)?.next().map(|(child, _)| child))
    }

    /// The top list.
    pub fn roots(&self) -> Siblings<'_, T> {
        Siblings { tree: self, next: self.cell(TOP).next }
    }

    /// The children of `node`.
    pub fn children(&self, node: NodeId) -> Result<Siblings<'_, T>, TreeError> {
        let head = self.cell(self.check(node)?).down;
        Ok(Siblings { tree: self, next: if head == TOP { TOP } else { self.cell(head).next } })
    }

    /// Adds a node at the end of the top list.
    ///
    /// # Panics
    ///
    /// Like every insertion, if the tree would have more than 2³² cells.
    pub fn push(&mut self, value: T) -> NodeId {
        self.insert_at(self.cell(TOP).previous, value)
    }

    /// Adds a sibling just before `node`.
    pub fn insert_before(&mut self, node: NodeId, value: T) -> Result<NodeId, TreeError> {
        Ok(self.insert_at(self.check(node)?, value))
    }

    /// Adds a sibling just after `node`.
    pub fn insert_after(&mut self, node: NodeId, value: T) -> Result<NodeId, TreeError> {
        Ok(self.insert_at(self.cell(self.check(node)?).next, value))
    }

    /// Removes `node`. Its children, if any, take its place.
    pub fn remove(&mut self, node: NodeId) -> Result<T, TreeError> {
        let id = self.check(node)?;
        let Cell { mut previous, next, down: head, .. } = *self.cell(id);
        if head != TOP {
            let tail = self.cell(head).previous;
            let (first, last) = (self.cell(head).next, self.cell(tail).previous);
            if first != tail {
                self.link(previous, first);
                previous = last;
            }
            self.release(head);
            self.release(tail);
        }
        self.link(previous, next);
        self.len -= 1;
        self.release(id).ok_or(TreeError::Stale)
    }

    /// Replaces the siblings from `first` to `last` with a new node, and makes them its children.
    ///
    /// It takes time in proportion to the run or to the rest of its list, whichever is shorter.
    ///
    /// # Errors
    ///
    /// [`TreeError::NotARun`] unless `last` is `first` or comes after it in the same list, and
    /// [`TreeError::Stale`] if either has been removed. The tree is then unchanged.
    pub fn reduce(&mut self, first: NodeId, last: NodeId, parent: T) -> Result<NodeId, TreeError> {
        let (first, last) = (self.check(first)?, self.check(last)?);
        if !self.is_run(first, last) {
            return Err(TreeError::NotARun);
        }
        // Taking cells can panic, so it comes before the run is unlinked.
        let (head, tail) = self.new_list();
        let parent = self.insert_at(first, parent);
        self.link(parent.cell, self.cell(last).next);
        self.link(head, first);
        self.link(last, tail);
        self.cell_mut(parent.cell).down = head;
        Ok(parent)
    }

    fn cell(&self, id: CellId) -> &Cell<T> {
        &self.cells[id.0 as usize]
    }

    fn cell_mut(&mut self, id: CellId) -> &mut Cell<T> {
        &mut self.cells[id.0 as usize]
    }

    fn handle(&self, id: CellId) -> Option<NodeId> {
        let cell = self.cells.get(id.0 as usize)?;
        cell.value.is_some().then_some(NodeId { cell: id, generation: cell.generation })
    }

    fn check(&self, node: NodeId) -> Result<CellId, TreeError> {
        if self.handle(node.cell) == Some(node) { Ok(node.cell) } else { Err(TreeError::Stale) }
    }

    /// Whether `last` is `first`, or comes after it in the same list.
    ///
    /// In the ring `head a b c d tail`, two walks each prove that `b` to `c` is a run. The one
    /// from `b` reaches `c` with no sentinel on the way. The one from `c` comes round to `b` by
    /// way of the sentinels. They take steps in turn, so the shorter one decides.
    fn is_run(&self, first: CellId, last: CellId) -> bool {
        let is_sentinel = |id| self.cell(id).value.is_none();
        let (mut inside, mut outside, mut has_wrapped) = (first, last, false);
        while inside != last {
            (inside, outside) = (self.cell(inside).next, self.cell(outside).next);
            if is_sentinel(inside) {
                return false;
            }
            if outside == first {
                return has_wrapped;
            }
            has_wrapped |= is_sentinel(outside);
        }
        true
    }

    fn link(&mut self, left: CellId, right: CellId) {
        self.cell_mut(left).next = right;
        self.cell_mut(right).previous = left;
    }

    fn new_list(&mut self) -> (CellId, CellId) {
        let (head, tail) = (self.acquire(None), self.acquire(None));
        self.link(head, tail);
        self.link(tail, head);
        (head, tail)
    }

    fn insert_at(&mut self, next: CellId, value: T) -> NodeId {
        let id = self.acquire(Some(value));
        self.link(self.cell(next).previous, id);
        self.link(id, next);
        self.len += 1;
        NodeId { cell: id, generation: self.cell(id).generation }
    }

    fn acquire(&mut self, value: Option<T>) -> CellId {
        let mut cell = Cell { value, previous: TOP, next: TOP, down: TOP, generation: 0 };
        let Some(id) = self.free else {
            let id = CellId(self.cells.len().try_into().expect("a TokenTree has under 2^32 cells"));
            self.cells.push(cell);
            return id;
        };
        self.free = Some(self.cell(id).next).filter(|&next| next != TOP);
        cell.generation = self.cell(id).generation;
        *self.cell_mut(id) = cell;
        id
    }

    fn release(&mut self, id: CellId) -> Option<T> {
        // A cell that has run out of generations is retired, so no old handle can match again.
        if let Some(generation) = self.cell(id).generation.checked_add(1) {
            let next = self.free.replace(id).unwrap_or(TOP);
            let cell = self.cell_mut(id);
            (cell.generation, cell.next) = (generation, next);
        }
        self.cell_mut(id).value.take()
    }
}

impl<T> Default for TokenTree<T> {
    fn default() -> Self {
        Self::new()
    }
}

impl<T> Extend<T> for TokenTree<T> {
    fn extend<I: IntoIterator<Item = T>>(&mut self, values: I) {
        for value in values {
            self.push(value);
        }
    }
}

impl<T> FromIterator<T> for TokenTree<T> {
    fn from_iter<I: IntoIterator<Item = T>>(values: I) -> Self {
        let mut tree = Self::new();
        tree.extend(values);
        tree
    }
}

impl<T: Debug> Debug for TokenTree<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("TokenTree").field("len", &self.len).field("roots", &self.roots()).finish()
    }
}

/// The nodes of one list of a [`TokenTree`], with their values.
pub struct Siblings<'a, T> {
    tree: &'a TokenTree<T>,
    next: CellId,
}

impl<'a, T> Iterator for Siblings<'a, T> {
    type Item = (NodeId, &'a T);

    fn next(&mut self) -> Option<Self::Item> {
        let node = self.tree.handle(self.next)?;
        let cell = self.tree.cell(self.next);
        self.next = cell.next;
        Some((node, cell.value.as_ref()?))
    }
}

impl<T> FusedIterator for Siblings<'_, T> {}

impl<T> Clone for Siblings<'_, T> {
    fn clone(&self) -> Self {
        Self { ..*self }
    }
}

impl<T: Debug> Debug for Siblings<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.clone().map(|(_, value)| value)).finish()
    }
}

#[cfg(test)]
mod tests;
