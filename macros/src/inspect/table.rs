//! The transition table: a row for each state, and a column for each class of characters.

use super::Labels;
use super::chart::{Chart, State};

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
        } else {
            let heading = format!("#{}", legend.len() + 1);
            legend.push(format!("{heading:>5}  {label}\n"));
            headings.push(heading);
        }
    }
    let count = chart.states.len() + chart.left_out;
    let width = headings.iter().map(String::len).fold(count.to_string().len(), usize::max) + 1;
    let cell = |text: &str| format!("{text:>width$}");
    let cells: Vec<String> = (0..=count)
        .map(|number| if number == 0 { cell(".") } else { cell(&number.to_string()) })
        .collect();

    let mut text = chart.mode_name.map(|name| format!("mode {name}\n\n")).unwrap_or_default();
    let (margin, headings) = (width.max(3), headings.iter().map(|it| cell(it)).collect::<String>());
    text += &format!("{:>1$} |{headings} | accepts\n", "state", margin + 2);
    text += &format!("{}+{}+--------\n", "-".repeat(margin + 3), "-".repeat(headings.len() + 1));
    for (state, number) in chart.states.iter().zip(1..) {
        let starts = if chart.starts.iter().any(|start| start.0 == number) { '>' } else { ' ' };
        let accepts = if state.accepts.is_empty() { ' ' } else { '*' };
        text += &format!("{starts}{accepts}{number:>margin$} |");
        state.targets.iter().for_each(|&target| text.push_str(&cells[target]));
        text += format!(" | {}", accepted(state)).trim_end();
        text.push('\n');
    }
    if chart.left_out > 0 {
        text += &format!("… and {} more states\n", chart.left_out);
    }
    for (start, condition) in &chart.starts {
        legend.extend(condition.iter().map(|it| format!("A scan starts in state {start} {it}.\n")));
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
