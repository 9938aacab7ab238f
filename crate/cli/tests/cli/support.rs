use std::fs;
use std::path::Path;
use std::process::{Command, Output};

use serde_json::Value;
use tempfile::TempDir;

/// A folder of its own in which to run commands.
pub struct Desk(TempDir);

impl Desk {
    /// A folder with copies of these files of the repository.
    pub fn with(paths: &[&str]) -> Self {
        let desk = Self(TempDir::new().unwrap());
        for path in paths.iter().map(|path| {
            Path::new(env!("CARGO_MANIFEST_DIR"))
                .join("../..")
                .join(path)
        }) {
            fs::copy(&path, desk.0.path().join(path.file_name().unwrap())).unwrap();
        }
        desk
    }

    pub fn write(&self, name: &str, text: &str) {
        fs::write(self.0.path().join(name), text).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        String::from_utf8_lossy(&fs::read(self.0.path().join(name)).unwrap()).into_owned()
    }

    pub fn names(&self) -> Vec<String> {
        let mut names: Vec<_> = fs::read_dir(self.0.path())
            .unwrap()
            .map(|entry| entry.unwrap().file_name().into_string().unwrap())
            .collect();
        names.sort();
        names
    }

    pub fn command(&self, words: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_nhsvm"));
        command
            .current_dir(self.0.path())
            .args(words.split_whitespace());
        command
    }

    #[track_caller]
    pub fn text(&self, words: &str) -> String {
        let Output {
            status,
            stdout,
            stderr,
        } = self.command(words).output().unwrap();
        assert!(
            status.success(),
            "{words}: {}",
            String::from_utf8_lossy(&stderr)
        );
        String::from_utf8(stdout).unwrap()
    }

    #[track_caller]
    pub fn json(&self, words: &str) -> Value {
        serde_json::from_str(&self.text(&format!("{words} --json"))).unwrap()
    }

    /// Checks for exit code 2, nothing on standard output, and `cause` on standard error.
    #[track_caller]
    pub fn refused(&self, words: &str, cause: &str) {
        let Output {
            status,
            stdout,
            stderr,
        } = self.command(words).output().unwrap();
        let message = String::from_utf8_lossy(&stderr);
        assert!(
            status.code() == Some(2) && stdout.is_empty() && message.contains(cause),
            "{words}: {status}, {message}"
        );
    }
}

#[track_caller]
pub fn number(value: &Value) -> f64 {
    value.as_f64().unwrap()
}
