//! Impls of other crates' traits, which the orphan rule keeps users from writing.

#[cfg(feature = "miette")]
impl<E: core::fmt::Debug + core::fmt::Display> miette::Diagnostic for super::Located<E> {
    fn labels(&self) -> Option<alloc::boxed::Box<dyn Iterator<Item = miette::LabeledSpan> + '_>> {
        let label = miette::LabeledSpan::at(self.span.clone(), "here");
        Some(alloc::boxed::Box::new(core::iter::once(label)))
    }
}

#[cfg(feature = "winnow")]
impl<T, S: ?Sized> winnow::stream::Location for super::Token<'_, T, S> {
    fn previous_token_end(&self) -> usize {
        self.span.end
    }

    fn current_token_start(&self) -> usize {
        self.span.start
    }
}
