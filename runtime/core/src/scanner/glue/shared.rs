//! A value that is known to be `Send` and `Sync`, in a type that does not say so.
//!
//! Code that is generic over the grammar may rely on a scanner being `Send` and `Sync` whenever its
//! extras are. A scanner sometimes holds a token, and must not lose those traits by it.

use core::marker::PhantomData;
use core::panic::{RefUnwindSafe, UnwindSafe};

/// The proof that `X` is `Send` and `Sync`, and a way to clone it if it has one.
pub struct Sharing<X> {
    clone: Option<fn(&X) -> X>,
    /// A proof for one lifetime says nothing of another.
    invariant: PhantomData<fn(X) -> X>,
}

pub(crate) struct Shared<X>(X, Sharing<X>);

// SAFETY: a `Shared<X>` is made only with a `Sharing<X>`, which is made only if `X` is `Send`.
unsafe impl<X> Send for Shared<X> {}
// SAFETY: and only if `X` is `Sync`.
unsafe impl<X> Sync for Shared<X> {}

impl<X> Unpin for Shared<X> {}
impl<X> UnwindSafe for Shared<X> {}
impl<X> RefUnwindSafe for Shared<X> {}

impl<X> Sharing<X> {
    pub(crate) fn new(clone: Option<fn(&X) -> X>) -> Self
    where
        X: Send + Sync,
    {
        Self { clone, invariant: PhantomData }
    }

    pub(crate) fn share(&self, value: X) -> Shared<X> {
        Shared(value, Self { clone: self.clone, invariant: PhantomData })
    }
}

impl<X> Shared<X> {
    pub(crate) fn into_inner(self) -> X {
        self.0
    }

    pub(crate) fn try_clone(&self) -> Option<Self> {
        self.1.clone.map(|clone| self.1.share(clone(&self.0)))
    }
}

/// Finds out how an `X` can be kept in a scanner. Called on `&&&Keep`, where method resolution
/// takes the impl with the most references that applies.
pub struct Keep<X>(PhantomData<X>);

impl<X> Keep<X> {
    pub const NEW: Self = Self(PhantomData);
}

pub trait KeepAndClone<X> {
    fn sharing(&self) -> Option<Sharing<X>>;
}

impl<X: Send + Sync + Clone> KeepAndClone<X> for &&Keep<X> {
    fn sharing(&self) -> Option<Sharing<X>> {
        Some(Sharing::new(Some(X::clone)))
    }
}

pub trait KeepOnly<X> {
    fn sharing(&self) -> Option<Sharing<X>>;
}

impl<X: Send + Sync> KeepOnly<X> for &Keep<X> {
    fn sharing(&self) -> Option<Sharing<X>> {
        Some(Sharing::new(None))
    }
}

pub trait CannotKeep<X> {
    fn sharing(&self) -> Option<Sharing<X>> {
        None
    }
}

impl<X> CannotKeep<X> for Keep<X> {}
