//! Adding to a vector a fixed number of values at a time.

use alloc::vec::Vec;

/// Adds the first `count` of the values `make(0)` to `make(N - 1)`, and leaks the others.
///
/// Making all `N` has no branch on `count`, so it compiles to a few vector instructions.
/// `Vec::extend` may stay a call, and is then compiled without the caller's instruction set.
///
/// # Panics
///
/// If the vector has no room for `N` more values.
#[inline(always)]
pub(super) fn extend_by_some<T, const N: usize>(
    vector: &mut Vec<T>,
    count: usize,
    make: impl Fn(usize) -> T,
) {
    let len = vector.len() + count.min(N);
    for (index, slot) in vector.spare_capacity_mut()[..N].iter_mut().enumerate() {
        slot.write(make(index));
    }
    // SAFETY: the loop has filled the `N` slots after the old length, which are within the
    // capacity, and the new length takes in no more than those.
    unsafe { vector.set_len(len) }
}
