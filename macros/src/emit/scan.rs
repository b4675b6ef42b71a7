//! One mode's DFA as `match` arms.

use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{format_ident, quote};
use syn::Lifetime;

use super::{Data, action, number};
use crate::collecting::CollectVec;
use crate::ids::{ActionId, ClassId, Interner, NodeId};
use crate::plan::{
    Arm, Arms, ByteSet, Condition, Destination, Jump, Link, ModePlan, NO_BYTE, Node, Subject, Test,
};
use crate::rules::RuleSet;
use crate::sorting::sort_and_dedup;

/// rustc compiles ranges to a sequence of comparisons. With more than this, a table is faster.
const MOST_RANGES: usize = 6;

struct Writer<'a> {
    rules: &'a RuleSet,
    arms: &'a Arms,
    /// The actions whose text may be a keyword.
    hosts: &'a [ActionId],
    data: &'a mut Data,
}

/// The body of `ModeCode::scan`.
pub fn body(
    rules: &RuleSet,
    plan: &ModePlan,
    keywords: Option<&Ident>,
    data: &mut Data,
) -> TokenStream {
    let hosts = plan.keywords.as_ref().map_or(&[][..], |keywords| &keywords.hosts);
    let jumps: Vec<Jump> = plan.arms.nodes.iter().flat_map(Node::jumps).collect_vec();
    let mut code = Writer { rules, arms: &plan.arms, hosts, data }.roots();
    if jumps.iter().any(|jump| jump.to == Destination::Fail) {
        let mut found = quote!(__mm::fall_back(__mm_saved, __mm_at));
        if jumps.iter().filter_map(|jump| jump.save).any(|saved| hosts.contains(&saved)) {
            let refined = quote!(#keywords.refine_if_host(__mm_input, __mm_start, __mm_found));
            let refined = under_conditions(refined, plan, data);
            found = quote!({ let __mm_found = #found; #refined });
        }
        let mut saved: Vec<ActionId> = jumps.iter().filter_map(|jump| jump.save).collect_vec();
        sort_and_dedup(&mut saved);
        let finish_groups = saved.into_iter().filter_map(|saved| {
            let (id, finish) = (number(saved.index()), finisher_name(saved, rules)?);
            Some(quote!(if __mm_found.action.0 == #id { return #finish(__mm_input, __mm_start, __mm_found.end); }))
        });
        code = quote! {
            '__mm_fail: { #code }
            let __mm_found = #found;
            #(#finish_groups)*
            return __mm_found;
        };
    }
    if hosts.iter().any(|&host| jumps.iter().any(|jump| jump.to == Destination::Accept(host))) {
        let refined = quote! {
            if __MM_IS_BYTEWISE {
                #keywords.refine_bytewise(__mm_input, __mm_start, __mm_found)
            } else {
                #keywords.refine(__mm_input, __mm_start, __mm_found)
            }
        };
        let refined = under_conditions(refined, plan, data);
        code = quote! {
            let __mm_action = '__mm_host: { #code };
            let __mm_found = __mm::Match { action: __mm_action, end: __mm_at };
            #refined
        };
    }
    quote! {
        let mut __mm_at = __mm_start;
        let mut __mm_saved = __mm::Match { action: __mm::ActionId::NO_MATCH, end: __mm_start };
        #code
    }
}

/// The match `refined`, unless it is a keyword whose condition fails. `__mm_found` is its host's.
fn under_conditions(refined: TokenStream, plan: &ModePlan, data: &mut Data) -> TokenStream {
    let conditions = plan.keywords.as_ref().map_or(&[][..], |keywords| &keywords.conditions);
    let (mut distinct, mut arms) = (Interner::default(), TokenStream::new());
    conditions.iter().for_each(|it| _ = distinct.intern(&&it.1));
    for condition @ Condition { barred, doubtful_before, doubtful_at_end, doubtful_after } in
        distinct.values
    {
        let own = conditions.iter().filter(|it| it.1 == *condition);
        let actions = pattern(&ranges(own.map(|it| it.0.index())));
        if !barred.is_empty() {
            let barred = pattern(&ranges(barred.iter().map(|context| context.index())));
            let is_barred = quote!(match __mm_context.0 { #barred => true, _ => false });
            arms.extend(quote!(#actions if #is_barred => __mm_found,));
        }
        // `byte` is `NO_BYTE` where the input starts or ends.
        let mut add_doubt = |set: &ByteSet, at_edge: bool, byte: TokenStream| {
            let by_byte = (0..=u8::MAX).map(|byte| set.contains(byte));
            let table = data.bytes(by_byte.chain([at_edge]).map(u8::from).collect_vec());
            arms.extend(quote! {
                #actions if #table[#byte as __mm::usize] != 0 =>
                    __mm::Match { action: __mm::ActionId::UNDECIDED, end: __mm_found.end },
            });
        };
        if condition.looks_ahead() {
            add_doubt(
                doubtful_before,
                *doubtful_at_end,
                quote!(__mm::peek(__mm_input, __mm_found.end)),
            );
        }
        if let Some(set) = doubtful_after {
            add_doubt(set, true, quote!(__mm::peek_behind(__mm_input, __mm_start)));
        }
    }
    if arms.is_empty() {
        return refined;
    }
    quote!(let __mm_refined = #refined; match __mm_refined.action.0 { #arms _ => __mm_refined })
}

/// The function that finishes the group of `action`, if it has one.
pub fn finisher_name(action: ActionId, rules: &RuleSet) -> Option<Ident> {
    rules.opens_group(action).then(|| format_ident!("__mm_group_{}", action.index()))
}

/// The runtime's function that suits runs of `set`.
pub fn run_function(set: &ByteSet, uses_vectors: bool) -> TokenStream {
    match set {
        _ if !uses_vectors || !set.suits_vectors() => quote!(run_bytewise),
        _ if set.is_digits() => quote!(short_run::<__MmVectors>),
        _ => quote!(run::<__MmVectors>),
    }
}

fn label(kind: &str, node: NodeId) -> Lifetime {
    Lifetime::new(&format!("'__mm_{kind}_{}", node.index()), Span::call_site())
}

/// Inclusive ranges that hold `values`. There are fewest if those are in order.
fn ranges(values: impl Iterator<Item = usize>) -> Vec<(usize, usize)> {
    let mut ranges: Vec<(usize, usize)> = Vec::new();
    for value in values {
        match ranges.last_mut() {
            Some((_, high)) if *high + 1 == value => *high = value,
            _ => ranges.push((value, value)),
        }
    }
    ranges
}

fn pattern(ranges: &[(usize, usize)]) -> TokenStream {
    let ranges = ranges.iter().map(|&(low, high)| match (number(low), number(high)) {
        (only, _) if low == high => quote!(#only),
        (low, high) => quote!(#low..=#high),
    });
    quote!(#(#ranges)|*)
}

impl Writer<'_> {
    fn roots(&mut self) -> TokenStream {
        let roots = &self.arms.nesting.roots;
        let entry = self.node(roots[0]);
        if roots.len() == 1 {
            return entry;
        }
        let ids = roots[1..].iter().map(|root| number(root.index()));
        let others: Vec<TokenStream> = roots[1..].iter().map(|&root| self.node(root)).collect_vec();
        quote! {
            let mut __mm_state: __mm::u16 = 0;
            '__mm_dispatch: loop {
                match __mm_state {
                    #(#ids => { #others })*
                    _ => { #entry }
                }
            }
        }
    }

    fn node(&mut self, id: NodeId) -> TokenStream {
        let Node { run, limit, test } = &self.arms.nodes[id.index()];
        let run = run.as_ref().map(|set| {
            let (name, function) =
                (self.data.byte_set(set), run_function(set, self.arms.uses_vectors));
            let Some((most, after)) = *limit else {
                return quote!(__mm_at = __mm::#function(__mm_input, __mm_at, #name););
            };
            let (most, after) = (number(most), self.go(id, after));
            quote! {
                let __mm_limit = __mm_at + #most;
                __mm_at = __mm::#function(__mm::up_to(__mm_input, __mm_limit), __mm_at, #name);
                if __mm_at == __mm_limit { #after }
            }
        });
        let test = self.test(id, test);
        let mut code = quote!(#run #test);
        for &join in self.arms.nesting.joins(id) {
            let (label, after) = (label("join", join), self.node(join));
            code = quote!(#label: { #code } #after);
        }
        if self.arms.nesting.is_loop(id) {
            let label = label("loop", id);
            code = quote!(#label: loop { #code });
        }
        code
    }

    fn test(&mut self, id: NodeId, test: &Test) -> TokenStream {
        match test {
            Test::Chain(bytes, to) => {
                let (len, bytes) = (number(bytes.len()), Literal::byte_string(bytes));
                let then = self.go(id, *to);
                quote! {
                    if !__mm::has_prefix(__mm_input, __mm_at, #bytes) {
                        break '__mm_fail;
                    }
                    __mm_at += #len;
                    #then
                }
            }
            Test::Branch { arms, .. } if arms.len() == 1 => self.arm(id, &arms[0]),
            Test::Branch { subject, arms, by_byte } => {
                let value = match subject {
                    Subject::NextByte => quote!(__mm::peek(__mm_input, __mm_at)),
                    Subject::PreviousByte => quote!(__mm::peek_behind(__mm_input, __mm_at)),
                    Subject::Context => quote!(__mm_context.0 as __mm::u32),
                };
                let branch = self.branch(id, arms, by_byte);
                quote!(let __mm_byte = #value; #branch)
            }
        }
    }

    fn branch(&mut self, id: NodeId, arms: &[Arm], by_byte: &[usize]) -> TokenStream {
        let mut cases = vec![Vec::new(); arms.len()];
        let mut low = 0;
        for run in by_byte.chunk_by(|a, b| a == b) {
            cases[run[0]].push((low, low + run.len() - 1));
            low += run.len();
        }
        let default = by_byte[NO_BYTE];
        let others = || (0..arms.len()).filter(|&arm| arm != default);
        let mut subject = quote!(__mm_byte);
        if others().map(|arm| cases[arm].len()).sum::<usize>() > MOST_RANGES && arms.len() <= 256 {
            let table = self.data.bytes(by_byte.iter().map(|&arm| arm as u8).collect_vec());
            subject = quote!(#table[__mm_byte as __mm::usize]);
            cases = (0..arms.len()).map(|arm| vec![(arm, arm)]).collect_vec();
        }
        let patterns = others().map(|arm| pattern(&cases[arm]));
        let bodies: Vec<TokenStream> = others().map(|arm| self.arm(id, &arms[arm])).collect_vec();
        let default = self.arm(id, &arms[default]);
        quote!(match #subject { #(#patterns => { #bodies })* _ => { #default } })
    }

    fn arm(&mut self, id: NodeId, arm: &Arm) -> TokenStream {
        match arm {
            Arm::Byte(jump) => self.jump(id, *jump, &quote!(1)),
            Arm::Wide(jump) => self.jump(id, *jump, &quote!(__mm::char_width(__mm_byte))),
            Arm::Lookup(actions) => {
                let table = self.data.numbers("u16", actions.iter().map(|it| it.index() as u64));
                quote! {
                    let __mm_action = __mm::ActionId(#table[__mm_byte as __mm::usize]);
                    return __mm::Match { action: __mm_action, end: __mm_at + 1 };
                }
            }
            Arm::Decode(cases) => self.decode(id, cases),
        }
    }

    fn decode(&mut self, id: NodeId, cases: &[(Vec<ClassId>, Jump)]) -> TokenStream {
        let stay = Jump { save: None, takes: true, to: Destination::Node(id) };
        let arms = cases.iter().enumerate().map(|(index, (classes, jump))| {
            let is_last = index + 1 == cases.len();
            let classes = ranges(classes.iter().map(|class| class.index()));
            let pattern = if is_last { quote!(_) } else { pattern(&classes) };
            if *jump != stay {
                let jump = self.jump(id, *jump, &quote!(__mm_width));
                return quote!(#pattern => { #jump });
            }
            // Wide characters come in runs, which need not go through the test for ASCII ones.
            let again = self.go(id, jump.to);
            quote!(#pattern => {
                __mm_at += __mm_width;
                if __mm::peek(__mm_input, __mm_at) & 0x80 == 0 { #again }
            })
        });
        let step = quote! {
            let (__mm_class, __mm_width) = __MM_TABLE.classes.decode(__mm_input, __mm_at);
            match __mm_class.0 { #(#arms)* }
        };
        if cases.iter().any(|case| case.1 == stay) { quote!(loop { #step }) } else { step }
    }

    fn jump(&mut self, from: NodeId, jump: Jump, width: &TokenStream) -> TokenStream {
        let save = jump.save.map(action).into_iter();
        let (take, go) = (jump.takes.then(|| quote!(__mm_at += #width;)), self.go(from, jump.to));
        quote!(#(__mm_saved = __mm::Match { action: #save, end: __mm_at };)* #take #go)
    }

    fn go(&mut self, from: NodeId, to: Destination) -> TokenStream {
        let accepted = match to {
            Destination::Node(node) => return self.go_to_node(from, node),
            Destination::Fail => return quote!(break '__mm_fail;),
            Destination::Accept(accepted) => accepted,
            Destination::Undecided => ActionId::UNDECIDED,
        };
        let id = action(accepted);
        if self.hosts.contains(&accepted) {
            quote!(break '__mm_host #id;)
        } else if let Some(finish) = finisher_name(accepted, self.rules) {
            quote!(return #finish(__mm_input, __mm_start, __mm_at);)
        } else {
            quote!(return __mm::Match { action: #id, end: __mm_at };)
        }
    }

    fn go_to_node(&mut self, from: NodeId, to: NodeId) -> TokenStream {
        let (join, again, state) = (label("join", to), label("loop", to), number(to.index()));
        match self.arms.nesting.link(from, to) {
            Link::InPlace => self.node(to),
            Link::Break => quote!(break #join;),
            Link::Continue => quote!(continue #again;),
            Link::Dispatch => quote!(__mm_state = #state; continue '__mm_dispatch;),
        }
    }
}
