//! Adding to a vector in a loop that is always inlined.

use alloc::vec::Vec;

/// Adds `make(0)` to `make(count - 1)`.
///
/// `Vec::extend` does the same, but it may stay a call, and is then compiled without the caller's
/// instruction set. If `make` panics, what it has made so far is leaked.
#[inline(always)]
pub(crate) fn extend<T>(vector: &mut Vec<T>, count: usize, make: impl Fn(usize) -> T) {
    vector.reserve(count);
    let len = vector.len() + count;
    for (index, slot) in vector.spare_capacity_mut()[..count].iter_mut().enumerate() {
        slot.write(make(index));
    }
    // SAFETY: the loop has filled the `count` slots after the old length, within the capacity.
    unsafe { vector.set_len(len) }
}
