//! Makes one text out of many source files.

use std::collections::HashSet;
use std::fs;
use std::path::PathBuf;

use anyhow::{Result, ensure};
use fastrand::Rng;

/// No one file should decide a row. Larger ones are mostly tables.
const LARGEST_FILE: usize = 200_000;

/// Joins files in a seeded order until there are `bytes` bytes. It leaves out copies, large or
/// generated files, and those that `is_usable` refuses.
pub fn sample(
    mut paths: Vec<PathBuf>,
    bytes: usize,
    is_usable: impl Fn(&str) -> bool,
) -> Result<String> {
    paths.sort();
    Rng::with_seed(1).shuffle(&mut paths);
    let (mut text, mut seen) = (String::new(), HashSet::new());
    for file in paths.iter().filter_map(|path| fs::read_to_string(path).ok()) {
        if text.len() >= bytes {
            break;
        }
        if file.len() <= LARGEST_FILE
            && !is_generated(&file)
            && is_usable(&file)
            && seen.insert(file.clone())
        {
            text += &file;
            text.push('\n');
        }
    }
    ensure!(!text.is_empty(), "found no source files");
    Ok(text)
}

fn is_generated(file: &str) -> bool {
    file.lines().take(40).any(|line| line.to_ascii_lowercase().contains("generated"))
}
