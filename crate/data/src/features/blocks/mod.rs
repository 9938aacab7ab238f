//! Feature blocks: the ways in which a column becomes features. To add one, give it a file, and
//! name it in the list below.

mod block;
pub(super) mod categories;
pub(super) mod count;
pub(super) mod given;
pub(super) mod number;
pub(super) mod runs;
mod scale;
pub(super) mod sparse;
mod terms;
pub(super) mod words;

pub(super) use block::{Block, Entry, Training};
pub(super) use scale::Scale;
pub(super) use terms::{TermWeights, Terms};

/// Makes `AnyBlock` of the list. A model file calls each block by its name there, in snake case.
macro_rules! blocks {
    ($($module:ident::$name:ident,)*) => {
        #[derive(Clone, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
        #[serde(rename_all = "snake_case")]
        pub(super) enum AnyBlock {
            $($name($module::$name),)*
        }

        impl AnyBlock {
            /// Every block that takes the column, fitted to it.
            pub(super) fn fit_all(training: &Training<'_>) -> Vec<Self> {
                [$($module::$name::fit(training).map(Self::$name),)*].into_iter().flatten().collect()
            }
        }

        impl std::ops::Deref for AnyBlock {
            type Target = dyn Block;

            fn deref(&self) -> &Self::Target {
                match self {
                    $(Self::$name(block) => block,)*
                }
            }
        }
    };
}

// A column's features come in this order.
blocks! {
    number::Number,
    count::Count,
    categories::Categories,
    words::Words,
    runs::Runs,
    sparse::Sparse,
    given::Given,
}
