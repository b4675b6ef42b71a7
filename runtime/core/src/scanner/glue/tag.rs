//! Making a token from its code without a jump. The macro's `emit::unparsed` explains the two ways.

pub use core::alloc::Layout as Size;
pub use core::mem::ManuallyDrop;
use core::mem::MaybeUninit;

use super::field::NoValue;

/// The bytes that rustc is likely to give the tag of an enum `T` without a `repr`, or 0 if it hides
/// the tag in a field's spare values. The tag fills the room before the first field.
pub const fn tag_size<T>(variants: usize, mut fields: &[Size]) -> usize {
    let (mut room, least) = (usize::MAX, if variants > 256 { 2 } else { 1 });
    while let [field, others @ ..] = fields {
        if field.size() >= size_of::<T>() {
            return 0;
        } else if field.size() > 0 && field.align() < room {
            room = field.align();
        }
        fields = others;
    }
    if room < least || room > 16 { least } else { room }
}

/// On `[(); N]`: a type for codes that is as wide as a tag of `N` bytes.
pub trait TagSize {
    type Code;
}

macro_rules! tags {
    ($($size:literal $code:ty),*) => { $(impl TagSize for [(); $size] { type Code = $code; })* };
}

tags!(0 usize, 1 u8, 2 u16, 4 u32, 8 u64, 16 u128);

/// Moves one value out of `all`, and leaks the others. If `all` is a constant, that is one look-up.
#[inline(always)]
#[allow(unsafe_code)]
pub fn nth<T, const N: usize>(all: ManuallyDrop<[T; N]>, index: usize) -> Result<T, NoValue> {
    /// Unlike a `u64`, it may hold padding or a pointer.
    type Word = MaybeUninit<u64>;

    let value: *const T = all.get(index).ok_or(NoValue)?;
    // SAFETY: `all` is ours, and is neither used again nor dropped, so the value has one owner.
    let mut moved = MaybeUninit::new(unsafe { value.read() });
    // This changes no byte. But without it LLVM moves the seven bytes after a tag as two halves that
    // overlap, and each later move of the token stalls on those. That costs a fifth of the speed.
    if const { align_of::<T>() >= align_of::<Word>() && size_of::<T>() >= size_of::<Word>() } {
        // SAFETY: a `T` starts with an aligned word, and `moved` has these very bytes there.
        unsafe { moved.as_mut_ptr().cast::<Word>().write(value.cast::<Word>().read()) };
    }
    // SAFETY: it holds the value.
    Ok(unsafe { moved.assume_init() })
}
