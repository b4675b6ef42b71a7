//! `export_dir`: the state diagram, written to a file while the grammar compiles.

use std::fs;
use std::path::PathBuf;

use syn::LitStr;
use syn::ext::IdentExt;

use crate::check;
use crate::errors::Errors;
use crate::inspect::Views;
use crate::plan::Plan;
use crate::syntax::Grammar;

/// Writes `graphs/mytoken.dot` for the path `graphs` and the enum `MyToken`. A path may also name
/// the file. logos draws Mermaid too and we do not, so `a.mmd` gives `a.dot`.
pub fn write_diagram(grammar: &Grammar, path: &LitStr, errors: &mut Errors) {
    let Some(diagram) = errors.is_empty().then(|| diagram(grammar)).flatten() else { return };
    let mut file = PathBuf::from(path.value());
    if !file.extension().is_some_and(|it| it == "dot" || it == "mmd") {
        file.push(grammar.ident.unraw().to_string().to_lowercase());
    }
    file.set_extension("dot");
    let folder = file.parent().map_or(Ok(()), fs::create_dir_all);
    if let Err(error) = folder.and_then(|()| fs::write(&file, diagram)) {
        errors.at(path, format!("cannot write {file:?}: {error}"));
    }
}

/// There is none for a grammar with mistakes, which the expansion itself goes on to report.
fn diagram(grammar: &Grammar) -> Option<String> {
    let mut mistakes = Errors::default();
    let rules = crate::resolve::rule_set(grammar, &mut mistakes);
    let automaton = check::build(grammar, &rules, &mut mistakes).filter(|_| mistakes.is_empty())?;
    let plan = Plan::new(&rules, &automaton, Default::default(), Default::default());
    Some(Views::new(grammar, &rules, &automaton, &plan).dot)
}
