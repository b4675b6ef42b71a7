//! Benchmarks of maxmunch against other lexers.
