//! From attributes to a grammar, keeping the user's tokens for later errors.

mod callback;
mod dialects;
mod display_name;
mod field;
mod group;
mod layout;
mod leftovers;
mod lifetimes;
mod list;
mod literal;
mod modes;
mod options;
mod places;
mod previous;
mod rule;
mod rule_options;
mod signature;
mod suggestions;
pub mod tokens;
mod variant;

use proc_macro2::TokenTree;
use quote::ToTokens;
use syn::ext::IdentExt;
use syn::{Attribute, Data, DeriveInput, Ident, Visibility};

pub use display_name::in_words;
pub use field::{Field, Payload};
pub use group::Group;
pub use leftovers::Leftovers;
pub use literal::{Literal, ungrouped};
pub use modes::RuleModes;
pub use options::{ErrorExtent, Options};
#[allow(unused_imports, reason = "the dialect of logos needs it")]
pub use places::Place;
pub use previous::{PreviousTest, TokenName};
pub use rule::{Matcher, Rule};
pub use signature::Signature;
pub use suggestions::did_you_mean;
pub use variant::{Role, Variant};

use crate::errors::Errors;
use crate::ids::VariantId;

pub const INTEGERS: &[&str] =
    &["u8", "u16", "u32", "u64", "u128", "usize", "i8", "i16", "i32", "i64", "i128", "isize"];

pub struct Grammar {
    pub ident: Ident,
    pub vis: Visibility,
    pub signature: Signature,
    /// The integer type in `#[repr(…)]`, or else its `C`.
    pub repr: Option<Ident>,
    pub options: Options,
    pub variants: Vec<Variant>,
    /// The enum's skips, and then the rules of each variant.
    pub rules: Vec<Rule>,
    /// It has mistakes, and what is generated for it will never run.
    pub is_refused: bool,
}

impl Grammar {
    pub fn from_syn(item: DeriveInput, errors: &mut Errors) -> Self {
        let mut rules = Vec::new();
        let mut options = Options::from_syn(&item.attrs, &mut rules, errors);
        let errors_before = errors.len();
        let signature = Signature::new(&item, &mut options, errors);
        if errors.len() > errors_before {
            options.broken.push(Some("lifetime".to_owned()));
        }
        let mut variants = Vec::new();
        let message = "`#[derive(Lexer)]` needs an enum, with a variant for each kind of token";
        match &item.data {
            Data::Enum(data) => {
                for variant in &data.variants {
                    let id = VariantId::new(variants.len());
                    variants.push(Variant::from_syn(variant, id, &signature, &mut rules, errors));
                }
            }
            Data::Struct(data) => errors.at(data.struct_token.to_token_stream(), message),
            Data::Union(data) => errors.at(data.union_token.to_token_stream(), message),
        }
        let DeriveInput { ident, vis, attrs, .. } = item;
        Self {
            ident,
            vis,
            signature,
            repr: repr(&attrs),
            options,
            variants,
            rules,
            is_refused: false,
        }
    }

    /// The tags of all variants, each once, in the order in which they first come.
    pub fn tags(&self) -> Vec<&Ident> {
        let mut tags: Vec<&Ident> = Vec::new();
        for tag in self.variants.iter().flat_map(|variant| &variant.tags) {
            if tags.iter().all(|earlier| earlier.unraw() != tag.unraw()) {
                tags.push(tag);
            }
        }
        tags
    }

    pub fn variant(&self, name: &Ident) -> Option<VariantId> {
        self.variants.iter().position(|it| it.ident.unraw() == name.unraw()).map(VariantId::new)
    }

    pub fn with_role(&self, role: Role) -> Option<VariantId> {
        let has_role = |variant: &Variant| variant.role.as_ref().is_some_and(|r| r.0 == role);
        self.variants.iter().position(has_role).map(VariantId::new)
    }
}

fn repr(attributes: &[Attribute]) -> Option<Ident> {
    let mut found = None;
    let reprs = attributes.iter().filter(|it| it.path().is_ident("repr"));
    for token in reprs.filter_map(|it| it.meta.require_list().ok()).flat_map(|it| it.tokens.clone())
    {
        let TokenTree::Ident(name) = token else { continue };
        if INTEGERS.iter().any(|it| name == it) || name == "C" && found.is_none() {
            found = Some(name);
        }
    }
    found
}
