//! `#[lexer(…)]` on the enum.

use proc_macro2::TokenStream;
use quote::ToTokens;
use syn::parse::ParseStream;
use syn::{Attribute, Error, Expr, Ident, Lifetime, LitBool, Path, Result, Token, Type, token};

use super::list::{self, Place, choice, each_item, expected, nested, number, once, value};
use super::rule::{self, Literal, Rule};
use crate::errors::Errors;
use crate::plan::FastPaths;

#[derive(Default)]
pub struct Options {
    pub subpatterns: Vec<(Ident, Literal)>,
    pub extras: Option<Type>,
    pub error: Option<Type>,
    pub error_callback: Option<Expr>,
    utf8: Option<bool>,
    /// The inner `None` is `lifetime = none`.
    pub(super) lifetime: Option<Option<Lifetime>>,
    /// `type T = Concrete`.
    pub(super) substitutions: Vec<(Ident, Type)>,
    pub runtime: Option<Path>,
    pub one_error_per_char: bool,
    pub keeps_bom: bool,
    pub modes: Vec<Ident>,
    pub layout: Option<Layout>,
    pub allows_unreachable: bool,
    pub max_states: Option<usize>,
    pub inspect: bool,
    /// For tests: `__without(…)` and `__steps = path`.
    pub fast_paths: FastPaths,
    pub step_counter: Option<Path>,
    given: Vec<String>,
}

pub struct Layout {
    pub keyword: Ident,
    pub newline_before: bool,
    pub unit: Option<u32>,
}

