//! No files import each other in a circle.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use syn::{Item, UseTree, Visibility};

use crate::sources;

/// Names from the root of the crate, such as `["huffman", "tree"]`.
type ModulePath = Vec<String>;

#[derive(Default)]
struct Module {
    imports: Vec<ModulePath>,
    /// What it only passes on, by name.
    exports: BTreeMap<String, ModulePath>,
}

fn module_path(file: &Path) -> ModulePath {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let relative = file.strip_prefix(root).unwrap().with_extension("");
    let names = relative.iter().map(|name| name.to_str().unwrap());
    names
        .filter(|&name| name != "mod")
        .map(String::from)
        .collect()
}

/// Returns every path that a `use` names, where `start` is the module that it stands in.
fn paths(tree: &UseTree, start: &[String]) -> Vec<ModulePath> {
    let follow = |name: String| match name.as_str() {
        "crate" => Vec::new(),
        "self" => start.to_vec(),
        "super" => start[..start.len() - 1].to_vec(),
        _ => [start, &[name]].concat(),
    };
    match tree {
        UseTree::Path(path) => paths(&path.tree, &follow(path.ident.to_string())),
        UseTree::Name(name) => vec![follow(name.ident.to_string())],
        UseTree::Rename(rename) => vec![follow(rename.ident.to_string())],
        UseTree::Glob(_) => vec![start.to_vec()],
        UseTree::Group(group) => group
            .items
            .iter()
            .flat_map(|tree| paths(tree, start))
            .collect(),
    }
}

fn modules() -> BTreeMap<ModulePath, Module> {
    let mut modules = BTreeMap::new();
    for (file, text) in sources("src") {
        let own_path = module_path(&file);
        let mut module = Module::default();
        for item in syn::parse_file(&text).unwrap().items {
            let Item::Use(import) = item else { continue };
            for path in paths(&import.tree, &own_path) {
                if matches!(import.vis, Visibility::Inherited) {
                    module.imports.push(path);
                } else {
                    module.exports.insert(path.last().unwrap().clone(), path);
                }
            }
        }
        modules.insert(own_path, module);
    }
    modules
}

/// Returns the module that really defines what a path names.
fn home(modules: &BTreeMap<ModulePath, Module>, path: &[String]) -> Option<ModulePath> {
    let length = (1..=path.len()).rfind(|&length| modules.contains_key(&path[..length]))?;
    let exports = &modules[&path[..length]].exports;
    match path.get(length).and_then(|name| exports.get(name)) {
        Some(original) => home(modules, original),
        None => Some(path[..length].to_vec()),
    }
}

#[test]
fn no_files_import_each_other_in_a_circle() {
    let modules = modules();
    let mut needs: BTreeMap<&ModulePath, BTreeSet<ModulePath>> = BTreeMap::new();
    for (path, module) in &modules {
        let homes = module
            .imports
            .iter()
            .filter_map(|import| home(&modules, import));
        needs.insert(path, homes.filter(|home| home != path).collect());
    }
    // Peel off whatever needs nothing that is left, or is needed by nothing. Only circles remain.
    loop {
        let left = needs.clone();
        needs.retain(|&path, needed| {
            needed.retain(|other| left.contains_key(other));
            !needed.is_empty() && left.values().any(|others| others.contains(path))
        });
        if needs == left {
            break;
        }
    }
    let circles: Vec<_> = needs.keys().map(|path| path.join("::")).collect();
    assert_eq!(circles, [""; 0]);
}
