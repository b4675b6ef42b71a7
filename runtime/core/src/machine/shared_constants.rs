//! The numbers that both the macro and the runtime rely on. A proc-macro crate can neither export
//! constants nor import the runtime's, so each has its own copy, and a test of the macro compares them.

/// The arms give back at most this many bytes. Longer rewinds go to the table, which remembers
/// them; that is what keeps lexing linear.
pub const LONGEST_REWIND: usize = 32;

/// How far past a match's end the arms can have looked: a rewind, a chain and a character.
/// On a stream, a match with this much input after it does not depend on what is yet to come.
pub const LOOK_PAST: usize = LONGEST_REWIND + LONGEST_CHAIN + 4;

/// The arms compare at most this many bytes at once.
pub const LONGEST_CHAIN: usize = 16;

/// What the arms see in place of a byte at either end of the input.
pub const NO_BYTE: u32 = 256;