impl Options {
    pub fn from_syn(attributes: &[Attribute], skips: &mut Vec<Rule>, errors: &mut Errors) -> Self {
        let mut options = Self::default();
        for attribute in attributes {
            if rule::is_rule(attribute) {
                errors.at(attribute, "this attribute belongs on a variant of the enum");
            } else if attribute.path().is_ident("lexer")
                && let Some(tokens) = list::arguments(attribute, r#"#[lexer(skip " ")]"#, errors)
            {
                each_item(tokens, errors, |input, _, errors| options.read(input, skips, errors));
            }
        }
        options
    }

    pub fn is_text(&self) -> bool {
        self.utf8.unwrap_or(true)
    }

    fn read(
        &mut self,
        input: ParseStream<'_>,
        skips: &mut Vec<Rule>,
        errors: &mut Errors,
    ) -> Result<()> {
        let name = &list::option_name(input)?;
        let key = name.to_string();
        if self.given.contains(&key) && !matches!(&*key, "skip" | "subpattern" | "type") {
            return once(&mut Some(()), name, ());
        }
        match &*key {
            "skip" => skips.extend(Rule::skip(name, input, errors)?),
            "subpattern" => self.read_subpattern(name, input)?,
            "extras" => self.extras = Some(value(name, input, "extras = MyState")?),
            "error" => self.read_error(name, input, errors)?,
            "utf8" => {
                let is_text = value::<LitBool>(name, input, "utf8 = false")?.value;
                self.set_utf8(name, is_text)?;
            }
            "source" => self.read_source(name, input)?,
            "lifetime" if input.peek2(Ident) => {
                choice(&value(name, input, "lifetime = none")?, &["none"])?;
                self.lifetime = Some(None);
            }
            "lifetime" => self.lifetime = Some(Some(value(name, input, "lifetime = 'src")?)),
            "type" => {
                let example = "type T = u64";
                let parameter = input.parse().map_err(|_| expected(name, input, example))?;
                self.substitutions.push((parameter, value(name, input, example)?));
            }
            "crate" => self.runtime = Some(value(name, input, "crate = my_maxmunch")?),
            "errors" => {
                let word = value(name, input, "errors = char")?;
                self.one_error_per_char = choice(&word, &["run", "char"])? == 1;
            }
            "bom" => {
                self.keeps_bom = choice(&value(name, input, "bom = keep")?, &["keep"])? == 0;
            }
            "modes" => self.read_modes(nested(name, input, "modes(Code, Text)")?, errors),
            "layout" => self.layout = Some(Layout::read(name, input, errors)?),
            "allow" => {
                each_item(nested(name, input, "allow(unreachable)")?, errors, |input, _, _| {
                    choice(&list::option_name(input)?, &["unreachable"]).map(drop)
                });
                self.allows_unreachable = true;
            }
            "max_states" => self.max_states = Some(number(name, input, "max_states = 100000")?),
            "inspect" => self.inspect = true,
            "export_dir" => {
                let message = "there is no `export_dir`\nhelp: add `#[lexer(inspect)]` and call \
                               `Inspect::dot()` for a diagram";
                return Err(Error::new(name.span(), message));
            }
            "__without" => self.read_without(nested(name, input, "__without(window)")?, errors),
            "__steps" => self.step_counter = Some(value(name, input, "__steps = count")?),
            _ => return Err(list::unknown_option(&key, name.span(), &[Place::Enum])),
        }
        self.given.push(key);
        Ok(())
    }

    fn set_utf8(&mut self, name: &Ident, is_text: bool) -> Result<()> {
        match self.utf8.replace(is_text) {
            Some(earlier) if earlier != is_text => {
                Err(Error::new(name.span(), "`utf8` and `source` contradict each other"))
            }
            _ => Ok(()),
        }
    }

    fn read_source(&mut self, name: &Ident, input: ParseStream<'_>) -> Result<()> {
        let source: Type = value(name, input, "source = [u8]")?;
        match &*source.to_token_stream().to_string().replace(' ', "") {
            "str" => self.set_utf8(name, true),
            "[u8]" => self.set_utf8(name, false),
            _ => Err(Error::new_spanned(source, "the source is either `str` or `[u8]`")),
        }
    }

    fn read_subpattern(&mut self, keyword: &Ident, input: ParseStream<'_>) -> Result<()> {
        let example = r#"subpattern digit = "[0-9]""#;
        let name = list::option_name(input).map_err(|_| expected(keyword, input, example))?;
        input.parse::<Token![=]>().map_err(|_| expected(keyword, input, example))?;
        let pattern = input.parse()?;
        if self.subpatterns.iter().any(|(earlier, _)| *earlier == name) {
            return Err(Error::new(name.span(), format!("subpattern `{name}` is defined twice")));
        }
        self.subpatterns.push((name, pattern));
        Ok(())
    }

    fn read_error(
        &mut self,
        name: &Ident,
        input: ParseStream<'_>,
        errors: &mut Errors,
    ) -> Result<()> {
        if !input.peek(token::Paren) {
            self.error = Some(value(name, input, "error = MyError")?);
            return Ok(());
        }
        each_item(nested(name, input, "error(MyError, callback)")?, errors, |input, place, _| {
            if place == 0 {
                self.error = Some(input.parse()?);
                return Ok(());
            }
            if input.peek(Ident) && input.peek2(Token![=]) {
                choice(&input.parse()?, &["callback"])?;
                input.parse::<Token![=]>()?;
            }
            rule::read_callback(&mut self.error_callback, input)
        });
        Ok(())
    }

    fn read_modes(&mut self, tokens: TokenStream, errors: &mut Errors) {
        each_item(tokens, errors, |input, _, _| {
            let mode: Ident = input.parse()?;
            if self.modes.contains(&mode) {
                return Err(Error::new(mode.span(), format!("mode `{mode}` is declared twice")));
            }
            if self.modes.len() > usize::from(u8::MAX) {
                return Err(Error::new(mode.span(), "a grammar can have at most 256 modes"));
            }
            self.modes.push(mode);
            Ok(())
        });
    }

    fn read_without(&mut self, tokens: TokenStream, errors: &mut Errors) {
        each_item(tokens, errors, |input, _, _| {
            let FastPaths { window, keywords, vectors, chains, arms, simd } = &mut self.fast_paths;
            let names = ["window", "keywords", "vectors", "chains", "arms", "simd"];
            let index = choice(&input.parse()?, &names)?;
            *[window, keywords, vectors, chains, arms, simd][index] = false;
            Ok(())
        });
    }
}

impl Layout {
    fn read(keyword: &Ident, input: ParseStream<'_>, errors: &mut Errors) -> Result<Self> {
        let (mut newline_before, mut unit) = (None, None);
        if input.peek(token::Paren) {
            each_item(nested(keyword, input, "layout(unit = 2)")?, errors, |input, _, _| {
                let name = &list::option_name(input)?;
                if choice(name, &["newline", "unit"])? == 0 {
                    let word = value(name, input, "newline = before")?;
                    return once(
                        &mut newline_before,
                        name,
                        choice(&word, &["after", "before"])? == 1,
                    );
                }
                match number(name, input, "unit = 2")? {
                    0 => Err(Error::new(name.span(), "the unit of indentation cannot be 0")),
                    spaces => once(&mut unit, name, spaces),
                }
            });
        }
        Ok(Self { keyword: keyword.clone(), newline_before: newline_before == Some(true), unit })
    }
}
