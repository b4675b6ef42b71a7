//! A variant's fields, and whether its rules can fill them.

use proc_macro2::TokenStream;
use quote::ToTokens;
use syn::{Fields, GenericArgument, Member, PathArguments, Type, TypeReference};

use super::rule::{Matcher, Rule};
use super::signature::Signature;
use crate::collecting::CollectVec;
use crate::errors::Errors;

/// What a variant holds, as a callback or the whole match has to supply it.
pub enum Payload {
    Nothing,
    Field {
        member: Member,
        ty: TokenStream,
        is_reference: bool,
    },
    /// Only a callback or named groups can fill these.
    Several,
}

/// A field, as a group has to supply it.
pub struct Field {
    pub member: Member,
    /// The field's type, or for an `Option` the type inside.
    pub value: TokenStream,
    pub is_optional: bool,
}

impl Payload {
    pub(super) fn new(fields: &Fields, signature: &Signature) -> Self {
        let mut members = fields.members().zip(fields);
        match (members.next(), members.next()) {
            (None, _) => Self::Nothing,
            (Some((member, field)), None) => {
                let ty = signature.substitute(field.ty.to_token_stream());
                let is_reference = matches!(ungrouped(&field.ty), Type::Reference(_));
                Self::Field { member, ty, is_reference }
            }
            _ => Self::Several,
        }
    }
}

impl Field {
    pub(super) fn all(fields: &Fields, signature: &Signature) -> Vec<Self> {
        let field = |(member, field): (Member, &syn::Field)| {
            let inside = inside_option(&field.ty);
            let value = signature.substitute(inside.unwrap_or(&field.ty).to_token_stream());
            Self { member, value, is_optional: inside.is_some() }
        };
        fields.members().zip(fields).map(field).collect_vec()
    }
}

/// `macro_rules!` wraps the types that it passes on in invisible groups.
fn ungrouped(mut ty: &Type) -> &Type {
    while let Type::Group(group) = ty {
        ty = &group.elem;
    }
    ty
}

/// The `T` of `Option<T>`. A macro sees only the spelling, so an alias does not count.
fn inside_option(ty: &Type) -> Option<&Type> {
    let Type::Path(path) = ungrouped(ty) else { return None };
    let last = path.path.segments.last().filter(|segment| segment.ident == "Option")?;
    let PathArguments::AngleBracketed(arguments) = &last.arguments else { return None };
    match arguments.args.first() {
        Some(GenericArgument::Type(inside)) => Some(inside),
        _ => None,
    }
}

/// Whether the input lives long enough for the fields. rustc would only underline the derive.
pub(super) fn check_borrows(fields: &Fields, signature: &Signature, errors: &mut Errors) -> bool {
    let errors_before = errors.len();
    for field in fields {
        let ty = inside_option(&field.ty).unwrap_or(&field.ty);
        let Type::Reference(TypeReference { lifetime: Some(lifetime), .. }) = ty else { continue };
        if signature.may_outlive(lifetime) {
            continue;
        }
        let help = if signature.borrows() {
            format!("write `&{}`", signature.lifetime)
        } else {
            "give the enum a lifetime `'s`, and write `&'s`".to_owned()
        };
        let message = format!(
            "this field borrows the token's text, which does not live for `{lifetime}`\n\
             help: {help}; or give the rule a callback that returns the value"
        );
        errors.at(ty, message);
    }
    errors.len() == errors_before
}

/// Reports the rules that have no way to fill `fields`, and marks them as broken.
pub(super) fn check_rules(fields: &Fields, rules: &mut [Rule], errors: &mut Errors) {
    const SEVERAL: &str = "the lexer cannot fill several fields from a token's text\nhelp: name \
        the fields, and give each a group of its name in a `#[regex]`, as in `(?<digits>[0-9]+)`; \
        or give the rule a callback that returns the whole token";
    let mut has_reported_fields = false;
    for rule in rules.iter_mut().filter(|rule| !rule.is_broken) {
        if let Some(group) = &rule.options.capture {
            let problem = match fields.len() {
                _ if rule.skips() => "this rule is skipped\nhelp: remove `capture`",
                0 => "this variant has none\nhelp: give it one, or remove `capture`",
                1 => continue,
                _ => {
                    "this variant has several\n\
                     help: remove `capture`; named fields take the groups of their names"
                }
            };
            errors.at(group, format!("`capture` fills a variant's one field, but {problem}"));
            rule.is_broken = true;
        } else if fields.len() > 1
            && rule.reads_field()
            && !matches!((fields, &rule.matcher), (Fields::Named(_), Matcher::Regex(_)))
        {
            if !std::mem::replace(&mut has_reported_fields, true) {
                errors.at(fields, SEVERAL);
            }
            rule.is_broken = true;
        }
    }
}
