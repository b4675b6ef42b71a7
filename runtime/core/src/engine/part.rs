//! Fields that take no room, and no time, in a grammar that has no use for them.

/// A `T`, or nothing. Which of the two is known at compile time.
pub trait Part<T>: Default + Send + Sync {
    const IS_PRESENT: bool;

    /// A `U` that is present whenever this is.
    type Like<U: Copy + Default + Send + Sync>: Part<U> + Copy;

    fn get(&self) -> Option<&T>;
    fn get_mut(&mut self) -> Option<&mut T>;
}

#[derive(Clone, Copy, Default)]
pub struct Absent;

impl<T> Part<T> for Absent {
    const IS_PRESENT: bool = false;

    type Like<U: Copy + Default + Send + Sync> = Self;

    #[inline(always)]
    fn get(&self) -> Option<&T> {
        None
    }

    #[inline(always)]
    fn get_mut(&mut self) -> Option<&mut T> {
        None
    }
}

#[derive(Clone, Copy, Default)]
pub struct Present<T>(T);

impl<T: Default + Send + Sync> Part<T> for Present<T> {
    const IS_PRESENT: bool = true;

    type Like<U: Copy + Default + Send + Sync> = Present<U>;

    #[inline(always)]
    fn get(&self) -> Option<&T> {
        Some(&self.0)
    }

    #[inline(always)]
    fn get_mut(&mut self) -> Option<&mut T> {
        Some(&mut self.0)
    }
}
