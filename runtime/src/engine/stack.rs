//! The bounded stack of modes or of indentation levels.

use crate::LexError;

const DEEPEST: usize = 1024;

/// With an allocator only the usual depths are stored inline, so that a scanner is cheap to clone.
const INLINE: usize = if cfg!(feature = "alloc") { 24 } else { DEEPEST };

#[derive(Clone)]
pub(crate) struct Stack<T> {
    len: usize,
    inline: [T; INLINE],
    #[cfg(feature = "alloc")]
    deeper: alloc::vec::Vec<T>,
}

impl<T: Copy + Default> Default for Stack<T> {
    fn default() -> Self {
        Self {
            len: 0,
            inline: [T::default(); INLINE],
            #[cfg(feature = "alloc")]
            deeper: alloc::vec::Vec::new(),
        }
    }
}

impl<T: Copy> Stack<T> {
    pub(crate) fn push(&mut self, value: T) -> Result<(), LexError> {
        match self.inline.get_mut(self.len) {
            Some(slot) => *slot = value,
            #[cfg(feature = "alloc")]
            None if self.len < DEEPEST => self.deeper.push(value),
            None => return Err(LexError::TooDeep),
        }
        self.len += 1;
        Ok(())
    }

    pub(crate) fn top(&self) -> Option<T> {
        #[cfg(feature = "alloc")]
        if let Some(&value) = self.deeper.last() {
            return Some(value);
        }
        Some(self.inline[self.len.checked_sub(1)?])
    }

    pub(crate) fn pop(&mut self) -> Option<T> {
        let value = self.top()?;
        #[cfg(feature = "alloc")]
        self.deeper.pop();
        self.len -= 1;
        Some(value)
    }
}
