//! A stream's buffer together with the scanner that borrows it.

use alloc::boxed::Box;

use crate::lexer::Streamable;
use crate::scanner::Scanner;
use crate::source::Sealed;
use crate::stream::Buffer;

type Lent<'a, T> = Scanner<'a, <T as Streamable>::Lent<'a>>;
type Stored<T> = Scanner<'static, <T as Streamable>::__Stored>;

/// The scanner's `'static` is a lie: its text, and any token that it holds, borrow from the
/// buffer's heap memory. That is sound because of three rules, which this file alone enforces:
///
/// 1. The scanner is only ever shown with a lifetime for which `self` is borrowed.
/// 2. The buffer changes only while the scanner has nothing that points into it.
/// 3. Whatever else may be stored in the scanner outlives it: the extras' type does not depend on
///    the lifetime, and the code that is given the scanner works for every lifetime.
pub(crate) struct Buffered<T: Streamable> {
    /// Declared first, to be dropped first. It is boxed so that moving or dropping `self` asserts
    /// nothing about the references in it.
    scanner: Box<Stored<T>>,
    buffer: Buffer<T::Source>,
}

impl<T: Streamable> Buffered<T> {
    pub(crate) fn new(buffer: Buffer<T::Source>, extras: T::Extras) -> Self {
        let mut scanner = Box::new(Scanner::with_extras(T::Source::EMPTY, extras));
        scanner.point_at(T::Source::EMPTY, 0);
        Self { scanner, buffer }
    }

    #[inline(always)]
    pub(crate) fn buffer(&self) -> &Buffer<T::Source> {
        &self.buffer
    }

    #[inline(always)]
    pub(crate) fn scanner(&self) -> &Lent<'_, T> {
        // SAFETY: the two types differ only in lifetimes, and rule 1 holds.
        unsafe { &*(&raw const *self.scanner).cast() }
    }

    /// Callers must not store anything in the scanner that borrows from elsewhere. None does: they
    /// only run the driver, which is generic over the lifetime.
    #[inline(always)]
    pub(crate) fn lend(&mut self) -> (&mut Lent<'_, T>, &Buffer<T::Source>) {
        // SAFETY: the two types differ only in lifetimes, and rules 1 and 3 hold.
        (unsafe { &mut *(&raw mut *self.scanner).cast() }, &self.buffer)
    }

    /// Lets `edit` change the buffer, unless the scanner holds a token. `edit` gets the scanner
    /// with no text.
    pub(crate) fn edit(
        &mut self,
        edit: impl FnOnce(&mut Buffer<T::Source>, &mut Stored<T>),
    ) -> bool {
        if self.scanner.holds_token() {
            return false;
        }
        self.scanner.point_at(T::Source::EMPTY, 0);
        edit(&mut self.buffer, &mut self.scanner);
        let text: *const T::Source = self.buffer.text();
        // SAFETY: the text is on the heap, and stays there unchanged until the next `edit`, which
        // takes it from the scanner first (rule 2).
        self.scanner.point_at(unsafe { &*text }, self.buffer.base);
        true
    }
}
