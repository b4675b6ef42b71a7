//! The transition table: a row for each state, and a column for each class of characters.

use super::Labels;
use super::chart::{Chart, State};
use crate::collecting::{CollectVec, PushAll};

/// A longer heading is given a number, and spelt out below the table.
const LONGEST_HEADING: usize = 3;

const KEY: &str = "> starts, * accepts, . stops the scan, as does a character with no column.\n";

pub fn write(charts: &[Chart<'_>], labels: &mut Labels) -> String {
    charts.iter().map(|chart| table(chart, labels) + "\n").collect::<String>() + KEY
}

fn table(chart: &Chart<'_>, labels: &mut Labels) -> String {
    let (mut headings, mut legend) = (Vec::new(), Vec::new());
    for column in &chart.columns {
        let label = labels.of(column);
        // Only ASCII is sure to take one cell of a terminal.
        if label.len() <= LONGEST_HEADING && label.is_ascii() && !label.contains(' ') {
            headings.push(label.to_owned());
        } else if let [upper @ b'A'..=b'Z', b' ', lower] = label.as_bytes()
            && *lower == upper.to_ascii_lowercase()
        {
            headings.push(label.replace(' ', ""));
        } else {
            let heading = format!("#{}", legend.len() + 1);
            legend.push(format!("{heading:>5}  {label}\n"));
            headings.push(heading);
        }
    }
    let digits = (chart.states.len() + chart.left_out).to_string().len();
    let widths: Vec<usize> =
        headings.iter().map(|heading| heading.len().max(digits) + 1).collect_vec();
    let headings: String =
        headings.iter().zip(&widths).map(|(it, width)| format!("{it:>width$}")).collect();
    // By number, each as wide as the widest column.
    let widest = widths.iter().copied().max().unwrap_or(0);
    let mut cells = vec![format!("{:>widest$}", ".")];
    cells.push_all((1..=chart.states.len() + chart.left_out).map(|it| format!("{it:>widest$}")));

    let mut text = chart.mode_name.map(|name| format!("mode {name}\n\n")).unwrap_or_default();
    let margin = digits.max(3);
    text += &format!("{:>1$} |{headings} | accepts\n", "state", margin + 2);
    text += &format!("{}+{}+--------\n", "-".repeat(margin + 3), "-".repeat(headings.len() + 1));
    for (state, number) in chart.states.iter().zip(1..) {
        let starts = if chart.starts.iter().any(|start| start.0 == number) { '>' } else { ' ' };
        let accepts = if state.accepts.is_empty() { ' ' } else { '*' };
        text += &format!("{starts}{accepts}{number:>margin$} |");
        for (&target, width) in state.targets.iter().zip(&widths) {
            text.push_str(&cells[target][widest - width..]);
        }
        text += format!(" | {}", accepted(state)).trim_end();
        text.push('\n');
    }
    if chart.left_out > 0 {
        text += &format!("… and {} more states\n", chart.left_out);
    }
    for (start, condition) in &chart.starts {
        legend
            .push_all(condition.iter().map(|it| format!("A scan starts in state {start} {it}.\n")));
    }
    if legend.is_empty() { text } else { text + "\n" + &legend.concat() }
}

fn accepted(state: &State<'_>) -> String {
    let mut accepts = Vec::new();
    for (verdict, condition) in &state.accepts {
        let mut text = verdict.labels[0].clone();
        condition.iter().for_each(|condition| text.extend([" ", condition]));
        verdict.notes.iter().for_each(|note| text.extend([", ", note]));
        if verdict.labels.len() > 1 {
            text += &format!(" (beats {})", verdict.labels[1..].join(", "));
        }
        accepts.push(text);
    }
    accepts.join("; ")
}
