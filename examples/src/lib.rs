//! Lexers for real languages, each in one file, to be read and copied. All of them work on whole
//! input and on streams, and the `lex` program runs them. [`recognizer`] is a parser on one of them.

#![allow(missing_docs, reason = "a variant's rule says what it is")]

pub mod c;
pub mod csv;
pub mod go;
pub mod javascript;
pub mod json;
pub mod litil;
pub mod msl;
pub mod mysql;
pub mod python;
pub mod recognizer;
pub mod rust;
pub mod sql;
pub mod template;
pub mod toml;
