//! The runtime's `Machine`: all of the grammar that does not depend on the enum's types.

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use super::group::{finisher, group};
use super::{Data, action, fast_paths, mode, number, option, scan, table};
use crate::ids::{ActionId, VariantId};
use crate::plan::{ModePlan, Plan};
use crate::rules::{Bracket, Effect, ModeChange, RuleSet};
use crate::syntax::{Grammar, Role};

pub fn machine(grammar: &Grammar, rules: &RuleSet, plan: &Plan, data: &mut Data) -> TokenStream {
    let options = &grammar.options;
    let vectors =
        if options.fast_paths.simd { quote!(__mm::Native) } else { quote!(__mm::Portable) };
    let (mut codes, mut code_impls, mut keyword_tables) = (Vec::new(), Vec::new(), Vec::new());
    for (index, mode) in plan.modes.iter().enumerate() {
        let name = format_ident!("__MmMode{index}");
        let keywords = mode.keywords.as_ref().ok().map(|it| fast_paths::keywords(it, data));
        code_impls.push(mode_code(&name, rules, mode, keywords.as_ref(), data));
        keyword_tables.push(option(keywords.map(|name| quote!(#name))));
        codes.push(name);
    }
    let (first_code, later_codes) = (&codes[0], &codes[1..]);
    let later_ids = (1..codes.len()).map(number);
    let table = table::fields(&plan.alphabet, &plan.dfa, ActionId::index, data);
    let words = number(3 * plan.dfa.len().div_ceil(64));
    let part =
        |is_present, ty| if is_present { quote!(__mm::Present<#ty>) } else { quote!(__mm::Absent) };
    let layout = layout(grammar);
    let modes_part = part(codes.len() > 1, quote!(__mm::Modes));
    let layout_part = part(layout.is_some(), quote!(__mm::Layout));
    let (layout, eof) = (option(layout), option(grammar.with_role(Role::Eof).map(variant)));
    let (variants, effects) = (number(rules.variant_count), rules.effects.iter().map(effect));
    let (drops_bom, per_char) = (rules.is_text && !options.keeps_bom, options.one_error_per_char);
    let actions = (rules.variant_count..).map(ActionId::new);
    let group_finishers =
        actions.zip(&rules.effects).filter_map(|(id, it)| finisher(id, it, rules));
    let only_callbacks = (rules.variant_count..).zip(&rules.effects).filter(|(_, effect)| {
        matches!(effect, Effect { callback: Some(_), group: None, mode: None, bracket: None, .. })
    });
    let only_callbacks = only_callbacks.map(|(id, _)| number(id));
    let count_steps = options.step_counter.iter();
    quote! {
        type __MmVectors = #vectors;

        const __MM_TABLE: &__mm::Table =
            &__mm::Table { #table keywords: &[#(#keyword_tables),*], one_error_per_char: #per_char };

        #[doc(hidden)]
        pub enum __MmMachine {}

        #[automatically_derived]
        impl __mm::Machine for __MmMachine {
            type StateSets = [__mm::u64; #words];
            type Modes = #modes_part;
            type Layout = #layout_part;
            type Vectors = __MmVectors;

            const NO_STATES: [__mm::u64; #words] = [0; #words];
            const TABLE: &'static __mm::Table = __MM_TABLE;
            const VARIANTS: __mm::u16 = #variants;
            const EFFECTS: &'static [__mm::Effect] = &[#(#effects),*];
            const LAYOUT: __mm::Option<__mm::LayoutRules> = #layout;
            const EOF: __mm::Option<__mm::ActionId> = #eof;
            const DROPS_BOM: __mm::bool = #drops_bom;

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn find(
                __mm_cursor: &mut __mm::Cursor<Self>,
                __mm_input: &[__mm::u8],
                __mm_sure_until: __mm::usize,
            ) -> __mm::ActionId {
                match __mm_cursor.mode().0 {
                    #(#later_ids => __mm_cursor.find_in::<#later_codes>(__mm_input, __mm_sure_until),)*
                    _ => __mm_cursor.find_in::<#first_code>(__mm_input, __mm_sure_until),
                }
            }

            #[inline(always)]
            fn only_calls_back(__mm_action: __mm::ActionId) -> __mm::bool {
                match __mm_action.0 { #(#only_callbacks => true,)* _ => false }
            }

            #(fn count_steps(__mm_bytes: __mm::usize) {
                #count_steps(__mm_bytes);
            })*
        }

        #(#code_impls)*
        #(#group_finishers)*
    }
}

fn variant(id: VariantId) -> TokenStream {
    action(ActionId::new(id.index()))
}

fn layout(grammar: &Grammar) -> Option<TokenStream> {
    let layout = grammar.options.layout.as_ref()?;
    let [newline, indent, dedent] =
        Role::OF_LAYOUT.map(|role| grammar.with_role(role).map(variant));
    let (newline, indent, dedent) = (newline?, indent?, dedent?);
    let (before, unit) = (layout.newline_before, option(layout.unit.map(|unit| quote!(#unit))));
    Some(quote! {
        __mm::LayoutRules {
            newline: #newline,
            indent: #indent,
            dedent: #dedent,
            newline_before: #before,
            unit: #unit,
        }
    })
}

fn effect(effect: &Effect) -> TokenStream {
    let yields = effect.yields.map(variant);
    let yields = yields.map_or(quote!(__mm::Yield::Skip), |it| quote!(__mm::Yield::Variant(#it)));
    let (callback, trivia) = (effect.callback.is_some(), effect.trivia);
    let reads_ahead = option(effect.reads_ahead.map(|bytes| quote!(#bytes)));
    let group = option(effect.group.as_ref().map(group));
    let change = option(effect.mode.map(|change| match change {
        ModeChange::Push(id) => {
            let id = mode(id);
            quote!(__mm::ModeChange::Push(#id))
        }
        ModeChange::Switch(id) => {
            let id = mode(id);
            quote!(__mm::ModeChange::Switch(#id))
        }
        ModeChange::Pop => quote!(__mm::ModeChange::Pop),
    }));
    let bracket = option(effect.bracket.map(|bracket| match bracket {
        Bracket::Opens => quote!(__mm::Bracket::Opens),
        Bracket::Closes => quote!(__mm::Bracket::Closes),
    }));
    quote! {
        __mm::Effect {
            yields: #yields,
            callback: #callback,
            reads_ahead: #reads_ahead,
            group: #group,
            mode: #change,
            bracket: #bracket,
            trivia: #trivia,
        }
    }
}

fn mode_code(
    name: &Ident,
    rules: &RuleSet,
    plan: &ModePlan,
    keywords: Option<&Ident>,
    data: &mut Data,
) -> TokenStream {
    let blanks = plan.blanks.as_ref().ok().map(|blanks| data.byte_set(blanks));
    let window = plan.window.as_ref().ok().map(|it| fast_paths::window(it, data));
    let (scan, is_small) = (scan::body(rules, plan, keywords, data), plan.arms.is_small());
    let singles = plan.singles.as_ref().ok();
    let singles = singles.map(|it| data.numbers("u16", it.iter().map(|id| id.index() as u64)));
    let singles = option(singles.map(|name| quote!(&#name)));
    let [blanks, window] = [blanks, window].map(|name| option(name.map(|it| quote!(#it))));
    quote! {
        enum #name {}

        #[automatically_derived]
        impl __mm::ModeCode for #name {
            const BLANKS: __mm::Option<&'static __mm::ByteSet> = #blanks;
            const WINDOW: __mm::Option<&'static __mm::WindowPlan> = #window;
            const SINGLES: __mm::Option<&'static [__mm::u16; 256]> = #singles;
            const IS_SMALL: __mm::bool = #is_small;

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn scan(__mm_input: &[__mm::u8], __mm_start: __mm::usize) -> __mm::Match {
                #scan
            }
        }
    }
}
