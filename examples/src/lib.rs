//! Example languages for maxmunch, and the `lex` program.
