//! What holds through every sequence of calls: no undefined behaviour, linear time, and the same
//! items from every front end.

mod bad_bytes;
mod cursor;
mod cursor_model;
mod generic_code;
mod linear_time;
mod locator;
mod mixed;
mod random_calls;
mod same_items;
mod soundness;
mod unexpected;
