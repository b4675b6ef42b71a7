//! Fields that take a part of the match: a named group, or the inside of a `#[group]`.
//!
//! The main DFA knows nothing of them. A part is found after the match: by counting bytes from its
//! ends where that is enough, and otherwise by a [`Search`].

use std::rc::Rc;

use syn::ext::IdentExt;
use syn::{Ident, Member};

use super::Builder;
use crate::collecting::CollectVec;
use crate::ids::{SearchId, VariantId};
use crate::pattern::{Node, Occurrences, Offset};
use crate::rules::{Capture, Goal, Group, Location, Parts, Search};
use crate::syntax::{Field, Grammar, Matcher, Rule, did_you_mean};

/// By rule, the code with which the runtime asks for its token; and the number of codes.
///
/// That is the variant's own code, unless the variant's rules make it in different ways. Then the
/// rules that capture get codes past the last variant's, so that they too are plain actions.
pub(super) fn codes(grammar: &Grammar) -> (Vec<Option<VariantId>>, usize) {
    let mut is_taken: Vec<bool> = grammar.variants.iter().map(|it| it.role.is_some()).collect_vec();
    let mut capturing = Vec::new();
    for (origin, rule) in grammar.rules.iter().enumerate().filter(|(_, it)| !it.skips()) {
        match rule.variant {
            Some(id) if grammar.variants[id.index()].is_captured_by(rule) => {
                capturing.push((origin, id));
            }
            // A rule with a callback counts too, as `|s| s.slice()` is later made plain.
            Some(id) => is_taken[id.index()] = true,
            None => {}
        }
    }
    let mut codes: Vec<_> = grammar.rules.iter().map(|rule| rule.variant).collect_vec();
    let mut count = grammar.variants.len();
    for (origin, variant) in capturing {
        if std::mem::replace(&mut is_taken[variant.index()], true) {
            codes[origin] = Some(VariantId::new(count));
            count += 1;
        }
    }
    (codes, count)
}

impl Builder<'_> {
    /// Notes how the rule at `origin` fills its variant, if it does so from parts of its match.
    pub(super) fn capture(&mut self, origin: usize, pattern: &Rc<Node>, group: Option<&Group>) {
        let grammar = self.grammar;
        let rule = &grammar.rules[origin];
        let (Some(variant), Some(code)) = (rule.variant, self.codes[origin]) else { return };
        if !grammar.variants[variant.index()].is_captured_by(rule) {
            return;
        }
        let (mut names, mut fields) = (Vec::new(), Vec::new());
        let parts = match (&rule.options.capture, group) {
            (Some(name), Some(group)) if name == "inner" => {
                fields.push(Some(0));
                self.inner(origin, pattern, group)
            }
            (Some(name), _) if matches!(rule.matcher, Matcher::Group(_)) => {
                let message = "a `#[group]` can only capture the text between its delimiters\n\
                               help: write `capture = inner`";
                return self.errors.at(name, message);
            }
            (chosen, _) => {
                for field in &grammar.variants[variant.index()].fields {
                    let name = match (chosen, &field.member) {
                        (Some(name), _) | (None, Member::Named(name)) => name,
                        (None, Member::Unnamed(_)) => return,
                    };
                    let may_lack = field.is_optional && chosen.is_none();
                    match self.has_group(origin, pattern, name, field, may_lack) {
                        Some(true) => {
                            fields.push(Some(names.len()));
                            names.push(name.unraw().to_string());
                        }
                        Some(false) => fields.push(None),
                        None => return,
                    }
                }
                Parts::Located(self.locate(origin, pattern, Goal::Groups(names)))
            }
        };
        self.captures.push(Capture { code, variant, parts, fields });
    }

    /// Whether `pattern` has a group `name` for `field`, or `None` after reporting a mistake.
    fn has_group(
        &mut self,
        origin: usize,
        pattern: &Node,
        name: &Ident,
        field: &Field,
        may_lack: bool,
    ) -> Option<bool> {
        let (word, literal) = (name.unraw().to_string(), self.grammar.rules[origin].literal());
        let message = match pattern.occurrences(&word) {
            Occurrences { most: 0, .. } if may_lack => return Some(false),
            Occurrences { most: 0, .. } => {
                let hint = match did_you_mean(&word, &pattern.group_names()) {
                    hint if hint.is_empty() => {
                        format!("\nhelp: mark the part that the field takes: `(?<{word}>…)`")
                    }
                    hint => hint,
                };
                format!("this pattern has no group named `{word}`{hint}")
            }
            Occurrences { most: 2, .. } => format!(
                "the group `{word}` may repeat, but its field holds one value\nhelp: put the \
                 repetition inside the group, as in `(?<{word}>(?:…)+)`"
            ),
            Occurrences { least: 0, .. } if !field.is_optional => format!(
                "the group `{word}` may take no part in a match\nhelp: make its field an `Option`"
            ),
            _ => return Some(true),
        };
        self.errors.at(literal, message);
        None
    }

    /// A rule may leave out the group of an `Option`. If all rules do, its name must be wrong.
    pub(super) fn check_absent_groups(&mut self) {
        // The rule with the group may be one whose mistake has been reported.
        if !self.errors.is_empty() {
            return;
        }
        for captures in self.captures.chunk_by(|a, b| a.variant == b.variant) {
            let id = captures[0].variant;
            let is_called_back =
                |rule: &Rule| rule.variant == Some(id) && rule.options.callback.is_some();
            for (index, field) in self.grammar.variants[id.index()].fields.iter().enumerate() {
                if let Member::Named(name) = &field.member
                    && captures.iter().all(|capture| capture.fields[index].is_none())
                    && !self.grammar.rules.iter().any(is_called_back)
                {
                    let word = name.unraw();
                    let message = format!(
                        "no pattern of this variant has a group named `{word}`\nhelp: mark the \
                         part that the field takes: `(?<{word}>…)`"
                    );
                    self.errors.at(name, message);
                }
            }
        }
    }

    fn inner(&mut self, origin: usize, opener: &Rc<Node>, group: &Group) -> Parts {
        let opener_width = opener.width(self.compiler.sets(), self.grammar.options.is_text());
        let width = |spellings: &Vec<Vec<u8>>| {
            let first = spellings.first()?.len();
            spellings.iter().all(|spelling| spelling.len() == first).then_some(first)
        };
        let closer_width: Option<usize> = group.end.iter().map(width).sum();
        if let (Some(opener), Some(closer), None, None) =
            (opener_width, closer_width, &group.tag, group.end_pattern)
        {
            let place = [Offset::FromStart(opener), Offset::FromEnd(closer)];
            return Parts::Located(Location::Fixed(vec![place]));
        }
        Parts::Inner(self.search(origin, opener, Goal::End), Box::new(group.clone()))
    }

    pub(super) fn locate(&mut self, origin: usize, pattern: &Rc<Node>, goal: Goal) -> Location {
        let (sets, is_text) = (self.compiler.sets(), self.grammar.options.is_text());
        let places = goal.groups().iter().map(|group| pattern.fixed_place(group, sets, is_text));
        match places.collect() {
            Some(places) => Location::Fixed(places),
            None => Location::Searched(self.search(origin, pattern, goal)),
        }
    }

    pub(super) fn search(&mut self, origin: usize, pattern: &Rc<Node>, goal: Goal) -> SearchId {
        self.searches.push(Search { origin, pattern: Rc::clone(pattern), goal });
        SearchId::new(self.searches.len() - 1)
    }
}
