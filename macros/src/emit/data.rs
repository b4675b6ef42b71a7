//! Named constants, each written once however often it is used.

use proc_macro2::{Ident, Literal, TokenStream};
use quote::{ToTokens, format_ident, quote};

use super::number;
use crate::collecting::CollectVec;
use crate::ids::Interner;
use crate::plan::ByteSet;

#[derive(Default)]
pub struct Data {
    items: TokenStream,
    byte_strings: Interner<Vec<u8>>,
    byte_sets: Interner<ByteSet>,
    arrays: Interner<(&'static str, Vec<u64>)>,
    others: usize,
}

impl Data {
    /// A static array. It is one copy in the binary, which a constant need not be.
    pub fn bytes(&mut self, bytes: Vec<u8>) -> Ident {
        let known = self.byte_strings.values.len();
        let index = self.byte_strings.intern(&bytes);
        let name = format_ident!("__MM_BYTES_{index}");
        if index == known {
            let (len, literal) = (number(bytes.len()), Literal::byte_string(&bytes));
            self.items.extend(quote!(static #name: [__mm::u8; #len] = *#literal;));
        }
        name
    }

    /// A static array of the primitive type `element`.
    pub fn numbers(
        &mut self,
        element: &'static str,
        values: impl IntoIterator<Item = u64>,
    ) -> Ident {
        self.array(element, values.into_iter().collect_vec())
    }

    /// Not generic, so that it is compiled once.
    fn array(&mut self, element: &'static str, values: Vec<u64>) -> Ident {
        let (key, known) = ((element, values), self.arrays.values.len());
        let index = self.arrays.intern(&key);
        let name = format_ident!("__MM_ARRAY_{index}");
        if index == known {
            let (element, len) = (format_ident!("{element}"), number(key.1.len()));
            let values = key.1.into_iter().map(Literal::u64_unsuffixed);
            self.items.extend(quote!(static #name: [__mm::#element; #len] = [#(#values),*];));
        }
        name
    }

    /// A static of any type.
    pub fn table(&mut self, ty: &TokenStream, value: &TokenStream) -> Ident {
        let name = self.fresh_name();
        self.items.extend(quote!(static #name: #ty = #value;));
        name
    }

    /// A constant reference, so that the optimiser sees the value.
    pub fn constant(&mut self, ty: &TokenStream, value: &TokenStream) -> Ident {
        let name = self.fresh_name();
        self.items.extend(quote!(const #name: &#ty = &#value;));
        name
    }

    pub fn byte_set(&mut self, set: &ByteSet) -> Ident {
        let known = self.byte_sets.values.len();
        let index = self.byte_sets.intern(set);
        let name = format_ident!("__MM_SET_{index}");
        if index == known {
            let table =
                self.bytes((0..=u8::MAX).map(|byte| set.contains(byte).into()).collect_vec());
            let (ranges, negated) = ranges(set);
            self.items.extend(quote! {
                const #name: &__mm::ByteSet =
                    &__mm::ByteSet { ranges: #ranges, negated: #negated, table: &#table };
            });
        }
        name
    }

    /// The runtime's `Cells`, as narrow as the values allow.
    pub fn cells(&mut self, values: impl IntoIterator<Item = usize>) -> TokenStream {
        self.narrowed(values.into_iter().collect_vec())
    }

    /// Not generic, so that it is compiled once.
    fn narrowed(&mut self, values: Vec<usize>) -> TokenStream {
        let width: u8 = match values.iter().max() {
            None | Some(..0x100) => 1,
            Some(..0x1_0000) => 2,
            Some(_) => 4,
        };
        let mut bytes = Vec::with_capacity(values.len() * usize::from(width));
        for value in values {
            bytes.extend_from_slice(&value.to_le_bytes()[..usize::from(width)]);
        }
        let bytes = self.bytes(bytes);
        quote!(__mm::Cells { width: #width, bytes: &#bytes })
    }

    fn fresh_name(&mut self) -> Ident {
        self.others += 1;
        format_ident!("__MM_DATA_{}", self.others)
    }
}

/// The ranges that vectors test for `set`, and whether they list the bytes outside it.
pub fn ranges(set: &ByteSet) -> (TokenStream, bool) {
    let (ranges, negated) = set.ranges();
    let ranges = ranges.iter().map(|range| {
        let (low, high, fold) = (range.low, range.high, range.fold);
        quote!(__mm::ByteRange { low: #low, high: #high, fold: #fold })
    });
    (quote!(&[#(#ranges),*]), negated)
}

impl ToTokens for Data {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        self.items.to_tokens(tokens);
    }
}
