//! What the tests share: a compiled lexer behind one interface, and the checks that hold for every
//! grammar.

mod captures;
mod choppy;
mod differential;
mod fast_paths;
mod lists;
mod peeking;
mod seen;
mod steps;
mod subject;

pub use captures::CaptureCheck;
pub use choppy::{Choppy, cut, damage};
pub use differential::Differential;
pub use fast_paths::is_chosen;
pub use lists::{AnyList, Editable, Editor, InstructionSet, Lists, Way};
pub use peeking::{MaySplit, Peekable, check_front_ends, check_peeking, check_stream_peeking};
pub use seen::{Seen, assert_same, kinds_of, naive_positions, spans_of};
pub use steps::{count_steps, steps_of};
pub use subject::{AnyFeed, FromBytes, Subject, Testable, kinds, spans};
