//! The methods for modes and layout that scanners, feeds and look-aheads share.

/// Declares them in an `impl` whose type has `registers()` and `cursor_to_change()`.
macro_rules! state_controls {
    ($mode:ty, $from_id:expr, $to_id:expr) => {
        /// The mode in which the next token will be lexed; in a callback, the one its rule matched
        /// in.
        #[inline]
        pub fn mode(&self) -> $mode {
            $from_id(self.registers().mode())
        }

        /// Enters `mode`, until the matching pop.
        ///
        /// # Errors
        ///
        /// [`LexError::TooDeep`](crate::LexError::TooDeep), with the mode unchanged, if 1,024 modes
        /// are pushed already.
        #[inline]
        pub fn push_mode(&mut self, mode: $mode) -> Result<(), $crate::error::LexError> {
            self.cursor_to_change().change_mode($crate::engine::ModeChange::Push($to_id(mode)))
        }

        /// Returns to the mode before the last push. With nothing pushed, the mode stays.
        #[inline]
        pub fn pop_mode(&mut self) {
            // Only a push can fail.
            let _ = self.cursor_to_change().change_mode($crate::engine::ModeChange::Pop);
        }

        /// Replaces the current mode.
        #[inline]
        pub fn switch_mode(&mut self, mode: $mode) {
            let change = $crate::engine::ModeChange::Switch($to_id(mode));
            let _ = self.cursor_to_change().change_mode(change);
        }

        /// Goes back to the first mode, with none pushed. It is for going on after an error.
        pub fn reset_modes(&mut self) {
            self.cursor_to_change().reset_modes();
        }

        /// Makes layout forget the open brackets, so that the next line break ends the line. It is
        /// for going on after an error.
        pub fn close_brackets(&mut self) {
            self.cursor_to_change().state.close_brackets();
        }

        /// How many modes have been pushed and not yet popped.
        pub fn mode_depth(&self) -> usize {
            self.registers().mode_depth()
        }

        /// How many of layout's brackets are open. Without layout it is 0.
        pub fn bracket_depth(&self) -> usize {
            self.registers().bracket_depth()
        }

        /// How many `indent` tokens have had no `dedent` yet.
        pub fn block_depth(&self) -> usize {
            self.registers().block_depth()
        }
    };
}

pub(crate) use state_controls;
