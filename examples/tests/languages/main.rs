//! The example grammars: their tokens, against other lexers where there is one.

mod c;
mod callbacks;
mod common;
mod csv;
mod editing;
mod go;
mod javascript;
mod json;
mod litil;
mod msl;
mod mysql;
mod oracle;
mod properties;
mod python;
mod recognizer;
mod rust;
mod sql;
mod template;
mod toml;
