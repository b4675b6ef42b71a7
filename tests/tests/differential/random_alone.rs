//! The tests of the random grammars, without the others, which take long to optimise.

mod random;
