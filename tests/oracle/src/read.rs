//! Reading a grammar from the source of a token enum. The enum is taken to compile, so this checks
//! little.

use std::collections::BTreeMap;

use proc_macro2::{TokenStream, TokenTree};
use syn::{Attribute, Item, ItemEnum, Lit, Meta};

use crate::{Case, Error, Follow, Grammar, Group, Kind, ModeChange, Previous, Rule, Text};

/// The tokens between two commas.
struct Argument(Vec<TokenTree>);

impl Argument {
    fn split(tokens: TokenStream) -> Vec<Self> {
        let tokens: Vec<TokenTree> = tokens.into_iter().collect();
        let is_comma =
            |token: &TokenTree| matches!(token, TokenTree::Punct(p) if p.as_char() == ',');
        tokens
            .split(is_comma)
            .filter(|part| !part.is_empty())
            .map(|part| Self(part.into()))
            .collect()
    }

    fn of(attribute: &Attribute) -> Vec<Self> {
        match &attribute.meta {
            Meta::List(list) => Self::split(list.tokens.clone()),
            _ => Vec::new(),
        }
    }

    fn key(&self) -> String {
        self.0[0].to_string()
    }

    fn last(&self) -> &TokenTree {
        &self.0[self.0.len() - 1]
    }

    /// `b` and `c` of `a(b, c)`, or `b` of `a = b` and `a b`.
    fn values(&self) -> Vec<Self> {
        match self.last() {
            TokenTree::Group(group) => Self::split(group.stream()),
            value => vec![Self(vec![value.clone()])],
        }
    }

    fn words(&self) -> Vec<String> {
        self.values().iter().map(Self::key).collect()
    }

    fn previous(&self) -> Previous {
        let name = |name: &Self| name.0.iter().map(ToString::to_string).collect();
        Previous {
            names: self.values().iter().map(name).collect(),
            is_negated: self.key() != "after",
        }
    }

    fn is_true(&self) -> bool {
        self.last().to_string() == "true"
    }

    fn text(&self) -> Result<Text, Error> {
        match syn::parse2(self.last().clone().into()).map_err(|error| error.to_string())? {
            Lit::Str(text) => Ok(Text::Str(text.value())),
            Lit::ByteStr(bytes) => Ok(Text::Bytes(bytes.value())),
            _ => Err(format!("{} is not a string", self.last()).into()),
        }
    }
}

#[derive(Default)]
struct Reader {
    grammar: Grammar,
    subpatterns: BTreeMap<String, Text>,
}

impl Grammar {
    /// Reads the enum called `name` in `source`, the text of a Rust file. It may be in a module.
    ///
    /// A grammar with `layout` is an error.
    pub fn read(source: &str, name: &str) -> Result<Self, Error> {
        let file = syn::parse_file(source).map_err(|error| error.to_string())?;
        let item = find_enum(&file.items, name).ok_or_else(|| format!("no enum {name}"))?;
        let mut reader = Reader::default();
        reader.grammar.name = name.into();
        let options: Vec<Argument> = lexer_options(&item.attrs).collect();
        for option in &options {
            reader.setting(option)?;
        }
        for skip in options.iter().filter(|option| option.key() == "skip") {
            reader.rule(Kind::Regex, None, &skip.values())?;
        }
        for variant in &item.variants {
            let code = Some(reader.grammar.add_variant(variant.ident.to_string()));
            reader.variant(code, &variant.attrs)?;
        }
        Ok(reader.grammar)
    }
}

fn find_enum<'a>(items: &'a [Item], name: &str) -> Option<&'a ItemEnum> {
    items.iter().find_map(|item| match item {
        Item::Enum(item) if item.ident == name => Some(item),
        Item::Mod(module) => find_enum(&module.content.as_ref()?.1, name),
        _ => None,
    })
}

fn lexer_options(attributes: &[Attribute]) -> impl Iterator<Item = Argument> {
    attributes.iter().filter(|attribute| attribute.path().is_ident("lexer")).flat_map(Argument::of)
}

impl Reader {
    fn setting(&mut self, option: &Argument) -> Result<(), Error> {
        let value = option.last().to_string();
        match option.key().as_str() {
            "utf8" => self.grammar.is_bytes = value == "false",
            "source" => self.grammar.is_bytes = value != "str",
            "unclosed" => self.grammar.refuses_unclosed = value == "error",
            "bom" => self.grammar.keeps_bom = value == "keep",
            "errors" => self.grammar.one_error_per_char = value == "char",
            "modes" => {
                self.grammar.modes = option.words();
                for (mode, declared) in option.values().iter().enumerate() {
                    // Every other token of `C: A + B` is a name.
                    for parent in declared.0.iter().step_by(2).skip(1) {
                        self.grammar.parents.push((mode, self.mode(&parent.to_string())?));
                    }
                }
            }
            "dialects" => self.grammar.dialects = option.words(),
            "subpattern" => drop(self.subpatterns.insert(option.0[1].to_string(), option.text()?)),
            "layout" => return Err("the oracle does not do layout".into()),
            _ => {}
        }
        Ok(())
    }

