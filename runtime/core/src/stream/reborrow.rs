//! One reborrow that is sound, but that the borrow checker refuses.

/// A type that borrows for any lifetime.
pub(super) trait Loan {
    type For<'a>;
}

/// Borrows from `owner` for all of `'a` if `attempt` succeeds, and gives `owner` back if not.
///
/// A stream needs this to go on after finding no token in its buffer. The borrow checker
/// refuses the plain `match`, because a borrow returned on one path counts as live on all.
#[inline(always)]
pub(super) fn lend_or_keep<'a, L: Loan, Owner>(
    owner: &'a mut Owner,
    attempt: impl for<'b> FnOnce(&'b mut Owner) -> Option<L::For<'b>>,
) -> Result<L::For<'a>, &'a mut Owner> {
    let pointer: *mut Owner = owner;
    // SAFETY: `pointer` comes from a reference that is exclusive for `'a` and is not used again.
    match attempt(unsafe { &mut *pointer }) {
        Some(loan) => Ok(loan),
        // SAFETY: `attempt` works for every lifetime, so its result is the only place where the
        // first reborrow could have been kept, and that is `None`. This is the only one alive.
        None => Err(unsafe { &mut *pointer }),
    }
}
