//! Imports between the crate's rooms run one way.

use std::fs;
use std::path::{Path, PathBuf};

/// Each room, and those that it may name.
const ROOMS: [(&str, &[&str]); 7] = [
    ("common", &[]),
    ("columns", &["common"]),
    ("reading", &["common", "columns"]),
    ("features", &["common", "columns"]),
    ("learning", &["common", "columns", "reading", "features"]),
    ("write", &["common", "columns", "learning"]),
    (
        "evaluation",
        &["common", "columns", "features", "learning", "write"],
    ),
];

fn files_under(path: PathBuf) -> Vec<PathBuf> {
    match fs::read_dir(&path) {
        Ok(entries) => entries
            .flat_map(|entry| files_under(entry.unwrap().path()))
            .collect(),
        Err(_) => vec![path],
    }
}

#[test]
fn a_room_names_only_the_rooms_before_it() {
    let source = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    for file in files_under(source.clone()) {
        let within = file.strip_prefix(&source).unwrap();
        let room = within.iter().next().unwrap().to_str().unwrap();
        if room == "lib.rs" {
            continue;
        }
        let (_, allowed) = ROOMS.iter().find(|(name, _)| *name == room).expect(room);
        let text = fs::read_to_string(&file).unwrap();
        let code = text
            .lines()
            .filter(|line| !line.trim_start().starts_with("//"));
        for path in code.flat_map(|line| line.split("crate::").skip(1)) {
            let named = path.split([':', ';']).next().unwrap();
            assert!(
                named == room || allowed.contains(&named),
                "{within:?} names crate::{path}"
            );
        }
    }
}
