//! Reading a grammar's report on its fast paths.

/// Whether `report`, from `Inspect::fast_paths`, says that some mode got `path`.
pub fn is_chosen(report: &str, path: &str) -> bool {
    let mut lines = report.lines().filter_map(|line| line.trim().strip_prefix(path)).peekable();
    assert!(lines.peek().is_some(), "nothing about {path} in:\n{report}");
    lines.any(|line| line.trim_start_matches([':', ' ']).starts_with("yes"))
}
