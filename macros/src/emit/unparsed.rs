//! Making the tokens that need no work: those without a field, with a constant, or with their text.
//!
//! A `match` on the code would be a jump that the processor mispredicts for every other token. So a
//! token is made in one of two other ways:
//!
//! - **In place**, if the enum's tag is the code. Starting from a token that holds the text, the
//!   arms of the `match` differ only in the tag that they set. If the code is as wide as the tag,
//!   LLVM stores the code and drops the `match`.
//! - **From a table** of constants otherwise. That holds for any layout, but each variant that holds
//!   its text takes a test first.

use proc_macro2::{Span, TokenStream};
use quote::quote;
use syn::Lifetime;

use super::impls::Types;
use super::number;
use crate::collecting::{CollectVec, PushAll};
use crate::ids::VariantId;
use crate::resolve::constant;
use crate::syntax::tokens::{mentions, replace_lifetime};
use crate::syntax::{Payload, Variant};

/// A code, and an expression for its token.
type Coded = (usize, TokenStream);

pub(super) fn arms(tokens: &[Coded], body: impl Fn(&TokenStream) -> TokenStream) -> TokenStream {
    let mut arms = TokenStream::new();
    for (code, token) in tokens {
        let (code, body) = (number(*code), body(token));
        arms.extend(quote!(#code => #body,));
    }
    arms
}

impl Types<'_> {
    /// An expression for the `Result` of the token with `__mm_code`. `borrowed` has those that hold
    /// their text, and `with_values` is `Actions::constants`.
    pub(super) fn unparsed(
        &self,
        borrowed: Vec<Coded>,
        with_values: &[(VariantId, usize)],
    ) -> TokenStream {
        let (variants, constants) = (self.coded_variants(), self.constants(with_values));
        let tokens = [&borrowed[..], &constants].concat();
        let Some((_, first)) = tokens.first() else { return quote!(__mm::Err(__mm::NoValue)) };
        let only_borrows = |variant: &Variant| {
            matches!(variant.payload, Payload::Nothing | Payload::Field { is_reference: true, .. })
        };
        let may_own = !variants.iter().all(only_borrows);
        // Each arm would drop the token before it, and that would keep the `match`.
        let keep = may_own.then(|| quote!(__mm::ManuallyDrop::new));
        let release = may_own.then(|| quote!(__mm::ManuallyDrop::into_inner));
        let call = |function: &Option<TokenStream>, value: &TokenStream| {
            function.as_ref().map_or_else(|| value.clone(), |function| quote!(#function(#value)))
        };
        let set = arms(&tokens, |token| {
            let token = call(&keep, token);
            quote!(__mm_token = #token)
        });
        let (first, token) = (call(&keep, first), call(&release, &quote!(__mm_token)));
        let mut code = quote! {
            let mut __mm_token = #first;
            match __mm_code as <[(); __MM_TAG_SIZE] as __mm::TagSize>::Code {
                #set
                _ => { __mm::rarely(); return __mm::Err(__mm::NoValue) }
            }
            __mm::Ok(#token)
        };
        if may_own {
            // Unoptimised code would pay for each move of the token.
            let plain = arms(&tokens, |token| quote!(__mm::Ok(#token)));
            code = quote! {
                if __MM_IS_BYTEWISE { match __mm_code { #plain _ => __mm::Err(__mm::NoValue) } } else { #code }
            };
        }
        let is_renumbered =
            !with_values.is_empty() || variants.iter().any(|it| it.has_discriminant);
        if (may_own || is_renumbered)
            && !constants.is_empty()
            && !self.grammar.options.forbids_unsafe
        {
            let (borrowed, table) =
                (arms(&borrowed, |it| quote!(__mm::Ok(#it))), table(&constants));
            // Unoptimised code would copy the whole table for each token.
            code = quote! {
                if const { __MM_TAG_SIZE == 0 && !__MM_IS_BYTEWISE } {
                    match __mm_code { #borrowed _ => __mm::nth(const { #table }, __mm_code) }
                } else {
                    #code
                }
            };
        }
        let tag_size = if is_renumbered { quote!(0) } else { self.tag_size() };
        quote!({ const __MM_TAG_SIZE: __mm::usize = #tag_size; #code })
    }

    /// The tokens that are always the same, in the order of their codes.
    fn constants(&self, with_values: &[(VariantId, usize)]) -> Vec<Coded> {
        let (grammar, mut all) = (self.grammar, Vec::new());
        for (code, Variant { ident, payload, .. }) in self.coded_variants().iter().enumerate() {
            all.push_all(
                matches!(payload, Payload::Nothing).then(|| (code, quote!(Self::#ident {}))),
            );
        }
        for &(code, origin) in with_values {
            let Some(variant) = grammar.rules[origin].variant else { continue };
            let Variant { ident, fields, .. } = &grammar.variants[variant.index()];
            let (member, value) = (&fields[0].member, constant(grammar, origin));
            all.push((code.index(), quote!(Self::#ident { #member: #value })));
        }
        all
    }

    /// An expression for the tag's size, or for 0 if it is not the code. A wrong guess costs only speed.
    fn tag_size(&self) -> TokenStream {
        let (signature, variants) = (&self.grammar.signature, self.coded_variants());
        if let Some(repr) = &self.grammar.repr {
            let integer = if repr == "C" { quote!(u32) } else { quote!(#repr) };
            return quote!(__mm::Size::new::<::core::primitive::#integer>().size());
        }
        let forever = Lifetime::new("'static", Span::call_site());
        let types = variants.iter().flat_map(|variant| match &variant.payload {
            Payload::Field { ty, .. } => vec![ty],
            _ => variant.fields.iter().map(|field| &field.value).collect_vec(),
        });
        let types = types.map(|ty| replace_lifetime(ty.clone(), &signature.lifetime, &forever));
        let fields = quote!(#(__mm::Size::new::<#types>()),*);
        // A constant cannot name the parameters of the impl around it.
        let is_generic = !signature.other_parameters.is_empty()
            || mentions(fields.clone(), &syn::Ident::new("Self", Span::call_site()), false);
        if is_generic || self.grammar.is_refused {
            let borrows =
                |it: &Variant| matches!(it.payload, Payload::Field { is_reference: true, .. });
            let has_references = variants.iter().any(borrows);
            return if has_references {
                quote!(__mm::usize::BITS as __mm::usize / 8)
            } else {
                quote!(0)
            };
        }
        let (any_self, count) = (signature.static_type(), number(variants.len()));
        quote!(__mm::tag_size::<#any_self>(#count, &[#fields]))
    }
}

/// An array by code. Those codes that are not asked for repeat the next token.
fn table(constants: &[Coded]) -> TokenStream {
    let mut entries = Vec::new();
    for (code, token) in constants {
        entries.resize(code + 1, token);
    }
    quote!(__mm::ManuallyDrop::new([#(#entries),*]))
}
