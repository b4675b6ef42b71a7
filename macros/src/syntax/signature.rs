//! The enum's generics, as generated impls spell them.

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote};
use syn::{
    ConstParam, Data, DeriveInput, GenericParam, Ident, Lifetime, Type, TypeParam, WhereClause,
};

use super::lifetimes::{fill_elided, input_lifetime, name_input_lifetime};
use super::options::Options;
use super::tokens::{mentions, replace_idents, replace_lifetime};
use crate::errors::Errors;

pub struct Signature {
    /// The lifetime of the input.
    pub lifetime: Lifetime,
    /// The parameters of an impl, each followed by a comma, without that lifetime.
    pub other_parameters: TokenStream,
    /// That lifetime as a parameter, with its bounds.
    pub lifetime_parameter: TokenStream,
    pub self_type: TokenStream,
    /// What follows `where`.
    pub predicates: TokenStream,
    /// Whether the enum can borrow from a stream's buffer, for any lifetime however short.
    pub is_streamable: bool,
    substitutions: Vec<(Ident, Type)>,
}

impl Signature {
    pub fn new(item: &DeriveInput, options: &mut Options, errors: &mut Errors) -> Self {
        let generics = &item.generics;
        let lifetime = input_lifetime(generics, options, errors);
        let mut substitutions = std::mem::take(&mut options.substitutions);
        substitutions.retain(|(name, _)| {
            let is_declared = generics.type_params().any(|parameter| parameter.ident == *name);
            if !is_declared {
                errors.at(name, format!("the enum has no type parameter `{name}`"));
            }
            is_declared
        });
        let replacements = substitutions.iter_mut().map(|(_, ty)| ty);
        for ty in replacements.chain(&mut options.extras).chain(&mut options.error) {
            *ty = Type::Verbatim(fill_elided(ty.to_token_stream(), &lifetime));
            name_input_lifetime(ty, &lifetime, generics);
        }
        let mut signature = Self {
            lifetime_parameter: lifetime.to_token_stream(),
            lifetime,
            other_parameters: TokenStream::new(),
            self_type: TokenStream::new(),
            predicates: TokenStream::new(),
            is_streamable: false,
            substitutions,
        };
        signature.split(item);
        signature.is_streamable = signature.can_stream(item, options);
        signature
    }

    /// Fills in the parts of an impl's header. A parameter's default is not allowed there.
    fn split(&mut self, item: &DeriveInput) {
        let mut parameters = TokenStream::new();
        for parameter in &item.generics.params {
            match parameter {
                GenericParam::Lifetime(declared) if declared.lifetime == self.lifetime => {
                    self.lifetime_parameter = declared.to_token_stream();
                }
                GenericParam::Lifetime(declared) => parameters.extend(quote!(#declared,)),
                GenericParam::Type(declared) if self.replacement(&declared.ident).is_some() => {}
                GenericParam::Type(TypeParam { attrs, ident, bounds, .. }) => {
                    let has_bounds = !bounds.is_empty() && self.can_bound(&quote!(#ident: #bounds));
                    let bounds = has_bounds.then(|| quote!(: #bounds));
                    parameters.extend(quote!(#(#attrs)* #ident #bounds,));
                }
                GenericParam::Const(ConstParam { attrs, const_token, ident, ty, .. }) => {
                    parameters.extend(quote!(#(#attrs)* #const_token #ident: #ty,));
                }
            }
        }
        let (ident, (_, arguments, where_clause)) = (&item.ident, item.generics.split_for_impl());
        let arguments = self.substitute(arguments.into_token_stream());
        self.self_type = quote!(#ident #arguments);
        self.other_parameters = self.substitute(parameters);
        let predicates = where_clause.map(|it| &it.predicates).to_token_stream();
        if self.can_bound(&predicates) {
            self.predicates = self.substitute(predicates);
        }
    }

    /// Whether `predicates` still parse after substitution. In `U: T` a type stands for a trait,
    /// which rustc reports on the enum itself.
    fn can_bound(&self, predicates: &TokenStream) -> bool {
        self.substitutions.is_empty()
            || syn::parse2::<WhereClause>(self.substitute(quote!(where #predicates))).is_ok()
    }

    fn can_stream(&self, item: &DeriveInput, options: &Options) -> bool {
        let borrows = |tokens: TokenStream| mentions(tokens, &self.lifetime.ident, true);
        let is_generic = |tokens: &TokenStream| {
            item.generics.params.iter().any(|parameter| match parameter {
                GenericParam::Lifetime(it) if it.lifetime == self.lifetime => false,
                GenericParam::Lifetime(it) => mentions(tokens.clone(), &it.lifetime.ident, true),
                GenericParam::Type(it) => mentions(tokens.clone(), &it.ident, false),
                GenericParam::Const(_) => false,
            })
        };
        let Data::Enum(data) = &item.data else { return true };
        // A field such as `&'s T` implies a bound on the lifetime.
        let mut fields = data.variants.iter().flat_map(|variant| &variant.fields);
        let implies_bound = fields.any(|field| {
            let ty = self.substitute(field.ty.to_token_stream());
            is_generic(&ty) && borrows(ty)
        });
        let has_bound = item
            .generics
            .lifetimes()
            .any(|declared| declared.lifetime == self.lifetime && !declared.bounds.is_empty());
        let Self { other_parameters, predicates, .. } = self;
        let (extras, error) = (&options.extras, &options.error);
        !(implies_bound
            || has_bound
            || borrows(quote!(#other_parameters #predicates #extras #error)))
    }

    /// Whether the enum's type mentions the lifetime of the input.
    pub fn borrows(&self) -> bool {
        self.is_borrowed(self.self_type.clone())
    }

    /// Whether `types` mention the lifetime of the input.
    pub fn is_borrowed(&self, types: TokenStream) -> bool {
        mentions(types, &self.lifetime.ident, true)
    }

    /// The enum for input that lives for ever.
    pub fn static_type(&self) -> TokenStream {
        let forever = Lifetime::new("'static", Span::call_site());
        replace_lifetime(self.self_type.clone(), &self.lifetime, &forever)
    }

    /// Whether the input is, or a bound could make it, valid for `other`.
    pub fn may_outlive(&self, other: &Lifetime) -> bool {
        let Self { lifetime_parameter, predicates, .. } = self;
        mentions(quote!(#lifetime_parameter #predicates), &other.ident, true)
    }

    fn replacement(&self, parameter: &Ident) -> Option<&Type> {
        self.substitutions.iter().find(|(name, _)| name == parameter).map(|(_, ty)| ty)
    }

    /// Applies `type T = Concrete`.
    pub fn substitute(&self, tokens: TokenStream) -> TokenStream {
        if self.substitutions.is_empty() {
            return tokens;
        }
        replace_idents(tokens, &mut |ident, is_lifetime| {
            self.replacement(ident).filter(|_| !is_lifetime).map(ToTokens::to_token_stream)
        })
    }
}
