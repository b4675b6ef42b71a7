//! Markdown tables that also read well in a terminal.

/// A titled table with notes under it.
pub struct Table {
    title: &'static str,
    rows: Vec<Vec<String>>,
    notes: Vec<String>,
}

impl Table {
    /// A table with no rows yet.
    pub fn new(title: &'static str, headings: &[&str]) -> Self {
        let headings = headings.iter().map(|&heading| heading.to_owned()).collect();
        Self { title, rows: vec![headings], notes: Vec::new() }
    }

    /// Adds a row, which must have a cell for each heading.
    pub fn row(&mut self, cells: impl IntoIterator<Item = String>) {
        self.rows
            .push(cells.into_iter().map(|cell| printable(&cell).replace('|', "\\|")).collect());
    }

    /// Adds a note, unless it is there already.
    pub fn note(&mut self, note: &str) {
        let note = printable(note);
        if !self.notes.contains(&note) {
            self.notes.push(note);
        }
    }

    /// Notes that something was left out, and why.
    pub fn skip(&mut self, what: &str, reason: &anyhow::Error) {
        self.note(&format!("Skipped {what}: {reason:#}."));
    }

    /// Prints nothing if there are no rows and no notes.
    pub fn print(&self) {
        if self.rows.len() > 1 || !self.notes.is_empty() {
            println!("## {}\n", self.title);
        }
        if self.rows.len() > 1 {
            println!("{}", self.grid());
        }
        if !self.notes.is_empty() {
            self.notes.iter().for_each(|note| println!("- {note}"));
            println!();
        }
    }

    fn grid(&self) -> String {
        let mut lines = vec!["|".to_owned(); self.rows.len() + 1];
        for column in 0..self.rows[0].len() {
            let mut cells: Vec<_> = self.rows.iter().map(|row| row[column].as_str()).collect();
            let width = cells.iter().map(|cell| cell.chars().count()).fold(3, usize::max);
            let figures = cells[1..].iter().any(|cell| cell.parse::<f64>().is_ok());
            let rule = "-".repeat(width - 1) + if figures { ":" } else { "-" };
            cells.insert(1, &rule);
            for (line, cell) in lines.iter_mut().zip(cells) {
                *line += &if figures {
                    format!(" {cell:>width$} |")
                } else {
                    format!(" {cell:width$} |")
                };
            }
        }
        lines.join("\n") + "\n"
    }
}

/// `text` on one line, with nothing that a terminal would obey.
fn printable(text: &str) -> String {
    text.replace(char::is_control, " ")
}
