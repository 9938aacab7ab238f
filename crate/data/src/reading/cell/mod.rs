//! What one cell's text can mean.

pub(crate) mod date;
pub(crate) mod gap;
pub(crate) mod list;
pub(crate) mod marks;
pub(crate) mod notation;
pub(crate) mod number;
pub(crate) mod pairs;
pub(crate) mod unit;

/// The category that a cell means; empty for none.
pub(crate) fn category(cell: &str) -> &str {
    if cell == "?" {
        ""
    } else {
        number::without_trailing_zeros(cell)
    }
}
