//! The runtime's `Machine`: all of the grammar that does not depend on the enum's types.

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use super::callbacks::may_hold_token;
use super::data::Data;
use super::effects::{effects, traits};
use super::group::finisher;
use super::{action, batch, fast_paths, mode, number, option, scan, table};
use crate::ids::{ActionId, ContextId, ModeId, VariantId};
use crate::plan::{ByteSet, Chosen, ModePlan, Plan, Window};
use crate::rules::RuleSet;
use crate::syntax::{Grammar, Payload, Role};

pub fn machine(grammar: &Grammar, rules: &RuleSet, plan: &Plan, data: &mut Data) -> TokenStream {
    let options = &grammar.options;
    let (mut codes, mut code_impls, mut keyword_tables) = (Vec::new(), Vec::new(), Vec::new());
    for (id, mode) in rules.modes().zip(&plan.modes) {
        let name = format_ident!("__MmMode{}", id.index());
        let keywords = mode.keywords.as_ref().ok().map(|it| fast_paths::keywords(it, data));
        code_impls.push(mode_code(
            &name,
            [id, plan.cuts_like(id)],
            rules,
            mode,
            keywords.as_ref(),
            data,
        ));
        let keywords = keywords.filter(|_| mode.keywords.iter().all(|it| !it.stay_in_table));
        keyword_tables.push(option(keywords.map(|name| quote!(#name))));
        codes.push(name);
    }
    let in_mode = in_mode(&codes);
    let table = table::fields(&plan.alphabet, plan.table(), ActionId::index, data);
    let pass_repeat = table::pass_repeat(plan, data);
    let words = number(plan.table().len().div_ceil(64));
    let part = |is_present| if is_present { quote!(__mm::Present) } else { quote!(__mm::Absent) };
    let layout = layout(grammar, plan);
    let modes_part = part(rules.modes_per_dialect > 1);
    let has_dialects = (options.dialects.len() > 1).then(|| {
        quote!(
            const HAS_DIALECTS: __mm::bool = true;
        )
    });
    let mut groups = rules.effects.iter().filter_map(|effect| effect.group.as_ref());
    let has_end_patterns = groups.any(|group| group.end_pattern.is_some()).then(|| {
        quote!(
            const HAS_END_PATTERNS: __mm::bool = true;
        )
    });
    let layout_part = part(layout.is_some());
    let has_window = plan.modes.iter().any(|mode| {
        mode.window.is_ok() || mode.if_only_skips.as_ref().is_some_and(|it| it.1.is_ok())
    });
    let window_part = if has_window { quote!(__MmWindow) } else { part(false) };
    let waiting_part = part(may_hold_token(grammar, rules));
    let (layout, eof) = (option(layout), option(grammar.with_role(Role::Eof).map(variant)));
    let (variants, effects) = (number(rules.variant_count), effects(grammar, rules, &plan.actions));
    let traits = plan.actions.traits.iter().copied().map(traits);
    let drops_bom = rules.is_text && !options.keeps_bom;
    let error_extent = table::error_extent(options.error_extent, &plan.alphabet);
    let has_callbacks =
        options.error_callback.is_some() || rules.effects.iter().any(|it| it.callback.is_some());
    let (reports_unclosed, skips_variants) =
        (options.reports_unclosed, !plan.actions.named_skips.is_empty());
    let actions = (rules.variant_count..).map(ActionId::new);
    let group_finishers =
        actions.zip(&rules.effects).filter_map(|(id, it)| finisher(id, it, rules));
    let vectors = vectors(grammar);
    let contexts = contexts(rules);
    let is_fieldless = grammar.variants.iter().all(|it| matches!(it.payload, Payload::Nothing));
    let error = grammar.with_role(Role::Error).map(|variant| number(variant.index()));
    let error = option(error.map(|code| quote!(#code)));
    let count_steps = options.step_counter.iter();
    quote! {
        #vectors

        const __MM_TABLE: &__mm::Table =
            &__mm::Table { #table keywords: &[#(#keyword_tables),*], error_extent: #error_extent, pass_repeat: #pass_repeat };

        #[doc(hidden)]
        pub enum __MmMachine {}

        #[automatically_derived]
        impl __mm::Machine for __MmMachine {
            type StateSet = [__mm::u64; #words];
            type Modes = #modes_part;
            type Layout = #layout_part;
            type Window = #window_part;
            type Waiting = #waiting_part;
            type Vectors = __MmVectors;

            const NO_STATES: [__mm::u64; #words] = [0; #words];
            const TABLE: &'static __mm::Table = __MM_TABLE;
            const VARIANTS: __mm::u16 = #variants;
            const EFFECTS: &'static [__mm::Effect] = &[#(#effects),*];
            const TRAITS: &'static [__mm::Traits] = &[#(#traits),*];
            const CUTS_LIKE: &'static [__mm::ModeId] = &[#(<#codes as __mm::ModeCode>::CUTS_LIKE),*];
            const LAYOUT: __mm::Option<__mm::LayoutRules> = #layout;
            const EOF: __mm::Option<__mm::ActionId> = #eof;
            const ERROR: __mm::Option<__mm::u16> = #error;
            const IS_FIELDLESS: __mm::bool = #is_fieldless;
            const DROPS_BOM: __mm::bool = #drops_bom;
            const REPORTS_UNCLOSED: __mm::bool = #reports_unclosed;
            const HAS_CALLBACKS: __mm::bool = #has_callbacks;
            const SKIPS_VARIANTS: __mm::bool = #skips_variants;
            #has_dialects
            #has_end_patterns
            #contexts

            #[inline(always)]
            fn in_mode<__MmJob: __mm::ModeJob>(__mm_job: __MmJob) -> __MmJob::Output {
                #in_mode
            }

            #(fn count_steps(__mm_bytes: __mm::usize) {
                #count_steps(__mm_bytes);
            })*
        }

        #(#code_impls)*
        #(#group_finishers)*
    }
}

/// The body of `Machine::in_mode`. `codes` names each mode's `ModeCode`.
fn in_mode(codes: &[Ident]) -> TokenStream {
    let (first, later, ids) = (&codes[0], &codes[1..], (1..codes.len()).map(number));
    let in_first = quote!(__mm_job.run::<#first>());
    if later.is_empty() {
        return in_first;
    }
    quote!(match __mm_job.mode().0 { #(#ids => __mm_job.run::<#later>(),)* _ => #in_first })
}

/// The vectors to use, and the window's place in a scanner. The choice follows the profile of the
/// user's crate, as that is where the runtime's generic code is compiled.
fn vectors(grammar: &Grammar) -> TokenStream {
    let declare = |vectors: TokenStream, window: TokenStream, when: TokenStream| {
        quote! {
            #when type __MmVectors = __mm::#vectors;
            #when type __MmWindow = __mm::#window;
        }
    };
    let (always, window) = (TokenStream::new(), quote!(Present));
    let types = if !grammar.options.fast_paths.optimizer {
        declare(quote!(Bytewise), quote!(Absent), always)
    } else if grammar.options.fast_paths.simd && !grammar.options.forbids_unsafe {
        let mut both = declare(quote!(Native), window, quote!(#[cfg(not(debug_assertions))]));
        both.extend(declare(
            quote!(DebugVectors),
            quote!(DebugWindow),
            quote!(#[cfg(debug_assertions)]),
        ));
        both
    } else {
        declare(quote!(Portable), window, always)
    };
    quote!(#types const __MM_IS_BYTEWISE: __mm::bool = <__MmVectors as __mm::Vectors>::IS_BYTEWISE;)
}

/// The constants for `after` and `not_after`, if the grammar has any.
fn contexts(rules: &RuleSet) -> Option<TokenStream> {
    let contexts = Some(&rules.contexts).filter(|it| it.count > 1 || it.of_eof.is_some())?;
    let mut by_code = contexts.of_variant.clone();
    by_code.resize(rules.variant_count, ContextId::new(0));
    for capture in &rules.captures {
        by_code[capture.code.index()] = by_code[capture.variant.index()];
    }
    let by_code = by_code.iter().map(|context| number(context.index()));
    let eof = contexts.of_eof.iter().flat_map(|own| contexts.all().map(|it| own.contains(&it)));
    let of_error = number(contexts.of_error.index());
    Some(quote! {
        const CONTEXT_AFTER_ERROR: __mm::ContextId = __mm::ContextId(#of_error);
        const CONTEXTS: &'static [__mm::ContextId] = &[#(__mm::ContextId(#by_code)),*];
        const EOF_CONTEXTS: &'static [__mm::bool] = &[#(#eof),*];
    })
}

fn variant(id: VariantId) -> TokenStream {
    action(ActionId::new(id.index()))
}

fn layout(grammar: &Grammar, plan: &Plan) -> Option<TokenStream> {
    let layout = grammar.options.layout.as_ref()?;
    let [newline, indent, dedent] =
        Role::OF_LAYOUT.map(|role| grammar.with_role(role).map(variant));
    let (newline, indent, dedent) = (newline?, indent?, dedent?);
    let (before, unit) = (layout.newline_before, option(layout.unit.map(|unit| quote!(#unit))));
    let mut text_rules = TokenStream::new();
    for (id, plan) in plan.modes.iter().enumerate() {
        let (id, actions) = (mode(ModeId::new(id)), plan.text_actions.iter().copied().map(action));
        text_rules.extend(quote!(#((#id, #actions),)*));
    }
    Some(quote! {
        __mm::LayoutRules {
            newline: #newline,
            indent: #indent,
            dedent: #dedent,
            newline_before: #before,
            unit: #unit,
            text_rules: &[#text_rules],
        }
    })
}

fn blanks_and_window(
    blanks: &Chosen<ByteSet>,
    window: &Chosen<Window>,
    data: &mut Data,
) -> [TokenStream; 2] {
    let blanks = blanks.as_ref().ok().map(|blanks| data.byte_set(blanks));
    let window = window.as_ref().ok().map(|it| fast_paths::window(it, data));
    [blanks, window].map(|name| option(name.map(|it| quote!(#it))))
}

fn mode_code(
    name: &Ident,
    [id, cuts_like]: [ModeId; 2],
    rules: &RuleSet,
    plan: &ModePlan,
    keywords: Option<&Ident>,
    data: &mut Data,
) -> TokenStream {
    let [mut blanks, mut window] = blanks_and_window(&plan.blanks, &plan.window, data);
    if let Some((other_blanks, other_window)) = &plan.if_only_skips {
        let [other_blanks, other_window] = blanks_and_window(other_blanks, other_window, data);
        blanks = quote!(if __MM_ONLY_SKIPS { #other_blanks } else { #blanks });
        window = quote!(if __MM_ONLY_SKIPS { #other_window } else { #window });
    }
    let (scan, is_small) = (scan::body(rules, plan, keywords, data), plan.arms.is_small());
    let singles = plan.singles.as_ref().ok();
    let singles = singles.map(|it| data.numbers("u16", it.iter().map(|id| id.index() as u64)));
    let is_initial = rules.is_initial(id);
    let cuts_like = mode(cuts_like);
    let (id, singles) = (mode(id), option(singles.map(|name| quote!(&#name))));
    let [unmatched, line_openers] = [&plan.unmatched, &plan.line_openers].map(|set| {
        let name = set.as_ref().filter(|set| !set.is_empty()).map(|set| data.byte_set(set));
        option(name.map(|it| quote!(#it)))
    });
    let batch = batch::plan(plan, data);
    quote! {
        enum #name {}

        #[automatically_derived]
        impl __mm::ModeCode for #name {
            const ID: __mm::ModeId = #id;
            const IS_INITIAL: __mm::bool = #is_initial;
            const CUTS_LIKE: __mm::ModeId = #cuts_like;
            const BLANKS: __mm::Option<&'static __mm::ByteSet> = #blanks;
            const WINDOW: __mm::Option<&'static __mm::WindowPlan> =
                if __MM_IS_BYTEWISE { __mm::None } else { #window };
            const SINGLES: __mm::Option<&'static [__mm::u16; 256]> = #singles;
            const UNMATCHED: __mm::Option<&'static __mm::ByteSet> = #unmatched;
            const BATCH: __mm::Option<&'static __mm::BatchPlan> = #batch;
            const LINE_OPENERS: __mm::Option<&'static __mm::ByteSet> = #line_openers;
            const IS_SMALL: __mm::bool = #is_small;

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn scan(
                __mm_input: &[__mm::u8],
                __mm_start: __mm::usize,
                __mm_context: __mm::ContextId,
            ) -> __mm::Match {
                #scan
            }
        }
    }
}
