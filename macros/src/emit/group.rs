//! A group's delimiters, and the function that reads on to its end.

use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::{action, captures, option, scan};
use crate::ids::ActionId;
use crate::rules::{Delimiter, Effect, Group, RuleSet, Tag, TagPlace};

/// A function for the arms that reads on to the end of a group, compiled for its delimiters.
pub fn finisher(id: ActionId, effect: &Effect, rules: &RuleSet) -> Option<TokenStream> {
    let (name, group) = (scan::finisher_name(id, rules)?, group(effect.group.as_ref()?));
    let (plain, is_text) = (action(effect.plain_action().unwrap_or(id)), rules.is_text);
    Some(quote! {
        #[inline(never)]
        fn #name(__mm_input: &[__mm::u8], __mm_start: __mm::usize, __mm_at: __mm::usize) -> __mm::Match {
            const __MM_GROUP: &__mm::Group = #group;
            let __mm_opener = __mm::Match { action: #plain, end: __mm_at };
            __MM_GROUP.finish::<__MmVectors>(__mm_input, __mm_start, __mm_opener, #is_text)
        }
    })
}

pub fn group(group: &Group) -> TokenStream {
    let Group { end, end_pattern, start, escape, tag: repeated, doubled, multiline, unclosed } =
        group;
    let end_pattern = option(end_pattern.map(captures::closer_name).map(|name| quote!(#name)));
    let unclosed = option(unclosed.map(action));
    let (end, tag) = (delimiter(end), option(repeated.as_ref().map(tag)));
    let [start, escape] = [start, escape].map(|it| option(it.as_ref().map(delimiter)));
    quote! {
        &__mm::Group {
            end: #end,
            end_pattern: #end_pattern,
            start: #start,
            escape: #escape,
            tag: #tag,
            doubled: #doubled,
            multiline: #multiline,
            unclosed: #unclosed,
        }
    }
}

fn tag(tag: &Tag) -> TokenStream {
    let place = match &tag.place {
        TagPlace::Fences { fence, opener_tail } => {
            let [fence, tail] = [fence, opener_tail].map(|it| Literal::byte_string(it));
            quote!(__mm::TagPlace::Fences { fence: #fence, opener_tail: #tail })
        }
        TagPlace::Group(location) => {
            let slots = captures::slots(location, &quote!(__mm_opener));
            quote!(__mm::TagPlace::Group(|__mm_opener| {
                let __mm_span = 0..__mm_opener.len();
                #slots
            }))
        }
    };
    let closer_tail = delimiter(&tag.closer_tail);
    quote!(__mm::Tag { place: #place, closer_tail: #closer_tail })
}

fn delimiter(characters: &Delimiter) -> TokenStream {
    if characters.iter().all(|spellings| spellings.len() == 1) {
        let bytes = Literal::byte_string(&characters.concat().concat());
        return quote!(__mm::Delimiter::Exact(#bytes));
    }
    let characters = characters.iter().map(|spellings| {
        let spellings = spellings.iter().map(|bytes| Literal::byte_string(bytes));
        quote!(&[#(#spellings),*])
    });
    quote!(__mm::Delimiter::AnyCase(&[#(#characters),*]))
}
