//! The methods for modes and layout that scanners, feeds and look-aheads share.

/// A change that the user makes to the state.
#[derive(Clone, Copy)]
pub(crate) enum Control {
    Mode(crate::machine::ModeChange),
    /// Goes over to the dialect that has this first mode.
    Dialect(crate::machine::ModeId),
    ResetModes,
    CloseBrackets,
}

/// Declares them in an `impl` whose type has `lex_state()` and `control(Control)`. `Control` and
/// `ModeChange` must be in scope.
macro_rules! state_controls {
    ($mode:ty, $from_id:expr, $to_id:expr) => {
        /// The mode in which the next token will be lexed; in a callback, the one its rule matched
        /// in.
        #[inline]
        pub fn mode(&self) -> $mode {
            $from_id(self.lex_state().mode())
        }

        /// Enters `mode`, until the matching pop.
        ///
        /// # Errors
        ///
        /// [`LexError::TooDeep`](crate::LexError::TooDeep), with the mode unchanged, if 1,024 modes
        /// are pushed already.
        #[inline]
        pub fn push_mode(&mut self, mode: $mode) -> Result<(), $crate::base::LexError> {
            self.control(Control::Mode(ModeChange::Push($to_id(mode))))
        }

        /// Returns to the mode before the last push. With nothing pushed, the mode stays.
        #[inline]
        pub fn pop_mode(&mut self) {
            // Only a push can fail.
            let _ = self.control(Control::Mode(ModeChange::Pop));
        }

        /// Replaces the current mode.
        #[inline]
        pub fn switch_mode(&mut self, mode: $mode) {
            let _ = self.control(Control::Mode(ModeChange::Switch($to_id(mode))));
        }

        /// Goes back to the first mode, with none pushed. It is for going on after an error.
        pub fn reset_modes(&mut self) {
            let _ = self.control(Control::ResetModes);
        }

        /// Makes layout forget the open brackets, so that the next line break ends the line. It is
        /// for going on after an error.
        pub fn close_brackets(&mut self) {
            let _ = self.control(Control::CloseBrackets);
        }

        /// How many modes have been pushed and not yet popped.
        pub fn mode_depth(&self) -> usize {
            self.lex_state().mode_depth()
        }

        /// How many of layout's brackets are open. Without layout it is 0.
        pub fn bracket_depth(&self) -> usize {
            self.lex_state().bracket_depth()
        }

        /// How many `indent` tokens have had no `dedent` yet.
        pub fn block_depth(&self) -> usize {
            self.lex_state().block_depth()
        }
    };
}

pub(crate) use state_controls;
