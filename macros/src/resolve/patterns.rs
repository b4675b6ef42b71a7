//! Compiling a rule's patterns, and reporting their mistakes at the right literal.

use syn::ext::IdentExt;

use super::Builder;
use crate::collecting::CollectVec;
use crate::pattern::{Case, Compiler, Node, PatternError, Problem, Text, excerpt};
use crate::syntax::{self, Literal, Matcher, did_you_mean};

impl Builder<'_> {
    fn subpattern_names(&self) -> Vec<String> {
        self.grammar
            .options
            .subpatterns
            .iter()
            .map(|(name, _)| name.unraw().to_string())
            .collect_vec()
    }

    pub(super) fn define_subpatterns(&mut self) {
        let subpatterns = &self.grammar.options.subpatterns;
        let texts = subpatterns.iter().map(|(_, literal)| &literal.text);
        let definitions: Vec<_> = self.subpattern_names().into_iter().zip(texts).collect_vec();
        for (index, error) in self.compiler.define(&definitions) {
            self.report(&subpatterns[index].1, &error);
        }
    }

    fn report(&mut self, literal: &Literal, error: &PatternError) {
        if !self.is_explained(&error.problem) {
            let hint = self.hint(literal, &error.problem);
            self.errors.at(literal, error.message(&literal.text.regex()) + &hint);
        }
        if let Problem::UnknownSubpattern(name) = &error.problem {
            self.missing_subpatterns.push(name.clone());
        }
    }

    /// Whether `problem` follows from a mistake that has been reported already.
    fn is_explained(&self, problem: &Problem) -> bool {
        let options = &self.grammar.options;
        match problem {
            Problem::Reported => true,
            Problem::InvalidUtf8 => options.may_lack(&["utf8", "source"]),
            Problem::UnknownSubpattern(name) => {
                options.may_lack(&["subpattern"]) || self.missing_subpatterns.contains(name)
            }
            _ => false,
        }
    }

    /// A line of help that needs more than the pattern's compiler knows, or nothing.
    fn hint(&self, literal: &Literal, problem: &Problem) -> String {
        const AS_IT_STANDS: &str = "\nhelp: to match this text as it stands, use `#[token]`, or \
                                    put `\\` before each mark";
        let is_all_marks = literal.text.bytes().iter().all(u8::is_ascii_punctuation);
        match problem {
            Problem::UnknownSubpattern(name) => {
                let nearest = did_you_mean(name, &self.subpattern_names());
                if !nearest.is_empty() {
                    return nearest;
                }
                format!("\nhelp: define it on the enum: `#[lexer(subpattern {name} = \"…\")]`")
            }
            Problem::Syntax(_) if is_all_marks => AS_IT_STANDS.to_owned(),
            _ => String::new(),
        }
    }

    pub(super) fn compile<T>(
        &mut self,
        literal: &Literal,
        compile: impl FnOnce(&mut Compiler, &Text) -> Result<T, PatternError>,
    ) -> Option<T> {
        compile(&mut self.compiler, &literal.text)
            .map_err(|error| self.report(literal, &error))
            .ok()
    }

    pub(super) fn pattern(&mut self, rule: &syntax::Rule) -> Option<Node> {
        let (options, literal) = (&rule.options, rule.literal());
        let case = options.case();
        let is_logos = self.grammar.options.is_logos && !matches!(rule.matcher, Matcher::Group(_));
        let mut body = match &rule.matcher {
            Matcher::Regex(_) => self.compile(literal, |it, text| it.regex(text, case)),
            Matcher::Token(_) => self.compile(literal, |it, text| it.literal(text, case)),
            Matcher::Group(group) => self.opener(group, case),
        };
        if is_logos {
            body = body.map(Node::without_empty_match);
        }
        if body.as_ref().is_some_and(|body| body.min_len() == 0) {
            let help = self.help_for_empty(rule, case);
            let what = "this pattern matches the empty string, so the lexer would not move on";
            self.errors.at(literal, format!("{what}\nhelp: {help}"));
        }
        let mut parts = vec![body];
        for (test, negated) in [(&options.followed_by, false), (&options.not_followed_by, true)] {
            if let Some(test) = test {
                parts.push(self.compile(test, |it, text| it.look_ahead(text, case, negated)));
            }
        }
        let mut pattern = Node::Concat(parts.into_iter().collect::<Option<_>>()?);
        if is_logos {
            pattern.make_tail_greedy();
        }
        Some(pattern)
    }

    fn help_for_empty(&mut self, rule: &syntax::Rule, case: Case) -> String {
        let pattern = rule.literal().text.regex();
        if let (Matcher::Regex(_), Some(body)) = (&rule.matcher, pattern.strip_suffix('*'))
            && let fixed = format!("{body}+")
            && self.compiler.regex(&Text::Str(fixed.clone()), case).is_ok_and(|it| it.min_len() > 0)
        {
            return format!("repeat with `+` instead of `*`: `{}`", excerpt(&fixed));
        }
        let for_the_end = "for a token at the end of the input, mark a variant `#[lexer(eof)]`";
        match &*pattern {
            "" | "$" | r"\z" => format!("make it take at least one character; {for_the_end}"),
            _ => "make it take at least one character".to_owned(),
        }
    }
}
