//! Putting rows in order.

use std::cmp::Ordering;

/// A stable sort. Each closure given straight to `sort_by` would add its own copy of the sort to the page.
pub(crate) fn sort_rows(rows: &mut [usize], order: &dyn Fn(usize, usize) -> Ordering) {
    rows.sort_by(|&a, &b| order(a, b));
}
