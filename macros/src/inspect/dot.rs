//! The state diagram, in Graphviz's DOT language.

use super::Labels;
use super::chart::{Chart, State};
use crate::collecting::PushAll;
use crate::ids::ClassId;

/// With straight edges it is plain which label is whose.
const STYLE: &str = r##"    graph [rankdir=LR, splines=polyline, nodesep=0.2, ranksep=0.2, fontname="Helvetica", color="#b8c0c8"];
    node [shape=circle, width=0.3, height=0.3, margin=0.02, fontname="Helvetica", fontsize=10, color="#57606a"];
    edge [arrowsize=0.6, fontname="Courier-Bold", fontsize=12, fontcolor="#953800", color="#57606a"];
"##;
const ACCEPTING: &str = r#"shape=box, margin="0.08,0.03", peripheries=2, style="rounded,filled""#;
const TOKEN_COLOUR: &str = "#dcecff";
const SKIP_COLOUR: &str = "#eeeeee";

/// In characters. Graphviz leaves no room for a wide label on a loop.
const LOOP_WIDTH: usize = 10;
const EDGE_WIDTH: usize = 28;

pub fn write(name: &str, charts: &[Chart<'_>], labels: &mut Labels) -> String {
    let mut text = format!("digraph {} {{\n{STYLE}", quoted(name));
    // Graphviz stacks clusters from the bottom up.
    for (mode, chart) in charts.iter().enumerate().rev() {
        let lines = statements(chart, &format!("m{mode}_"), labels);
        match chart.mode_name {
            Some(name) => {
                text += &format!("    subgraph cluster_{mode} {{\n");
                text +=
                    &format!("        label={}; labeljust=l;\n", quoted(&format!("mode {name}")));
                lines.iter().for_each(|line| text.extend(["        ", line, ";\n"]));
                text += "    }\n";
            }
            None => lines.iter().for_each(|line| text.extend(["    ", line, ";\n"])),
        }
    }
    text + "}\n"
}

/// The names of all the nodes start with `prefix`.
fn statements(chart: &Chart<'_>, prefix: &str, labels: &mut Labels) -> Vec<String> {
    let mut lines = vec![format!("{prefix}start [shape=plaintext, label=\"start\"]")];
    for (index, state) in chart.states.iter().enumerate() {
        lines.push(format!("{prefix}{} [{}]", index + 1, node(index + 1, state)));
    }
    if chart.left_out > 0 {
        let label = format!("{} more states", chart.left_out);
        lines.push(format!(
            "{prefix}{} [shape=plaintext, label=\"{label}\"]",
            chart.states.len() + 1
        ));
    }
    let mut edge = |from: &str, to: usize, label: &str| {
        let to = to.min(chart.states.len() + 1).to_string();
        let label = quoted(&wrapped(label, if from == to { LOOP_WIDTH } else { EDGE_WIDTH }));
        lines.push(format!("{prefix}{from} -> {prefix}{to} [label={label}]"));
    };
    for (start, condition) in &chart.starts {
        edge("start", *start, condition.as_deref().unwrap_or_default());
    }
    // By state: the classes that lead to it from the state in hand.
    let mut ways: Vec<Vec<ClassId>> = vec![Vec::new(); chart.states.len() + 2];
    for (index, state) in chart.states.iter().enumerate() {
        let (from, mut targets) = ((index + 1).to_string(), Vec::new());
        for (column, &target) in state.targets.iter().enumerate().filter(|it| *it.1 != 0) {
            let target = target.min(chart.states.len() + 1);
            if ways[target].is_empty() {
                targets.push(target);
            }
            ways[target].extend_from_slice(&chart.columns[column]);
        }
        for target in targets {
            edge(&from, target, labels.of(&ways[target]));
            ways[target].clear();
        }
    }
    lines
}

fn node(number: usize, state: &State<'_>) -> String {
    if state.accepts.is_empty() {
        return format!("label=\"{number}\"");
    }
    let mut lines = Vec::new();
    for (verdict, condition) in &state.accepts {
        lines.push(verdict.labels[0].as_str());
        lines.push_all(condition.iter().chain(&verdict.notes).map(String::as_str));
    }
    let skips = state.accepts.iter().all(|(verdict, _)| verdict.skips);
    let colour = if skips { SKIP_COLOUR } else { TOKEN_COLOUR };
    format!("label={}, {ACCEPTING}, fillcolor=\"{colour}\"", quoted(&lines.join("\n")))
}

fn wrapped(label: &str, width: usize) -> String {
    if label.len() <= width {
        return label.to_owned();
    }
    let mut lines: Vec<String> = Vec::new();
    for word in label.split(' ') {
        match lines.last_mut() {
            Some(line) if line.len() + word.len() < width || line == "not" => {
                line.extend([" ", word])
            }
            _ => lines.push(word.to_owned()),
        }
    }
    lines.join("\n")
}

/// Graphviz reads backslashes and HTML entities in a label.
fn quoted(text: &str) -> String {
    let mut quoted = String::from('"');
    for letter in text.chars() {
        match letter {
            '"' | '\\' => quoted.extend(['\\', letter]),
            '\n' => quoted += "\\n",
            '&' => quoted += "&amp;",
            _ => quoted.push(letter),
        }
    }
    quoted + "\""
}
