//! The bounded stack of modes or of indentation levels.

use core::fmt::{self, Debug};
use core::hash::{Hash, Hasher};

use crate::base::LexError;

const DEEPEST: usize = 1024;

/// With an allocator only the usual depths are stored inline, so that a scanner is cheap to clone.
const INLINE: usize = if cfg!(feature = "alloc") { 24 } else { DEEPEST };

pub(super) struct Stack<T> {
    len: u16,
    /// So many values, from the bottom, have stayed since a look-ahead's trail last looked.
    pub(super) untouched: u16,
    inline: [T; INLINE],
    #[cfg(feature = "alloc")]
    deeper: alloc::vec::Vec<T>,
}

impl<T: Copy + Default> Default for Stack<T> {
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
    /// A clone may be put in the place of any other stack, so no trail can rely on it.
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
    pub(super) fn len(&self) -> u16 {
        self.len
    }

    #[inline(always)]
    pub(super) fn push(&mut self, value: T) -> Result<(), LexError> {
        let len = self.len as usize;
        if len >= INLINE {
            return self.push_deeper(value);
        }
        self.inline[len] = value;
        self.len += 1;
        Ok(())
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
    pub(super) fn at(&self, index: u16) -> T {
        debug_assert!(index < self.len);
        #[cfg(feature = "alloc")]
        if index as usize >= INLINE {
            return self.deeper[index as usize - INLINE];
        }
        self.inline[index as usize]
    }

    #[inline(always)]
    pub(super) fn top(&self) -> Option<T> {
        if self.len == 0 { None } else { Some(self.at(self.len - 1)) }
    }

    #[inline(always)]
    pub(super) fn truncate(&mut self, len: u16) {
        if len < self.len {
            self.len = len;
        }
        if len < self.untouched {
            self.untouched = len;
        }
    }

    #[inline(always)]
    pub(super) fn pop(&mut self) -> Option<T> {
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
