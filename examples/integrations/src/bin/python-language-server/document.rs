//! An open file, and all that its tokens tell an editor.

use lsp_types::{
    CompletionItem, CompletionItemKind, Diagnostic, DiagnosticSeverity, Position, Range,
    SemanticToken, SemanticTokenType, SemanticTokens, TextDocumentContentChangeEvent,
};
use maxmunch::{InDialect, LexError, Lexer, TokenList, Vocabulary};
use maxmunch_examples::python::{Python, PythonDialect, PythonTag};

use crate::lines::Lines;

/// A token's type is sent as an index into this list.
pub const LEGEND: [(PythonTag, SemanticTokenType); 5] = [
    (PythonTag::Keyword, SemanticTokenType::KEYWORD),
    (PythonTag::Name, SemanticTokenType::VARIABLE),
    (PythonTag::Number, SemanticTokenType::NUMBER),
    (PythonTag::String, SemanticTokenType::STRING),
    (PythonTag::Operator, SemanticTokenType::OPERATOR),
];

/// Well within the 32 bits in which both the tokens and the lines keep their offsets.
const MAX_LEN: usize = 1 << 30;

pub struct Document {
    text: String,
    tokens: TokenList<Python>,
    lines: Lines,
}

impl Document {
    pub fn new(text: String) -> Result<Self, String> {
        check_len(text.len())?;
        let tokens = TokenList::from_scanner(Python::lexer(&text).in_dialect(PythonDialect::V3_12));
        Ok(Self { tokens, lines: Lines::new(&text), text })
    }

    /// After an error the document is as it was.
    pub fn edit(&mut self, change: TextDocumentContentChangeEvent) -> Result<(), String> {
        let replaced = match change.range {
            Some(range) => self.lines.span(&self.text, range)?,
            None => 0..self.text.len(),
        };
        check_len(self.text.len() - replaced.len() + change.text.len())?;
        self.text.replace_range(replaced.clone(), &change.text);
        self.tokens.relex(&self.text, replaced, change.text.len());
        self.lines = Lines::new(&self.text);
        Ok(())
    }

    pub fn diagnostics(&self) -> Vec<Diagnostic> {
        let diagnostics = self.tokens.iter().filter_map(|(item, span)| {
            let message = match item.as_ref().err()? {
                // The error's own words blame the end of the input.
                LexError::Unterminated if span.end < self.text.len() => {
                    "unterminated: the line ends before the closing delimiter".into()
                }
                error => error.to_string(),
            };
            let severity = Some(DiagnosticSeverity::ERROR);
            Some(Diagnostic { severity, ..Diagnostic::new_simple(self.lines.range(span), message) })
        });
        diagnostics.collect()
    }

    /// The tagged tokens that overlap `range`, or all of them.
    pub fn semantic_tokens(&self, range: Option<Range>) -> Result<SemanticTokens, String> {
        let wanted = range.map_or(Ok(0..self.text.len()), |it| self.lines.span(&self.text, it))?;
        let (mut data, mut previous) = (Vec::new(), Position::default());
        for (item, span) in self.tokens.iter() {
            let Ok(token) = item else { continue };
            let Some(index) = LEGEND.iter().position(|&(tag, _)| token.is(tag)) else { continue };
            if span.end <= wanted.start || span.start >= wanted.end {
                continue;
            }
            // Not every editor takes a token of several lines.
            for part in self.lines.split(&self.text, span) {
                let Range { start, end } = self.lines.range(part);
                let origin = if start.line == previous.line { previous.character } else { 0 };
                data.push(SemanticToken {
                    delta_line: start.line - previous.line,
                    delta_start: start.character - origin,
                    length: end.character - start.character,
                    token_type: index as u32,
                    token_modifiers_bitset: 0,
                });
                previous = start;
            }
        }
        Ok(SemanticTokens { result_id: None, data })
    }

    /// The keywords that start with the word before the cursor. A string or comment has none.
    pub fn completions(&self, cursor: Position) -> Result<Vec<CompletionItem>, String> {
        let offset = self.lines.offset(&self.text, cursor)?;
        let before = offset.checked_sub(1).and_then(|last| self.tokens.index_at(last));
        let typed = match before.map(|index| (&self.tokens.items()[index], self.tokens.span(index)))
        {
            Some((Ok(token), span))
                if token.is(PythonTag::Name) || token.is(PythonTag::Keyword) =>
            {
                &self.text[span.start..offset]
            }
            Some((Ok(token), _)) if token.is(PythonTag::String) => return Ok(Vec::new()),
            Some((Err(_), _)) => return Ok(Vec::new()),
            None if self.is_in_comment(offset) => return Ok(Vec::new()),
            _ => "",
        };
        let keywords = Python::variants().iter().filter(|variant| variant.is(PythonTag::Keyword));
        let words = keywords.flat_map(|variant| variant.literals());
        let items = words.filter(|word| word.starts_with(typed)).map(|word| CompletionItem {
            label: word.to_string(),
            kind: Some(CompletionItemKind::KEYWORD),
            ..CompletionItem::default()
        });
        Ok(items.collect())
    }

    /// Comments are skipped, so one starts at a `#` that is in no token, and takes its line's rest.
    fn is_in_comment(&self, offset: usize) -> bool {
        let line_start = self.text[..offset].rfind(['\r', '\n']).map_or(0, |at| at + 1);
        let mut hashes = self.text[line_start..offset].match_indices('#');
        hashes.any(|(at, _)| self.tokens.index_at(line_start + at).is_none())
    }
}

fn check_len(len: usize) -> Result<(), String> {
    if len <= MAX_LEN { Ok(()) } else { Err("the text is longer than 1 GiB".into()) }
}
