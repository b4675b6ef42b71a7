//! Reading `#[lexer(…)]` on the enum.

use proc_macro2::TokenStream;
use quote::ToTokens;
use syn::ext::IdentExt;
use syn::parse::ParseStream;
use syn::{Attribute, Error, Ident, Lifetime, LitBool, Result, Token, Type, token};

use super::{ErrorExtent, Options};
use crate::collecting::PushAll;
use crate::errors::Errors;
use crate::ids::ModeId;
use crate::syntax::callback::read_callback;
use crate::syntax::layout::Layout;
use crate::syntax::list::{self, choice, each_item, expected, nested, number, once, value};
use crate::syntax::literal::Literal;
use crate::syntax::places::{Place, unknown_option};
use crate::syntax::rule::{self, Rule};
use crate::syntax::suggestions::nearest;
use crate::syntax::{dialects, modes};

/// The options that no message suggests: one of logos's that gets an error of its own, and those
/// for tests.
const UNLISTED: [&str; 3] = ["export_dir", "__without", "__steps"];

impl Options {
    pub fn from_syn(attributes: &[Attribute], skips: &mut Vec<Rule>, errors: &mut Errors) -> Self {
        let mut options = Self::default();
        for attribute in attributes {
            if rule::is_rule(attribute) {
                let message = "a rule belongs on a variant, not on the enum\nhelp: to skip text, \
                               write `#[lexer(skip \"…\")]`";
                errors.at(attribute, message);
                options.broken.push(Some("skip".to_owned()));
            } else if attribute.path().is_ident("lexer")
                && let Some(tokens) = list::arguments(attribute, r#"#[lexer(skip " ")]"#, errors)
            {
                each_item(tokens, errors, |input, _, errors| options.read(input, skips, errors));
            }
        }
        let most_dialects = ModeId::LIMIT / options.modes.len().max(1);
        if let Some(dialect) = options.dialects.get(most_dialects) {
            let message = "a grammar can have at most 256 modes, and each dialect has all of them";
            errors.at(dialect, message);
            options.dialects.truncate(most_dialects);
            options.broken.push(Some("dialects".to_owned()));
        }
        options
    }

    fn read(
        &mut self,
        input: ParseStream<'_>,
        skips: &mut Vec<Rule>,
        errors: &mut Errors,
    ) -> Result<()> {
        let is_pattern = input.peek(syn::LitStr);
        let name = list::option_name(input).map_err(|error| {
            self.broken.push(None);
            let help =
                if is_pattern { "\nhelp: to skip a pattern, write `skip` before it" } else { "" };
            Error::new(error.span(), format!("{error}{help}"))
        })?;
        let (key, options) = (name.to_string(), Place::Enum.options());
        if options.contains(&&*key) || UNLISTED.contains(&&*key) {
            return self.read_noting_mistakes(&name, input, skips, errors);
        }
        errors.push(unknown_option(&key, name.span(), &[Place::Enum]));
        // Going on with what was meant keeps the rules and the code that rely on it quiet.
        match nearest(&key, options).map(|meant| Ident::new(meant, name.span())) {
            Some(meant) => {
                _ = self.read_noting_mistakes(&meant, input, skips, &mut Errors::default())
            }
            None => self.broken.push(None),
        }
        list::until_comma(input).map(drop)
    }

    fn read_noting_mistakes(
        &mut self,
        name: &Ident,
        input: ParseStream<'_>,
        skips: &mut Vec<Rule>,
        errors: &mut Errors,
    ) -> Result<()> {
        let errors_before = errors.len();
        let outcome = self.read_option(name, input, skips, errors);
        let is_whole = input.is_empty() || input.peek(Token![,]);
        if outcome.is_err() || errors.len() > errors_before {
            self.broken.push(Some(name.to_string()));
        } else if !is_whole {
            self.broken.push(None);
        }
        outcome
    }

    fn read_option(
        &mut self,
        name: &Ident,
        input: ParseStream<'_>,
        skips: &mut Vec<Rule>,
        errors: &mut Errors,
    ) -> Result<()> {
        let key = name.to_string();
        if self.given.contains(&key) && !matches!(&*key, "skip" | "subpattern" | "type") {
            return Err(list::repeated(name));
        }
        match &*key {
            "skip" => skips.push_all(Rule::skip(name, input, errors)?),
            "subpattern" => self.read_subpattern(name, input)?,
            "extras" => self.extras = Some(value(name, input, "extras = MyState")?),
            "error" => self.read_error(name, input, errors)?,
            "utf8" => {
                // If the value is malformed, `false` is what was meant: `true` is the default.
                let literal = value::<LitBool>(name, input, "utf8 = false")
                    .inspect_err(|_| self.utf8 = Some(false))?;
                self.set_utf8(name, literal.value)?;
            }
            "source" => self.read_source(name, input)?,
            "lifetime" => self.read_lifetime(name, input)?,
            "type" => {
                let example = "type T = u64";
                let parameter = input.parse().map_err(|_| expected(name, input, example))?;
                let concrete = value(name, input, example)?;
                if self.substitutions.iter().any(|(earlier, _)| *earlier == parameter) {
                    return Err(list::repeated(parameter));
                }
                self.substitutions.push((parameter, concrete));
            }
            "crate" => self.runtime = Some(value(name, input, "crate = my_maxmunch")?),
            "errors" => {
                let word = value(name, input, "errors = char")?;
                let extents = [ErrorExtent::Run, ErrorExtent::Char, ErrorExtent::Attempt];
                self.error_extent = extents[choice(&word, &["run", "char", "attempt"])?];
            }
            "bom" => {
                self.keeps_bom = choice(&value(name, input, "bom = keep")?, &["keep"])? == 0;
            }
            "unclosed" => {
                choice(&value(name, input, "unclosed = error")?, &["error"])?;
                self.reports_unclosed = true;
            }
            "modes" => {
                let tokens = nested(name, input, "modes(Code, Text)")?;
                (self.modes, self.mode_parents) = modes::declarations(tokens, errors);
            }
            "dialects" => self.dialects = dialects::names(name, input, errors)?,
            "layout" => self.layout = Some(Layout::read(name, input, errors)?),
            "allow" => {
                self.allows_unreachable = true;
                let mut allowed = None;
                each_item(nested(name, input, "allow(unreachable)")?, errors, |input, _, _| {
                    let word = list::option_name(input)?;
                    once(&mut allowed, &word, choice(&word, &["unreachable"])?)
                });
            }
            "max_states" => self.max_states = Some(number(name, input, "max_states = 100000")?),
            "inspect" => self.inspect = true,
            "export_dir" => {
                let message = "there is no `export_dir`\nhelp: add `#[lexer(inspect)]` and call \
                               `Inspect::dot()` for a diagram";
                return Err(Error::new(name.span(), message));
            }
            "__without" => self.read_without(nested(name, input, "__without(window)")?, errors),
            _ => self.step_counter = Some(value(name, input, "__steps = count")?),
        }
        self.given.push(key);
        Ok(())
    }

    fn set_utf8(&mut self, name: &Ident, is_text: bool) -> Result<()> {
        let message = "`utf8` and `source` contradict each other\n\
                       help: keep one; `utf8 = false` means `source = [u8]`";
        match self.utf8.replace(is_text) {
            Some(earlier) if earlier != is_text => Err(Error::new(name.span(), message)),
            _ => Ok(()),
        }
    }

    fn read_source(&mut self, name: &Ident, input: ParseStream<'_>) -> Result<()> {
        let source: Type = value(name, input, "source = [u8]")?;
        match &*source.to_token_stream().to_string().replace(' ', "") {
            "str" => self.set_utf8(name, true),
            "[u8]" => self.set_utf8(name, false),
            other => {
                self.utf8 = Some(!other.contains("u8"));
                Err(Error::new_spanned(source, "the source is either `str` or `[u8]`"))
            }
        }
    }

    fn read_lifetime(&mut self, name: &Ident, input: ParseStream<'_>) -> Result<()> {
        let example = "lifetime = 'src";
        let (word, is_valid);
        if input.peek2(Ident) {
            word = value::<Ident>(name, input, example)?;
            is_valid = word == "none";
            self.lifetime = is_valid.then_some(None);
        } else {
            let lifetime: Lifetime = value(name, input, example)?;
            word = lifetime.ident.clone();
            is_valid = word != "static" && word != "_";
            self.lifetime = is_valid.then_some(Some(lifetime));
        }
        let message = "expected `none` or a lifetime parameter, as in `lifetime = 'src`";
        if is_valid { Ok(()) } else { Err(Error::new(word.span(), message)) }
    }

    fn read_subpattern(&mut self, keyword: &Ident, input: ParseStream<'_>) -> Result<()> {
        let example = r#"subpattern digit = "[0-9]""#;
        let name = list::option_name(input).map_err(|_| expected(keyword, input, example))?;
        let pattern = Literal::value_of(keyword, input, example)?;
        if self.subpatterns.iter().any(|(earlier, _)| earlier.unraw() == name.unraw()) {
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
        let example = "error(MyError, callback)";
        each_item(nested(name, input, example)?, errors, |input, place, _| {
            if place == 0 {
                let mistake = expected(name, input, example);
                self.error = Some(input.parse().map_err(|_| mistake)?);
                return Ok(());
            }
            if input.peek(Ident) && input.peek2(Token![=]) {
                choice(&input.parse()?, &["callback"])?;
                input.parse::<Token![=]>()?;
            }
            read_callback(&mut self.error_callback, input)
        });
        Ok(())
    }

    fn read_without(&mut self, tokens: TokenStream, errors: &mut Errors) {
        each_item(tokens, errors, |input, _, _| {
            let paths = self.fast_paths.by_name();
            let index = choice(&input.parse()?, &paths.each_ref().map(|path| path.0))?;
            *paths[index].1 = false;
            Ok(())
        });
    }
}
