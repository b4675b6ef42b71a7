//! Which fast paths a grammar got, and why not the others.

use super::obstacles::Obstacles;
use crate::automaton::Automaton;
use crate::collecting::CollectVec;
use crate::ids::ActionId;
use crate::plan::batch::Batch;
use crate::plan::{Arms, ByteSet, Chosen, Destination, Keywords, Node, Plan, Test, Window};
use crate::rules::RuleSet;

pub fn describe(rules: &RuleSet, automaton: &Automaton, plan: &Plan, has_layout: bool) -> String {
    let (states, classes) = (plan.dfa.len() - 1, plan.alphabet.plain_classes().len());
    let mut text = format!("{states} states over {classes} classes of characters\n");
    for (id, mode) in rules.modes().zip(&plan.modes) {
        if let Some(name) = rules.mode_names.get(id.index()) {
            text += &format!("\nmode {name}\n");
        }
        let obstacles = Obstacles { rules, automaton, mode: id };
        // Only the type checker knows which plan applies, and the one with blanks is the usual one.
        let (blanks, window) =
            mode.if_only_skips.as_ref().map_or((&mode.blanks, &mode.window), |it| (&it.0, &it.1));
        let batches =
            mode.batch_if_only_skips.as_ref().map_or(mode.batch.as_ref().map_err(|it| *it), Ok);
        if mode.if_only_skips.is_some() {
            text += "(if the callback of white space is `skip`, or only gives `Skip`)\n";
        }
        text += &line("keyword hash", &mode.keywords, keywords);
        text += &obstacles.of_keywords(&mode.unhashed);
        text += &line("blank skipping", blanks, bytes);
        text += &obstacles.starting_with(blanks, b" ");
        text += &line("window", window, self::window);
        text += &obstacles.starting_with(window, b"z");
        text += &comments(window, &obstacles);
        let looked_up = match window {
            Ok(_) => Err("the window finds them"),
            Err(_) => mode.singles.as_ref().map_err(|reason| *reason),
        };
        text += &line("one-byte tokens", &looked_up, |actions| singles(actions));
        if window.is_err() && looked_up.is_err() {
            text += &obstacles.with_previous_tests();
        }
        let batches =
            if has_layout { Err("layout ends a run of tokens at each line") } else { batches };
        text += &line("batches", &batches, |it| batch(it));
        text += &arms(&mode.arms);
    }
    text
}

fn comments(window: &Chosen<Window>, obstacles: &Obstacles<'_>) -> String {
    let comments = window.as_ref().map_or(&[][..], |window| &window.comments);
    let openers: Vec<&[u8]> = comments.iter().map(|comment| &comment.opener[..]).collect_vec();
    let left = obstacles.of_comments(&openers);
    let chosen = match window {
        _ if !openers.is_empty() => Ok(openers),
        _ if left.is_empty() => Err("no rule has the shape of one"),
        Ok(_) => Err("they need the arms"),
        Err(_) => Err("they need a window"),
    };
    let list = |openers: &Vec<&[u8]>| {
        openers
            .iter()
            .map(|opener| format!("`{}`", String::from_utf8_lossy(opener)))
            .collect_vec()
            .join(" and ")
    };
    line("comments", &chosen, list) + if window.is_ok() { &left } else { "" }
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
    let operators = window
        .operators
        .as_ref()
        .map(|it| format!(", operators of {}{}", bytes(&it.0), bytes(&it.1)));
    let line_break = if window.line_break.is_some() { ", \\r\\n" } else { "" };
    let comments = if window.comments.is_empty() { "" } else { ", comments" };
    format!(
        "names of {}{}{line_break}{comments}",
        bytes(&window.names),
        operators.unwrap_or_default()
    )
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
    let repeats = arms.nodes.iter().filter(|node| node.limit.is_some()).count();
    let chains = arms.nodes.iter().filter(|node| matches!(node.test, Test::Chain(..))).count();
    let mut jumps = arms.nodes.iter().flat_map(Node::jumps);
    let is_partial = jumps.any(|jump| {
        matches!(jump.to, Destination::Undecided | Destination::Accept(ActionId::UNDECIDED))
    });
    format!(
        "{}{}{}match arms: {} states{}\n",
        count("vector loops", loops, "no state loops over a few ranges of bytes"),
        count("counted repeats", repeats, "no repeat of one class is long enough"),
        count("chains", chains, "no state must go on with several fixed bytes"),
        arms.nodes.len() - 1,
        if is_partial { "; rare cases go to the table" } else { "" },
    )
}
