//! What must compile with only the features `alloc` and `serde`.

#![no_std]

extern crate alloc;

use alloc::string::String;
use alloc::vec::Vec;

use maxmunch::OwnedToken;

pub fn serializable(
    text: OwnedToken<u8, String>,
    bytes: OwnedToken<u8, Vec<u8>>,
) -> impl serde::Serialize + serde::de::DeserializeOwned {
    (text, bytes)
}
