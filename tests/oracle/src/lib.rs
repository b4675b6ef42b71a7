//! A slow, independent lexer on regex-automata, and random grammars to hold against it.
