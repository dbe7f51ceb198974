//! What a caller can get wrong. Faults in a job are diagnostics instead.

use std::fmt;

use super::{limits::MAX_JOB_BYTES, spelling};

/// A wrong call, or input that cannot be read.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// A name that is not one of the choices.
    #[non_exhaustive]
    Unknown {
        /// What was being named, such as `printer`.
        kind: String,
        /// The name that was given.
        name: String,
        /// The names that would do.
        choices: Vec<&'static str>,
        /// A sentence with names that are near it, or with why it will not do.
        hint: Option<String>,
    },
    /// A mistake in pasted text.
    #[non_exhaustive]
    Syntax {
        /// The line, from 1.
        line: usize,
        /// The character within the line, from 1.
        column: usize,
        /// What is wrong there.
        message: String,
    },
    /// Stored memory that this printer cannot use.
    #[non_exhaustive]
    Memory {
        /// Why not.
        message: String,
    },
    /// The printer needs a font that is not built in, and that was not given whole to
    /// [`Builder::font`](crate::Builder::font).
    #[non_exhaustive]
    MissingFont {
        /// The font's name, such as `gbk-16`.
        name: &'static str,
    },
    /// Input of more than [`MAX_JOB_BYTES`](crate::MAX_JOB_BYTES).
    TooLarge,
}

impl Error {
    /// Finds the choice called `name`, or makes the error that lists them all.
    pub(crate) fn choose<T>(
        kind: &str,
        name: &str,
        choices: impl IntoIterator<Item = T>,
        name_of: impl Fn(&T) -> &'static str,
    ) -> Result<T, Self> {
        let mut names = Vec::new();
        for choice in choices {
            if name_of(&choice) == name {
                return Ok(choice);
            }
            names.push(name_of(&choice));
        }
        Err(Self::Unknown { kind: kind.into(), name: name.into(), choices: names, hint: None })
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Unknown { kind, name, choices, hint } => {
                write!(f, "unknown {kind} {}; ", spelling::quote(name))?;
                match choices.as_slice() {
                    [] => write!(f, "there are none"),
                    _ => write!(f, "choose from {}", choices.join(", ")),
                }?;
                hint.iter().try_for_each(|hint| write!(f, ". {hint}"))
            }
            Self::Syntax { line, column, message } => {
                write!(f, "line {line}, column {column}: {message}")
            }
            Self::Memory { message } => f.write_str(message),
            Self::MissingFont { name } => write!(f, "the font {name} is missing or damaged"),
            Self::TooLarge => {
                write!(f, "the input is over the limit of {} MiB", MAX_JOB_BYTES >> 20)
            }
        }
    }
}

impl std::error::Error for Error {}
