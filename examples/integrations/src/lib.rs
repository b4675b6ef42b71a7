//! maxmunch with parser and diagnostics libraries.
