//! The impl of `Vocabulary`, and the enum of tags.

use proc_macro2::{Ident, Literal, TokenStream};
use quote::{ToTokens, format_ident, quote};

use super::impls::{Types, plain_enum};
use crate::collecting::CollectVec;
use crate::syntax::Variant;

impl Types<'_> {
    fn tag_name(&self) -> Option<Ident> {
        let has_tags = self.grammar.variants.iter().any(|variant| !variant.tags.is_empty());
        has_tags.then(|| format_ident!("{}Tag", self.grammar.ident))
    }

    pub fn tag_enum(&self) -> Option<TokenStream> {
        let about = format!("The tags of the variants of `{}`.", self.grammar.ident);
        let describe = |tag: &Ident| format!("The variants with `tag({tag})`.");
        Some(plain_enum(
            &self.grammar.vis,
            &self.tag_name()?,
            &about,
            &self.grammar.tags(),
            describe,
        ))
    }

    /// Every grammar gets this, so it is kept cheap to compile: the literals of all variants stand
    /// in one list, as do their tags, and nothing is evaluated unless `variants` is called.
    pub fn vocabulary(&self) -> TokenStream {
        let (variants, source) = (self.coded_variants(), &self.source);
        let tag_type =
            self.tag_name().map_or(quote!(__mm::Infallible), ToTokens::into_token_stream);
        let literals = variants.iter().flat_map(|it| &it.literals).map(|it| self.literal(it));
        let tags = variants.iter().flat_map(|variant| &variant.tags);
        let counts = variants.iter().flat_map(|it| [it.literals.len(), it.tags.len()]);
        let counts: Vec<u8> = counts.flat_map(|count| (count as u32).to_le_bytes()).collect_vec();
        let (counts, len) = (Literal::byte_string(&counts), variants.len());
        let tests = self.grammar.tags().into_iter().map(|tag| {
            let tagged = variants.iter().filter(|it| it.has_tag(tag));
            let idents = tagged.map(|Variant { ident, .. }| ident);
            quote!(#tag_type::#tag => match *self { #(Self::#idents { .. } => true,)* _ => false },)
        });
        let all_tags = self.grammar.tags();
        let indices = len..len + all_tags.len();
        let header = self.header(&quote!(__mm::Vocabulary), self.grammar.signature.borrows(), None);
        quote! {
            #header {
                type Tag = #tag_type;
                type Literal = #source;

                #[inline]
                fn __variants<__MmUnused>() -> &'static [__mm::VariantInfo<#tag_type, #source>] {
                    const {
                        &__mm::describe_variants::<_, _, #len>(
                            __MM_NAMES, &[#(#literals),*], &[#(#tag_type::#tags),*], #counts,
                        )
                    }
                }

                const __NAMES: &'static [&'static __mm::str] = __MM_NAMES;

                #[inline]
                fn __index_of(__mm_tag: #tag_type) -> __mm::usize {
                    match __mm_tag { #(#tag_type::#all_tags => #indices,)* }
                }

                #[inline]
                fn is(&self, __mm_tag: #tag_type) -> __mm::bool {
                    match __mm_tag { #(#tests)* }
                }
            }
        }
    }

    fn literal(&self, bytes: &[u8]) -> TokenStream {
        if self.grammar.options.is_text() {
            return Literal::string(&String::from_utf8_lossy(bytes)).into_token_stream();
        }
        let bytes = Literal::byte_string(bytes);
        quote!(#bytes as &[__mm::u8])
    }
}
