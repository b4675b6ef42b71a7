//! The methods that call the user's callbacks.
//!
//! Calls that can fail to type-check are placed at the user's tokens, so that the error is too.

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::Expr;

use super::impls::Types;
use super::number;
use super::values::located_at;
use crate::rules::{Effect, RuleSet};
use crate::syntax::{Payload, Variant, ungrouped};

/// An expression for `value` that spans all of `tokens`, where `located_at` marks only the first.
fn underlining(tokens: &Expr, value: &TokenStream) -> TokenStream {
    let spans: Vec<Span> =
        ungrouped(tokens).to_token_stream().into_iter().map(|it| it.span()).collect();
    let [first, last] =
        [spans.first(), spans.last()].map(|it| it.copied().unwrap_or_else(Span::call_site));
    let (function, arguments) =
        (quote_spanned!(first=> __mm::identity), quote_spanned!(last=> (#value)));
    quote!(#function #arguments)
}

impl Types<'_> {
    pub(super) fn callbacks(&self, rules: &RuleSet) -> TokenStream {
        let (callback, error, clone) = (self.callback(rules), self.error(), self.clone_extras());
        quote!(#callback #error #clone)
    }

    fn scanner(&self) -> TokenStream {
        let lifetime = &self.grammar.signature.lifetime;
        quote!(&mut __mm::Scanner<#lifetime, Self>)
    }

    fn callback(&self, rules: &RuleSet) -> Option<TokenStream> {
        let effects = (rules.variant_count..).map(number).zip(&rules.effects);
        let arm = |(id, effect)| self.call(effect).map(|call| quote!(#id => { #call }));
        let arms: Vec<TokenStream> = effects.filter_map(arm).collect();
        let (scanner, error) = (self.scanner(), &self.error);
        (!arms.is_empty()).then(|| {
            quote! {
                #[cfg_attr(not(debug_assertions), inline(always))]
                fn __callback(
                    __mm_action: __mm::ActionId,
                    __mm_scanner: #scanner,
                    __mm_purpose: __mm::Purpose,
                ) -> __mm::Outcome<Self, #error> {
                    use __mm::{FieldForm as _, TokenForm as _};
                    match __mm_action.0 { #(#arms)* _ => __mm::Outcome::Skip }
                }
            }
        })
    }

    fn call(&self, effect: &Effect) -> Option<TokenStream> {
        let callback = self.grammar.rules[effect.callback?].options.callback.as_ref()?;
        let wrap = match effect.yields.map(|variant| &self.grammar.variants[variant.index()]) {
            None => quote!(|(): ()| __mm::Outcome::Skip),
            Some(Variant { ident, payload: Payload::Nothing, .. }) => {
                quote!(|(): ()| __mm::Outcome::Value(Self::#ident {}))
            }
            Some(Variant { ident, payload: Payload::Field { member, ty, .. }, .. }) => {
                quote!(|__mm_value: #ty| __mm::Outcome::Value(Self::#ident { #member: __mm_value }))
            }
            Some(Variant { payload: Payload::Several, .. }) => {
                quote!(__mm::Outcome::<Self, _>::Value)
            }
        };
        let argument = underlining(callback, &quote!(__mm_callback));
        let (error, span, callback) = (&self.error, located_at(callback), closure(callback));
        Some(quote_spanned! {span=>
            let __mm_callback = __mm::Callback::<_, _, _, Self, #error, _>::new(#wrap, #callback);
            (&__mm_callback).form().run(#argument, __mm_scanner, __mm_purpose)
        })
    }

    fn error(&self) -> TokenStream {
        let (scanner, error) = (self.scanner(), &self.error);
        let body = match &self.grammar.options.error_callback {
            Some(callback) => {
                let (span, callback) = (located_at(callback), closure(callback));
                quote_spanned!(span=> __mm::error_from_callback(__mm_scanner, #callback))
            }
            None => quote_spanned! {located_at(error)=>
                use __mm::{ErrorByDefault as _, ErrorByFrom as _, ErrorUnmakeable as _};
                (&&&__mm::ErrorMaker::<#error>::NEW).make(__mm_error)
            },
        };
        quote!(fn __error(__mm_error: __mm::LexError, __mm_scanner: #scanner) -> #error { #body })
    }

    fn clone_extras(&self) -> Option<TokenStream> {
        let extras = &self.extras;
        self.grammar.options.layout.as_ref().map(|_| {
            quote! {
                fn __clone_extras(__mm_extras: &#extras) -> __mm::Option<#extras> {
                    use __mm::{CloneExtras as _, KeepExtras as _};
                    (&__mm::Extras(__mm_extras)).duplicate()
                }
            }
        })
    }
}

/// A function is called through a trait, which lets it take `&Scanner` and words the error.
fn closure(callback: &Expr) -> TokenStream {
    match ungrouped(callback) {
        Expr::Path(_) => {
            quote_spanned!(located_at(callback)=> |__mm_scanner| __mm::call(__mm_scanner, #callback))
        }
        _ => callback.to_token_stream(),
    }
}
