//! Help for the attributes that are left over after a move from logos.
//!
//! The derive cannot simply refuse `#[logos(…)]`: the enum may derive `Logos` as well, and a derive
//! is not shown its siblings. So it leaves the question to rustc, by importing an attribute macro
//! of that name. rustc prefers an attribute that a derive owns, and turns to the macro, which only
//! gives advice, if there is none.

use proc_macro2::TokenStream;
use quote::quote;
use syn::{Attribute, Data, DeriveInput, Meta};

use super::options::Options;

/// Which of logos's attributes the enum has.
pub struct Leftovers {
    logos: bool,
    /// `#[error]` as logos 0.12 had it. thiserror's has arguments.
    error: bool,
}

impl Leftovers {
    pub fn find(item: &DeriveInput) -> Self {
        let is_error =
            |it: &Attribute| matches!(&it.meta, Meta::Path(path) if path.is_ident("error"));
        let error = matches!(&item.data, Data::Enum(data)
            if data.variants.iter().flat_map(|variant| &variant.attrs).any(is_error));
        Self { logos: item.attrs.iter().any(|it| it.path().is_ident("logos")), error }
    }

    /// They are globs, so that two enums in one module can both have them.
    pub fn imports(&self, options: &Options) -> TokenStream {
        let runtime = options.runtime.as_ref().map_or(quote!(::maxmunch), |path| quote!(#path));
        let logos = self.logos.then(|| quote!(use #runtime::__private::leftover_logos::*;));
        let error = self.error.then(|| quote!(use #runtime::__private::leftover_error::*;));
        quote!(#logos #error)
    }
}
