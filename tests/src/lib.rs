//! Behaviour, differential and property tests of maxmunch.
