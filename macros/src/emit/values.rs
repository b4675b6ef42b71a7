//! The methods that make tokens: fields and the `error` variant.
//!
//! Calls that can fail to type-check are placed at the user's tokens, so that the error is too.

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::spanned::Spanned;

use super::impls::Types;
use super::unparsed::arms;
use super::{captures, number};
use crate::ids::VariantId;
use crate::plan::Plan;
use crate::rules::RuleSet;
use crate::syntax::{Payload, Role};

/// Shown at `tokens`, but resolving names as the rest of the generated code does.
pub(super) fn located_at(tokens: &impl ToTokens) -> Span {
    Span::call_site().located_at(tokens.span())
}

impl Types<'_> {
    pub(super) fn values(&self, rules: &RuleSet, plan: &Plan) -> TokenStream {
        let (token, recover, callbacks) =
            (self.token(rules, plan), self.recover(), self.callbacks(rules));
        quote!(#token #recover #callbacks)
    }

    fn token(&self, rules: &RuleSet, plan: &Plan) -> TokenStream {
        let (grammar, source) = (self.grammar, &self.source);
        let mut is_read = vec![false; grammar.variants.len()];
        for rule in grammar.rules.iter().filter(|rule| rule.reads_field()) {
            if let Some(variant) = rule.variant.map(VariantId::index) {
                is_read[variant] |= !grammar.variants[variant].is_captured_by(rule);
            }
        }
        let (mut parsed, mut borrowed, mut trims) = (Vec::new(), Vec::new(), Vec::new());
        // Trimming costs every token a little, to spare a branch on the code. Without a window,
        // the arms have made that branch already.
        let has_window = plan.modes.iter().any(|mode| mode.window.is_ok());
        for capture in &rules.captures {
            let code = number(capture.code.index());
            match captures::trim(capture, grammar).filter(|_| has_window) {
                Some((front, back)) => {
                    is_read[capture.code.index()] = true;
                    trims.push(quote!(#code => (#front, #back),));
                }
                None => parsed.push((capture.code.index(), captures::token(grammar, capture))),
            }
        }
        for (code, variant) in grammar.variants.iter().enumerate() {
            let Payload::Field { member, ty, is_reference } = &variant.payload else { continue };
            let is_mark =
                *is_reference && variant.role.as_ref().is_some_and(|it| it.0 != Role::Error);
            let (ident, read) = (&variant.ident, read_field(ty, &quote!(__mm_text)));
            let token = quote!(Self::#ident { #member: #read? });
            // Borrowing cannot fail, unless it makes text of bytes.
            let cannot_fail =
                *is_reference && (grammar.options.is_text() || ty.to_string().ends_with(']'));
            if is_read[code] || is_mark {
                if cannot_fail { &mut borrowed } else { &mut parsed }.push((code, token));
            }
        }
        let (lifetime, reads_text) =
            (&grammar.signature.lifetime, !parsed.is_empty() || !borrowed.is_empty());
        let unparsed = self.unparsed(borrowed, &plan.actions.constants);
        let parsed = arms(&parsed, |token| quote!(__mm::Ok(#token)));
        let text_span = if trims.is_empty() {
            quote!(__mm_span.start..__mm_span.end)
        } else {
            quote!({
                let (__mm_front, __mm_back) = match __mm_code { #(#trims)* _ => (0, 0) };
                __mm_span.start.wrapping_add(__mm_front)..__mm_span.end.wrapping_sub(__mm_back)
            })
        };
        let text = reads_text.then(|| quote!(let __mm_text = __mm::part(__mm_source, #text_span);));
        quote! {
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn __token(
                __mm_code: __mm::usize,
                __mm_source: &#lifetime #source,
                __mm_span: __mm::Span,
            ) -> __mm::Result<Self, __mm::NoValue> {
                use __mm::ParseField as _;
                #text
                match __mm_code { #parsed _ => #unparsed }
            }
        }
    }

    fn recover(&self) -> Option<TokenStream> {
        let variant = &self.grammar.variants[self.grammar.with_role(Role::Error)?.index()];
        let (ident, Self { source, error, .. }) = (&variant.ident, self);
        let body = match &variant.payload {
            Payload::Nothing => quote!(__mm::Ok(Self::#ident {})),
            Payload::Field { member, ty, is_reference } => {
                let value = if *is_reference {
                    let read = read_field(ty, &quote!(__mm_text));
                    quote!(#read.map_err(|_| __mm_error))
                } else {
                    quote_spanned! {located_at(ty)=>
                        (&__mm::ErrorField::<#ty, #error>::NEW).hold::<#ty, _>(__mm_error, __mm_text)
                    }
                };
                quote! {
                    use __mm::{HoldsError as _, HoldsText as _, ParseField as _};
                    #value.map(|__mm_value| Self::#ident { #member: __mm_value })
                }
            }
            Payload::Several => return None,
        };
        let lifetime = &self.grammar.signature.lifetime;
        Some(quote! {
            #[inline]
            fn __recover(__mm_error: #error, __mm_source: &#lifetime #source, __mm_span: __mm::Span) -> __mm::Result<Self, #error> {
                let __mm_text = __mm::part(__mm_source, __mm_span);
                #body
            }
        })
    }
}

pub(super) fn read_field(ty: &TokenStream, text: &TokenStream) -> TokenStream {
    quote_spanned!(located_at(ty)=> __mm::Field::<#ty>::NEW.read::<#ty, _>(#text))
}
