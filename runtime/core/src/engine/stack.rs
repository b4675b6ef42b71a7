//! The bounded stack of modes or of indentation levels.

use core::fmt::{self, Debug};
use core::hash::{Hash, Hasher};

use crate::error::LexError;

const DEEPEST: usize = 1024;

/// With an allocator only the usual depths are stored inline, so that a scanner is cheap to clone.
const INLINE: usize = if cfg!(feature = "alloc") { 24 } else { DEEPEST };

pub(crate) struct Stack<T> {
    len: u16,
    /// So many values, from the bottom, have stayed since a [`History`] last looked.
    untouched: u16,
    inline: [T; INLINE],
    #[cfg(feature = "alloc")]
    deeper: alloc::vec::Vec<T>,
}

impl<T: Copy + Default> Default for Stack<T> {
    #[inline]
    fn default() -> Self {
        Self {
            len: 0,
            untouched: 0,
            inline: [T::default(); INLINE],
            #[cfg(feature = "alloc")]
            deeper: alloc::vec::Vec::new(),
        }
    }
}

impl<T: Copy> Clone for Stack<T> {
    /// A clone may be put in the place of any other stack, so no history can rely on it.
    #[inline]
    fn clone(&self) -> Self {
        Self {
            untouched: 0,
            #[cfg(feature = "alloc")]
            deeper: self.deeper.clone(),
            ..*self
        }
    }
}

impl<T: Copy> Stack<T> {
    #[inline(always)]
    pub(crate) fn len(&self) -> u16 {
        self.len
    }

    #[inline(always)]
    pub(crate) fn push(&mut self, value: T) -> Result<(), LexError> {
        let len = self.len as usize;
        if len >= INLINE {
            return self.push_deeper(value);
        }
        self.inline[len] = value;
        self.len += 1;
        Ok(())
    }

    /// Pops, or else pushes `value`, with no branch on which. It returns the old top, or `value` if
    /// the stack was empty. It does nothing and returns `None` if the stack is deep.
    #[inline(always)]
    pub(crate) fn push_or_pop(&mut self, value: T, is_pop: bool) -> Option<T> {
        let len = self.len as usize;
        if len >= INLINE {
            return None;
        }
        self.inline[len] = value;
        let below = self.len - (len > 0) as u16;
        self.len = core::hint::select_unpredictable(is_pop, below, self.len + 1);
        self.untouched = if self.len < self.untouched { self.len } else { self.untouched };
        Some(self.inline[below as usize])
    }

    #[cold]
    fn push_deeper(&mut self, _value: T) -> Result<(), LexError> {
        if usize::from(self.len) == DEEPEST {
            return Err(LexError::TooDeep);
        }
        #[cfg(feature = "alloc")]
        {
            // Popping leaves values in the vector.
            self.deeper.truncate(usize::from(self.len) - INLINE);
            self.deeper.push(_value);
        }
        self.len += 1;
        Ok(())
    }

    #[inline(always)]
    fn at(&self, index: u16) -> T {
        debug_assert!(index < self.len);
        #[cfg(feature = "alloc")]
        if index as usize >= INLINE {
            return self.deeper[index as usize - INLINE];
        }
        self.inline[index as usize]
    }

    #[inline(always)]
    pub(crate) fn top(&self) -> Option<T> {
        if self.len == 0 { None } else { Some(self.at(self.len - 1)) }
    }

    #[inline(always)]
    pub(crate) fn truncate(&mut self, len: u16) {
        if len < self.len {
            self.len = len;
        }
        if len < self.untouched {
            self.untouched = len;
        }
    }

    #[inline(always)]
    pub(crate) fn pop(&mut self) -> Option<T> {
        let top = self.top();
        if self.len > 0 {
            self.truncate(self.len - 1);
        }
        top
    }

    fn values(&self) -> impl Iterator<Item = T> {
        (0..self.len).map(|index| self.at(index))
    }
}

impl<T: Copy + PartialEq> PartialEq for Stack<T> {
    fn eq(&self, other: &Self) -> bool {
        self.len == other.len && self.values().eq(other.values())
    }
}

impl<T: Copy + Eq> Eq for Stack<T> {}

impl<T: Copy + Hash> Hash for Stack<T> {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        self.len.hash(hasher);
        self.values().for_each(|value| value.hash(hasher));
    }
}

impl<T: Copy + Debug> Debug for Stack<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.values()).finish()
    }
}

/// The values that peeked tokens have popped off a stack. With them and its old length, the stack
/// can be put back as it was, so a peeked token need not keep a copy of it.
///
/// Tokens are numbered in the order in which they were peeked.
#[cfg(feature = "alloc")]
#[derive(Default)]
pub(crate) struct History<T: Copy + Default> {
    /// The stack as it was last seen.
    copy: Stack<T>,
    /// The number of a token, and the index and value of something that it popped.
    popped: alloc::collections::VecDeque<(usize, u16, T)>,
}

#[cfg(feature = "alloc")]
impl<T: Copy + Default> Clone for History<T> {
    fn clone(&self) -> Self {
        Self { copy: self.copy.clone(), popped: self.popped.clone() }
    }
}

#[cfg(feature = "alloc")]
impl<T: Copy + Default> History<T> {
    /// Notes what has been done to `stack`: by a peeked `token`, or else for good. Nobody will go
    /// back to before the token `oldest`.
    #[inline(always)]
    pub(crate) fn record(&mut self, stack: &mut Stack<T>, token: Option<usize>, oldest: usize) {
        if stack.untouched != stack.len || stack.len != self.copy.len {
            self.record_change(stack, token, oldest);
        }
    }

    fn record_change(&mut self, stack: &mut Stack<T>, token: Option<usize>, oldest: usize) {
        while self.popped.front().is_some_and(|entry| entry.0 < oldest) {
            self.popped.pop_front();
        }
        let kept = stack.untouched.min(self.copy.len);
        if let Some(token) = token {
            let popped = (kept..self.copy.len).rev();
            self.popped.extend(popped.map(|index| (token, index, self.copy.at(index))));
        }
        self.copy.truncate(kept);
        for index in kept..stack.len {
            // The copy is no deeper than the stack, so this cannot fail.
            let _ = self.copy.push(stack.at(index));
        }
        stack.untouched = stack.len;
    }

    /// Puts `stack` back as it was before `token`, when it held `len` values.
    pub(crate) fn undo(&mut self, stack: &mut Stack<T>, token: usize, len: u16) {
        while let Some((_, index, value)) = self.popped.pop_back().filter(|it| it.0 >= token) {
            stack.truncate(index);
            let _ = stack.push(value);
        }
        self.popped.clear();
        stack.truncate(len);
    }
}
