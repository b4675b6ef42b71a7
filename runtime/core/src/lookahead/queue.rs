//! A queue that grows by chunks.
//!
//! A `VecDeque` doubles, and copies as it does, so a deep peek would cost up to three times the
//! size of its tokens.

use alloc::collections::VecDeque;

const CHUNK: usize = 256;

/// Every chunk but the first and the last is full. Only an empty queue has an empty chunk, which
/// it keeps so that shallow peeks allocate once.
pub(super) struct Queue<T> {
    chunks: VecDeque<VecDeque<T>>,
    len: usize,
}

/// A checkpoint usually clones an empty queue, and should not allocate for it.
impl<T: Clone> Clone for Queue<T> {
    fn clone(&self) -> Self {
        if self.len == 0 {
            Self::new()
        } else {
            Self { chunks: self.chunks.clone(), len: self.len }
        }
    }
}

impl<T> Queue<T> {
    pub(super) const fn new() -> Self {
        Self { chunks: VecDeque::new(), len: 0 }
    }

    pub(super) fn len(&self) -> usize {
        self.len
    }

    pub(super) fn push_back(&mut self, value: T) {
        self.len += 1;
        match self.chunks.back_mut() {
            Some(last) if last.len() < CHUNK => last.push_back(value),
            _ => self.chunks.push_back(VecDeque::from([value])),
        }
    }

    pub(super) fn pop_front(&mut self) -> Option<T> {
        let first = self.chunks.front_mut()?;
        let value = first.pop_front()?;
        self.len -= 1;
        if first.is_empty() && self.len > 0 {
            self.chunks.pop_front();
        }
        Some(value)
    }

    pub(super) fn get_mut(&mut self, index: usize) -> Option<&mut T> {
        match index.checked_sub(self.chunks.front()?.len()) {
            None => self.chunks[0].get_mut(index),
            Some(index) => self.chunks.get_mut(1 + index / CHUNK)?.get_mut(index % CHUNK),
        }
    }

    pub(super) fn back_mut(&mut self) -> Option<&mut T> {
        self.chunks.back_mut()?.back_mut()
    }

    pub(super) fn clear(&mut self) {
        self.chunks.truncate(1);
        self.chunks.iter_mut().for_each(VecDeque::clear);
        self.len = 0;
    }
}
