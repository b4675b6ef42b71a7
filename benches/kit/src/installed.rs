//! Source files that are already on the machine.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result};
use serde_json::Value;

use crate::tools::{cargo, output, workspace};

/// What Cargo says of the workspace and its dependencies, as JSON.
pub fn cargo_metadata() -> Result<String> {
    let host = output(Command::new("rustc").args(["--print", "host-tuple"]))?;
    let arguments = ["metadata", "--format-version=1", "--filter-platform", host.trim()];
    output(cargo(workspace()).args(arguments))
}

/// The sources of the published crates that the benchmark depends on, or of `only` some of them.
pub fn rust_sources(metadata: &str, only: Option<&[&str]>) -> Result<Vec<PathBuf>> {
    let metadata: Value = serde_json::from_str(metadata)?;
    let packages = || items(&metadata["packages"]);
    let root = packages().find(|package| package["name"] == "maxmunch-benches");
    let mut pending = vec![&root.context("the workspace lacks the benchmark")?["id"]];
    let mut needed = BTreeSet::new();
    while let Some(id) = pending.pop() {
        if needed.insert(id.as_str()) {
            let nodes = items(&metadata["resolve"]["nodes"]).filter(|node| node["id"] == *id);
            pending.extend(nodes.flat_map(|node| items(&node["dependencies"])));
        }
    }
    let mut files = Vec::new();
    for package in packages() {
        if needed.contains(&package["id"].as_str())
            && !package["source"].is_null()
            && only.is_none_or(|names| names.iter().any(|name| package["name"] == *name))
            && let Some(manifest) = package["manifest_path"].as_str()
        {
            files.extend(files_in(&Path::new(manifest).with_file_name("src"), "rs", usize::MAX));
        }
    }
    Ok(files)
}

/// The system's and Linux's headers.
pub fn c_headers() -> Result<Vec<PathBuf>> {
    let folder = Path::new("/usr/include");
    fs::metadata(folder).context("cannot read /usr/include")?;
    Ok([files_in(folder, "h", 0), files_in(&folder.join("linux"), "h", 0)].concat())
}

/// Go's standard library and tools, without the odd files that their tests read.
pub fn go_library() -> Result<Vec<PathBuf>> {
    let root = output(Command::new("go").args(["env", "GOROOT"]))?;
    let mut files = files_in(&Path::new(root.trim()).join("src"), "go", usize::MAX);
    files.retain(|path| !path.iter().any(|part| part == "testdata"));
    Ok(files)
}

/// The top level of Python's standard library.
pub fn python_library() -> Result<Vec<PathBuf>> {
    let program = "import sysconfig; print(sysconfig.get_path('stdlib'))";
    let folder = output(Command::new("python3").args(["-c", program]))?;
    Ok(files_in(Path::new(folder.trim()), "py", 0))
}

fn items(array: &Value) -> impl Iterator<Item = &Value> {
    array.as_array().into_iter().flatten()
}

/// The files in `folder` and up to `depth` levels below it. A missing folder has none.
fn files_in(folder: &Path, extension: &str, depth: usize) -> Vec<PathBuf> {
    let mut files = Vec::new();
    for entry in fs::read_dir(folder).into_iter().flatten().flatten() {
        let path = entry.path();
        if depth > 0 && entry.file_type().is_ok_and(|kind| kind.is_dir()) {
            files.extend(files_in(&path, extension, depth - 1));
        } else if path.extension().is_some_and(|found| found == extension) {
            files.push(path);
        }
    }
    files
}
