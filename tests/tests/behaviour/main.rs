//! What the derive and the runtime promise, a module to a topic. `kinds` and `spans` also check
//! each input's positions, and that streams give what whole input gives.

mod callbacks;
mod char_reader;
mod encodings;
mod errors;
mod group_options;
mod groups;
mod layout;
mod layout_limit;
mod layout_properties;
mod limits;
mod lookahead;
mod matching;
mod modes;
mod positions;
mod reads_ahead;
mod scanner;
mod streams;
mod tree;
mod values;
