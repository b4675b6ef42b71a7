//! Making tokens whose fields take parts of the match.
//!
//! The parts' offsets are put in an array of *slots*: part `n` starts at slot `2 * n`, and ends at
//! the next.

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use super::group::group;
use super::values::read_field;
use super::{Data, number, table};
use crate::automaton::Finder;
use crate::ids::{ActionId, SearchId};
use crate::pattern::Offset;
use crate::rules::{Capture, Closer, Goal, Location, Parts, RuleSet};
use crate::syntax::{Field, Grammar};

/// How many bytes to drop from each end of the match, if the variant's one field takes the rest.
/// The token is then made as if it took the whole match, which needs no branch on the code.
pub fn trim(capture: &Capture, grammar: &Grammar) -> Option<(usize, usize)> {
    let Parts::Located(Location::Fixed(places)) = &capture.parts else { return None };
    match (&grammar.variants[capture.variant.index()].fields[..], &places[..]) {
        (
            [Field { is_optional: false, .. }],
            &[[Offset::FromStart(front), Offset::FromEnd(back)]],
        ) if capture.code == capture.variant => Some((front, back)),
        _ => None,
    }
}

/// An expression for the token at `__mm_span` of `__mm_source`. It returns early with an error.
pub fn token(grammar: &Grammar, capture: &Capture) -> TokenStream {
    let input = quote!(__mm::bytes_of(__mm_source));
    let slots = match &capture.parts {
        Parts::Located(location) => slots(location, &input),
        Parts::Inner(opener, delimiters) => {
            let (find_opener, delimiters) = (search_name(*opener), group(delimiters));
            quote!({
                const __MM_GROUP: &__mm::Group = #delimiters;
                let __mm_opened = #find_opener(#input, __mm_span.start, __mm_span.end);
                __MM_GROUP.inner::<__MmVectors>(#input, __mm_span, __mm_opened)
            })
        }
    };
    let variant = &grammar.variants[capture.variant.index()];
    let (ident, members) = (&variant.ident, variant.fields.iter().map(|field| &field.member));
    let values = variant.fields.iter().zip(&capture.fields).map(|(it, part)| value(it, *part));
    quote!({
        let __mm_slots: &[__mm::usize] = &#slots;
        Self::#ident { #(#members: #values),* }
    })
}

fn value(field: &Field, part: Option<usize>) -> TokenStream {
    let Some(part) = part else { return quote!(__mm::None) };
    let (start, end) = (number(2 * part), number(2 * part + 1));
    let text = quote!(__mm::part(__mm_source, __mm_slots[#start]..__mm_slots[#end]));
    let read = read_field(&field.value, &text);
    if field.is_optional {
        quote!(if __mm_slots[#start] == __mm::UNSET { __mm::None } else { __mm::Some(#read?) })
    } else {
        quote!(#read?)
    }
}

/// An expression for the slots of the match at `__mm_span` of the bytes `input`.
pub fn slots(location: &Location, input: &TokenStream) -> TokenStream {
    match location {
        Location::Fixed(places) => {
            let offsets = places.iter().flatten().map(|offset| match *offset {
                Offset::FromStart(bytes) => quote!(__mm_span.start.wrapping_add(#bytes)),
                Offset::FromEnd(bytes) => quote!(__mm_span.end.wrapping_sub(#bytes)),
            });
            quote!([#(#offsets),*])
        }
        Location::Searched(search) => {
            let find = search_name(*search);
            quote!(#find(#input, __mm_span.start, __mm_span.end))
        }
    }
}

fn search_name(id: SearchId) -> Ident {
    format_ident!("__mm_search_{}", id.index())
}

pub fn closer_name(id: SearchId) -> Ident {
    format_ident!("__MM_CLOSER_{}", id.index())
}

fn end_pattern(id: SearchId, closer: &Closer, finder: &Finder, data: &mut Data) -> TokenStream {
    let (name, plain) =
        (closer_name(id), data.byte_set(&finder.plain_bytes.iter().copied().collect()));
    let fields = table::fields(&finder.alphabet, &finder.dfa, ActionId::index, data);
    let ignores_case = closer.around_tag.as_ref().is_some_and(|it| it.ignores_case);
    quote! {
        const #name: &__mm::EndPattern = &__mm::EndPattern {
            table: __mm::Table { #fields keywords: &[], error_extent: __mm::ErrorExtent::Run, pass_repeat: __mm::None },
            plain: #plain,
            tag_ignores_case: #ignores_case,
        };
    }
}

/// A function for each search, compiled for its tables; or for a closer, just the tables.
pub fn searches(rules: &RuleSet, finders: &[Finder], data: &mut Data) -> TokenStream {
    let mut functions = TokenStream::new();
    for (index, (search, finder)) in rules.searches.iter().zip(finders).enumerate() {
        let name = search_name(SearchId::new(index));
        let (slots, rows) = (number(2 * search.goal.groups().len()), number(finder.rows));
        let (result, method) = match &search.goal {
            Goal::Closer(closer) => {
                functions.extend(end_pattern(SearchId::new(index), closer, finder, data));
                continue;
            }
            Goal::End => (quote!(__mm::usize), quote!(end_of_match)),
            Goal::Groups(_) | Goal::Tag(_) => {
                (quote!([__mm::usize; #slots]), quote!(groups::<#slots, #rows>))
            }
        };
        let fields = table::fields(&finder.alphabet, &finder.dfa, ActionId::index, data);
        let operations = data.cells(finder.operations.iter().copied());
        functions.extend(quote! {
            #[inline(never)]
            fn #name(__mm_input: &[__mm::u8], __mm_start: __mm::usize, __mm_end: __mm::usize) -> #result {
                const __MM_FINDER: &__mm::Finder = &__mm::Finder {
                    table: __mm::Table { #fields keywords: &[], error_extent: __mm::ErrorExtent::Run, pass_repeat: __mm::None },
                    operations: #operations,
                };
                __MM_FINDER.#method(__mm_input, __mm_start..__mm_end)
            }
        });
    }
    functions
}