    fn variant(&mut self, code: Option<u16>, attributes: &[Attribute]) -> Result<(), Error> {
        for option in lexer_options(attributes) {
            match option.key().as_str() {
                "error" => self.grammar.error = code,
                "eof" => self.grammar.eof = code,
                "after" | "not_after" => self.grammar.eof_previous.push(option.previous()),
                "tag" => self
                    .grammar
                    .tags
                    .extend(option.words().into_iter().zip(code.into_iter().cycle())),
                _ => {}
            }
        }
        for attribute in attributes {
            let arguments = Argument::of(attribute);
            let kind = match attribute.path().get_ident().map(ToString::to_string).as_deref() {
                Some("token") => Kind::Token,
                Some("regex") => Kind::Regex,
                Some("group") => Kind::Group(Group::new("")),
                _ => continue,
            };
            self.rule(kind, code, &arguments)?;
        }
        Ok(())
    }

    fn rule(&mut self, kind: Kind, variant: Option<u16>, all: &[Argument]) -> Result<(), Error> {
        let mut rule = Rule { variant, ..Rule::new(kind, "") };
        for argument in all {
            match (argument.key().as_str(), &mut rule.kind) {
                ("start", Kind::Group(_)) => rule.text = argument.text()?,
                ("end", Kind::Group(group)) => group.end = argument.text()?,
                ("end_regex", Kind::Group(group)) => {
                    (group.end, group.ends_with_regex) = (self.expand(argument.text()?), true)
                }
                ("escape", Kind::Group(group)) => group.escape = Some(argument.text()?),
                ("prefix", Kind::Group(group)) => {
                    group.prefix = Some(self.expand(argument.text()?))
                }
                ("fence", Kind::Group(group)) => group.fence = Some(argument.text()?),
                ("tag", Kind::Group(group)) => group.tag = Some(self.expand(argument.text()?)),
                ("doubled", Kind::Group(group)) => group.is_doubled = argument.is_true(),
                ("multiline", Kind::Group(group)) => group.is_multiline = argument.is_true(),
                ("commit", Kind::Group(group)) => group.commits = argument.is_true(),
                ("unclosed", Kind::Group(group)) => {
                    group.unclosed = Some(argument.last().to_string())
                }
                ("nested", Kind::Group(group)) => group.is_nested = true,
                _ if matches!(argument.0[0], TokenTree::Literal(_)) => {
                    rule.text = argument.text()?
                }
                _ => self.rule_option(&mut rule, argument)?,
            }
        }
        if rule.kind == Kind::Regex {
            rule.text = self.expand(rule.text);
        }
        self.grammar.rules.push(rule);
        Ok(())
    }

    fn mode(&self, name: &str) -> Result<usize, String> {
        self.grammar
            .modes
            .iter()
            .position(|mode| mode == name)
            .ok_or_else(|| format!("no mode {name}"))
    }

    fn rule_option(&self, rule: &mut Rule, option: &Argument) -> Result<(), Error> {
        let value = option.last().to_string();
        let mode = |name: &String| self.mode(name);
        match option.key().as_str() {
            "priority" => rule.priority = Some(value.parse()?),
            "ignore" if option.words() == ["case"] => rule.case = Case::Unicode,
            "ignore" => rule.case = Case::Ascii,
            key @ ("followed_by" | "not_followed_by") => {
                let pattern = self.expand(option.text()?);
                rule.follows.push(Follow { pattern, is_negated: key != "followed_by" });
            }
            "after" | "not_after" => rule.previous.push(option.previous()),
            "dialect" => rule.dialects = option.words(),
            "trivia" => rule.is_trivia = true,
            "mode" if option.words() == ["."] => rule.is_in_every_mode = true,
            "mode" => rule.modes = option.words().iter().map(mode).collect::<Result<_, _>>()?,
            "not_mode" => {
                rule.not_modes = option.words().iter().map(mode).collect::<Result<_, _>>()?
            }
            key @ ("push" | "switch") => {
                rule.change = Some(match (rule.change, mode(&value)?) {
                    (Some(ModeChange::Switch(below)), top)
                    | (Some(ModeChange::Push(top)), below) => ModeChange::SwitchAndPush(below, top),
                    (_, mode) if key == "push" => ModeChange::Push(mode),
                    (_, mode) => ModeChange::Switch(mode),
                });
            }
            "pop" => rule.change = Some(ModeChange::Pop),
            "opens" | "closes" | "reads_ahead" | "allow_greedy" | "capture" => {}
            _ if value == "skip" => rule.skips = true,
            _ => rule.has_callback = true,
        }
        Ok(())
    }

    fn expand(&self, pattern: Text) -> Text {
        let mut expanded = pattern.as_regex();
        if !expanded.contains("(?&") {
            return pattern;
        }
        // Each pass settles one level, and no subpattern holds itself.
        for _ in 0..self.subpatterns.len() {
            for (name, text) in &self.subpatterns {
                expanded = expanded.replace(&format!("(?&{name})"), &text.as_regex());
            }
        }
        Text::Str(expanded)
    }
}
