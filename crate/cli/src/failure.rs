//! Why a command could not be carried out, in words for the terminal.

use std::fmt::{self, Write};

use nhsvm_data::write::shell_word;

pub struct Failure(String);

pub type Result<T> = std::result::Result<T, Failure>;

impl Failure {
    pub fn new(message: impl Into<String>) -> Self {
        Self(message.into())
    }
}

/// The flag for a reading option.
pub fn flag(option: &str) -> String {
    format!("--{}", option.replace('_', "-"))
}

/// The flag with its value, as it is typed.
pub fn typed(option: &str, value: &str) -> String {
    // After a space, a value that starts with a dash would be taken for a flag.
    let joint = if value.starts_with('-') { '=' } else { ' ' };
    format!("{}{joint}{}", flag(option), shell_word(value))
        .trim_end()
        .into()
}

impl fmt::Display for Failure {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.0)
    }
}

impl From<nhsvm::Error> for Failure {
    fn from(error: nhsvm::Error) -> Self {
        Self(error.to_string())
    }
}

impl From<nhsvm_data::Error> for Failure {
    fn from(error: nhsvm_data::Error) -> Self {
        let mut message = error.to_string();
        for choice in error.choices() {
            _ = write!(
                message,
                "\n  {:<32}  {}",
                typed(choice.option, &choice.value),
                choice.meaning
            );
        }
        Self(message)
    }
}
