//! Which fast paths a grammar got, and why not the others.

use crate::collecting::CollectVec;
use crate::ids::ActionId;
use crate::plan::batch::Batch;
use crate::plan::{Arms, ByteSet, Chosen, Destination, Keywords, Node, Plan, Test, Window};
use crate::rules::RuleSet;

pub fn describe(rules: &RuleSet, plan: &Plan) -> String {
    let (states, classes) = (plan.dfa.len() - 1, plan.alphabet.plain_classes().len());
    let mut text = format!("{states} states over {classes} classes of characters\n");
    for (index, mode) in plan.modes.iter().enumerate() {
        if let Some(name) = rules.mode_names.get(index) {
            text += &format!("\nmode {name}\n");
        }
        text += &line("keyword hash", &mode.keywords, keywords);
        text += &line("blank skipping", &mode.blanks, bytes);
        text += &line("window", &mode.window, window);
        let looked_up = match &mode.window {
            Ok(_) => Err("the window finds them"),
            Err(_) => mode.singles.as_ref().map_err(|reason| *reason),
        };
        text += &line("one-byte tokens", &looked_up, |actions| singles(actions));
        text += &line("batches", &mode.batch, batch);
        text += &arms(&mode.arms);
    }
    text
}

fn line<T>(name: &str, chosen: &Chosen<T>, detail: fn(&T) -> String) -> String {
    match chosen {
        Ok(path) => format!("{name}: yes, {}\n", detail(path)),
        Err(reason) => format!("{name}: no, {reason}\n"),
    }
}

fn keywords(keywords: &Keywords) -> String {
    let count = keywords.table.keywords().count() + keywords.long.len();
    let case = if keywords.table.ignores_case { ", in any case" } else { "" };
    format!("{count} in {} slots{case}", keywords.table.slots.len())
}

fn bytes(set: &ByteSet) -> String {
    let members: Vec<u8> = set.iter().collect_vec();
    let show = |run: &[u8]| match run {
        [low, _, .., high] => format!("{}-{}", low.escape_ascii(), high.escape_ascii()),
        _ => run.escape_ascii().to_string(),
    };
    format!("[{}]", members.chunk_by(|a, b| b - a == 1).map(show).collect::<String>())
}

fn window(window: &Window) -> String {
    let symbols = window.symbols.as_ref().map(|set| format!(", operators of {}", bytes(set)));
    let comments = if window.comments.is_empty() { "" } else { ", comments" };
    format!("names of {}{}{comments}", bytes(&window.names), symbols.unwrap_or_default())
}

/// The kinds of piece that need no arms, besides single bytes.
fn batch(batch: &Batch) -> String {
    let mut pieces = String::new();
    if !batch.names.is_empty() {
        pieces += if batch.wide_names.is_some() { ", names in any script" } else { ", names" };
    }
    if !batch.spaces.is_empty() {
        pieces += ", spaces";
    }
    if let Some(numbers) = &batch.numbers {
        pieces += if numbers.signed { ", signed numbers" } else { ", numbers" };
        pieces += if numbers.fractions { " with fractions" } else { "" };
    }
    if let Some(strings) = &batch.strings {
        pieces += if strings.escapable.is_some() { ", strings with escapes" } else { ", strings" };
    }
    if !batch.operators.0.is_empty() {
        pieces += ", operators";
    }
    if batch.line_comment.is_some() {
        pieces += ", line comments";
    }
    if batch.block_comment.is_some() {
        pieces += ", block comments";
    }
    pieces.trim_start_matches(", ").into()
}

fn singles(actions: &[ActionId]) -> String {
    let is_token = |&byte: &u8| actions[usize::from(byte)] != ActionId::UNDECIDED;
    bytes(&(0..=u8::MAX).filter(is_token).collect())
}

fn arms(arms: &Arms) -> String {
    let count = |name: &str, count: usize, reason: &'static str| {
        line(name, &Some(count).filter(|&count| count > 0).ok_or(reason), usize::to_string)
    };
    let runs = arms.nodes.iter().filter_map(|node| node.run.as_ref());
    let loops = runs.filter(|set| arms.uses_vectors && set.suits_vectors()).count();
    let chains = arms.nodes.iter().filter(|node| matches!(node.test, Test::Chain(..))).count();
    let mut jumps = arms.nodes.iter().flat_map(Node::jumps);
    let is_partial = jumps.any(|jump| {
        matches!(jump.to, Destination::Undecided | Destination::Accept(ActionId::UNDECIDED))
    });
    format!(
        "{}{}match arms: {} states{}\n",
        count("vector loops", loops, "no state loops over a few ranges of bytes"),
        count("chains", chains, "no state must go on with several fixed bytes"),
        arms.nodes.len() - 1,
        if is_partial { "; rare cases go to the table" } else { "" },
    )
}
