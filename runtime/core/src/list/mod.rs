//! All the tokens of a text, in flat arrays.
//!
//! `fill` makes the items, from a `batch` where it can and from the driver elsewhere. On the way it
//! saves restart points, with which `relex` replaces only the items that an edit may have changed.

mod arrays;
mod batch;
#[allow(unsafe_code)]
mod extend;
mod fill;
mod iter;
mod relex;
mod restart;
#[allow(missing_docs, reason = "public only through `__private`")]
mod settings;
mod spans;
mod store;
mod token_list;
mod watch;

pub use iter::ListIter;
pub use relex::Relexed;
pub use settings::Settings;
pub use token_list::TokenList;
