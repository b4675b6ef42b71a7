//! Between byte offsets and the protocol's positions, whose columns count UTF-16 units from 0.

use line_index::{LineIndex, TextRange, TextSize, WideEncoding::Utf16, WideLineCol};
use lsp_types::{Position, Range};
use maxmunch::Span;

/// The lines of one version of a text, which is shorter than 4 GiB.
pub struct Lines(LineIndex);

impl Lines {
    pub fn new(text: &str) -> Self {
        // To the protocol a lone CR is a line break too, but `LineIndex` knows only LF.
        let parts: Vec<String> = text.split("\r\n").map(|part| part.replace('\r', "\n")).collect();
        Self(LineIndex::new(&parts.join("\r\n")))
    }

    /// `span` must be a span of the text.
    pub fn range(&self, span: Span) -> Range {
        let [start, end] = [span.start, span.end].map(|offset| {
            let narrow = self.0.line_col(TextSize::new(offset as u32));
            let wide = self.0.to_wide(Utf16, narrow).expect("the column is in its line");
            Position::new(wide.line, wide.col)
        });
        Range { start, end }
    }

    /// The parts of `span` on each of its lines, without the line breaks.
    pub fn split(&self, text: &str, span: Span) -> impl Iterator<Item = Span> {
        let span = TextRange::new(TextSize::new(span.start as u32), TextSize::new(span.end as u32));
        self.0.lines(span).map(|part| without_break(text, part)).filter(|part| !part.is_empty())
    }

    pub fn span(&self, text: &str, Range { start, end }: Range) -> Result<Span, String> {
        let span = self.offset(text, start)?..self.offset(text, end)?;
        if span.start <= span.end {
            Ok(span)
        } else {
            Err("the range ends before it starts".into())
        }
    }

    /// As the protocol asks, a column past the end of its line means that end. A line past
    /// the last means the end of the text, which is how editors ask for "all the rest".
    pub fn offset(&self, text: &str, position: Position) -> Result<usize, String> {
        let Position { line, character: col } = position;
        let Some(whole_line) = self.0.line(line) else { return Ok(text.len()) };
        let span = without_break(text, whole_line);
        if col >= self.range(span.clone()).end.character {
            return Ok(span.end);
        }
        let narrow = self.0.to_utf8(Utf16, WideLineCol { line, col });
        let offset = narrow.map(|narrow| span.start + narrow.col as usize);
        offset
            .filter(|&offset| text.is_char_boundary(offset))
            .ok_or_else(|| format!("column {col} of line {line} is inside a character"))
    }
}

fn without_break(text: &str, line: TextRange) -> Span {
    let start = usize::from(line.start());
    start..start + text[line].trim_end_matches(['\r', '\n']).len()
}
