//! A stream's buffer together with the scanner that borrows it.

use alloc::boxed::Box;

use super::buffer::Buffer;
use crate::base::Raw;
use crate::scanner::{Scanner, Streamable};

type Lent<'a, T> = Scanner<'a, <T as Streamable>::Lent<'a>>;
type Stored<T> = Scanner<'static, <T as Streamable>::__Stored>;

/// The scanner's `'static` is a lie, and it is lent out each time with a new lifetime. Of all that it
/// holds, two things have that lifetime: its text, and a token that waits behind layout's marks. The
/// extras cannot, as [`Streamable`] gives them one type for every lifetime. Two things could go wrong.
///
/// **They could outlive the buffer's memory.** The text is taken away before each change to the
/// buffer, and there is no change while a token waits. Whether one does is read off a sealed type,
/// so no impl of the hidden traits can hide it.
///
/// **They could come to borrow from something else**, which lives only as long as one loan:
///
/// - User code that is given the scanner is generic over the lifetime. So all that it can put there
///   is from the buffer, or lives for ever.
/// - The caller knows the lifetime, but gets only tokens. It could write a short-lived reference into
///   a token's `Mutex`, so no token that it gets may share anything with the one that waits. None
///   does. A token waits only as the result of one call of user code, which no other user code has
///   seen: `Scanner::hiding_waiting` keeps it out of every call, and drops any that a call has left.
pub(super) struct Buffered<T: Streamable> {
    /// Declared first, to be dropped first. It is boxed so that moving or dropping `self` asserts
    /// nothing about the references in it.
    scanner: Box<Stored<T>>,
    buffer: Buffer<T::Source>,
}

impl<T: Streamable> Buffered<T> {
    pub(super) fn new(buffer: Buffer<T::Source>, extras: T::Extras) -> Self {
        let mut scanner = Box::new(Scanner::with_extras(T::Source::EMPTY, extras));
        scanner.point_at(T::Source::EMPTY, 0);
        Self { scanner, buffer }
    }

    pub(super) fn buffer(&self) -> &Buffer<T::Source> {
        &self.buffer
    }

    pub(super) fn scanner(&self) -> &Lent<'_, T> {
        // SAFETY: the two types differ only in lifetimes, and the new one lasts no longer than the
        // buffer stays unchanged.
        unsafe { &*(&raw const *self.scanner).cast() }
    }

    /// Callers must not store anything in the scanner that borrows from elsewhere. None does: they
    /// only run the driver, which is generic over the lifetime.
    pub(super) fn lend(&mut self) -> (&mut Lent<'_, T>, &Buffer<T::Source>) {
        // SAFETY: as in `scanner`. The comment on the type says why nothing that is stored through
        // this reference can dangle once the loan is over.
        (unsafe { &mut *(&raw mut *self.scanner).cast() }, &self.buffer)
    }

    /// Lets `edit` change the buffer, unless a token waits.
    pub(super) fn edit(&mut self, edit: impl FnOnce(&mut Buffer<T::Source>)) {
        if self.scanner.token_waits() {
            return;
        }
        self.scanner.point_at(T::Source::EMPTY, 0);
        edit(&mut self.buffer);
        let text: *const T::Source = self.buffer.text();
        // SAFETY: the text is on the heap, and stays there unchanged until the next `edit`, which
        // takes it from the scanner first.
        self.scanner.point_at(unsafe { &*text }, self.buffer.base);
    }
}
