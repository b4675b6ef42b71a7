//! What the derive and the runtime promise, a module to a topic. `kinds` and `spans` also check
//! each input's positions, and that streams give what whole input gives.

mod callbacks;
mod captures;
mod char_reader;
mod editors;
mod encodings;
mod errors;
mod followed_by;
mod front_ends;
mod group_options;
mod groups;
mod inherited_modes;
mod layout;
mod layout_limit;
mod layout_properties;
mod limits;
mod lists;
mod long_peeking;
mod lookahead;
mod matching;
mod mode_parents;
mod modes;
mod patterns;
mod positions;
mod previous_token;
mod reads_ahead;
mod relex_far_reads;
mod scanner;
mod splitting;
mod stream_faults;
mod streams;
mod tree;
mod values;
mod vocabulary;
mod witnesses;
