//! Numbers as people write them.

use serde::{Deserialize, Serialize};

use crate::normal_form::nfkc;

/// The mark between a number's whole part and its fraction.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[cfg_attr(feature = "flags", derive(clap::ValueEnum))]
pub enum Decimal {
    /// 1,234.5
    Point,
    /// 1.234,5
    Comma,
}

/// Beyond this, the squares in a variance could overflow.
pub(crate) const LARGEST: f64 = 1e100;

const MISSING: [&str; 16] = [
    "?", "na", "n/a", "n.a.", "nan", "-nan", "null", "none", "-", "–", "—", ".", "#n/a", "#div/0!",
    "#value!", "#num!",
];

/// Whether the cell is one of the usual ways to write "no value" among numbers.
pub(crate) fn is_missing(cell: &str) -> bool {
    let is_digits = cell.starts_with(|first: char| first.is_ascii_digit());
    cell.is_empty() || (!is_digits && MISSING.iter().any(|word| cell.eq_ignore_ascii_case(word)))
}

/// The number in `cell`, which may be infinite but is never NaN.
pub(crate) fn parse(cell: &str, decimal: Decimal) -> Option<f64> {
    if (decimal == Decimal::Point || !cell.contains('.'))
        && let Ok(value) = cell.parse::<f64>()
    {
        return Some(value).filter(|value| !value.is_nan());
    }
    if cell.len() > 64 {
        return None;
    }
    if cell.contains(|letter| matches!(letter, '０'..='９')) {
        return parse(&nfkc(cell), decimal);
    }
    let is_unit = |letter| matches!(letter, '$' | '€' | '£' | '¥' | '%' | ' ');
    let (sign, rest) = match (
        cell.strip_prefix(['-', '−']),
        cell.strip_prefix('(')
            .and_then(|rest| rest.strip_suffix(')')),
    ) {
        (Some(rest), _) | (_, Some(rest)) => (-1.0, rest),
        _ => (1.0, cell),
    };
    let rest = rest.trim_matches(is_unit);
    if rest == "∞" {
        return Some(sign * f64::INFINITY);
    }
    let (mark, grouping) = match decimal {
        Decimal::Point => ('.', ','),
        Decimal::Comma => (',', '.'),
    };
    let (whole, fraction) = rest.split_once(mark).unwrap_or((rest, ""));
    let groups: Vec<_> = whole.split([grouping, ' ', '\'', '’']).collect();
    let leads_groups = |first: &str| (1..=3).contains(&first.len()) && !first.starts_with('0');
    if groups.len() > 1
        && !(leads_groups(groups[0]) && groups[1..].iter().all(|group| group.len() == 3))
    {
        return None;
    }
    let value: f64 = format!("{}.{fraction}", groups.concat()).parse().ok()?;
    Some(sign * value)
}

/// Whether the cell is a number with either decimal mark.
pub(crate) fn is_number(cell: &str) -> bool {
    parse(cell, Decimal::Point)
        .or_else(|| parse(cell, Decimal::Comma))
        .is_some()
}

/// "12" for "12.0", which is how a column of codes looks once it has been through floats.
pub(crate) fn without_zero_fraction(cell: &str) -> &str {
    let whole = [".0", ",0", "."]
        .iter()
        .find_map(|end| cell.strip_suffix(end));
    whole
        .filter(|whole| whole.parse::<i128>().is_ok())
        .unwrap_or(cell)
}
