//! Runs the Rust code of the manual as documentation tests.

#[doc = include_str!("../../../README.md")]
mod readme {}

#[doc = include_str!("../../../docs/tutorial.md")]
mod tutorial {}

#[doc = include_str!("../../../docs/recipes.md")]
mod recipes {}

#[doc = include_str!("../../../docs/reference.md")]
mod reference {}

#[doc = include_str!("../../../docs/parsers.md")]
mod parsers {}

#[doc = include_str!("../../../docs/streams.md")]
mod streams {}

#[doc = include_str!("../../../docs/modes-and-layout.md")]
mod modes_and_layout {}

#[doc = include_str!("../../../docs/editors.md")]
mod editors {}

#[doc = include_str!("../../../docs/limits.md")]
mod limits {}

#[doc = include_str!("../../../docs/from-logos.md")]
mod from_logos {}

#[doc = include_str!("../../../runtime/logos/README.md")]
mod stand_in {}
