//! Numbers as people write them.

use std::borrow::Cow;

use super::unit::is_currency_sign;
use crate::columns::Decimal;
use crate::common::text::nfkc;

/// Beyond this, the squares in a variance could overflow.
pub(crate) const LARGEST: f64 = 1e100;
const LONGEST_UNIT: usize = 12;
const MINUS: [char; 3] = ['-', '−', '–'];

/// A number with what is written around it.
pub(crate) struct Quantity<'a> {
    is_negative: bool,
    /// With its decimal mark and whatever parts its thousands.
    pub(crate) digits: Cow<'a, str>,
    /// The power of ten that the K of $109K stands for.
    power: i32,
    /// Empty if it has none.
    pub(crate) unit: &'a str,
    pub(crate) is_unit_first: bool,
    /// Whether a space parts the unit from the digits.
    pub(crate) is_spaced: bool,
}

impl<'a> Quantity<'a> {
    /// The cell, if it is a number with either decimal mark and at most one unit.
    pub(crate) fn of(cell: &'a str) -> Option<Self> {
        let bare = |digits: &'a str, is_negative| Self {
            is_negative,
            digits: digits.into(),
            power: 0,
            unit: "",
            is_unit_first: false,
            is_spaced: false,
        };
        if let Ok(value) = cell.parse::<f64>() {
            return (!value.is_nan())
                .then(|| bare(cell.trim_start_matches(['+', '-']), cell.starts_with('-')));
        }
        if cell.len() > 64 {
            return None;
        }
        // Accountants put a negative number in brackets, or its sign last.
        let bracketed = cell
            .strip_prefix('(')
            .and_then(|rest| rest.strip_suffix(')'));
        let sign_last = cell
            .strip_suffix('-')
            .filter(|rest| rest.contains(['.', ',']) && !rest.ends_with(['.', ',']));
        let signed = bracketed.or(cell.strip_prefix(MINUS)).or(sign_last);
        let rest = signed.unwrap_or(cell).trim_start_matches('+');
        if rest == "∞" {
            return Some(bare("inf", signed.is_some()));
        }
        let is_digit = |letter: char| matches!(letter, '0'..='9' | '０'..='９');
        let mut start = rest.find(is_digit)?;
        // The point of ".5" is the number's, and that of "Rs.5" is the unit's.
        if rest[..start]
            .strip_suffix(['.', ','])
            .is_some_and(|before| !before.ends_with(char::is_alphabetic))
        {
            start -= 1;
        }
        let (before, rest) = rest.split_at(start);
        let mut end = rest
            .find(|letter| !is_digit(letter) && !".,' ’．，".contains(letter))
            .unwrap_or(rest.len());
        let exponent = rest[end..]
            .strip_prefix(['e', 'E'])
            .map(|power| power.trim_start_matches(['+', '-']));
        if let Some(power) = exponent.filter(|power| power.starts_with(is_digit)) {
            end = rest.len() - power.trim_start_matches(is_digit).len();
        }
        let (digits, after) = rest.split_at(rest[..end].trim_end_matches([' ', '\'']).len());
        // "12,- €" has no cents.
        let after = after
            .strip_prefix('-')
            .filter(|_| digits.ends_with([',', '.']))
            .unwrap_or(after);
        let inner_sign = before
            .trim_end()
            .strip_suffix(MINUS)
            .filter(|unit| unit.ends_with(' ') || unit.ends_with(is_currency_sign));
        let (first, last) = (inner_sign.unwrap_or(before).trim(), after.trim());
        let power = match last {
            _ if !first.ends_with(is_currency_sign) => 0,
            "k" | "K" => 3,
            "m" | "M" | "mn" | "MM" | "million" => 6,
            "B" | "bn" | "billion" => 9,
            _ => 0,
        };
        let last = if power == 0 { last } else { "" };
        // "$5 USD" says one thing twice.
        let is_doubled = first.chars().all(is_currency_sign)
            && last.len() == 3
            && last.bytes().all(|byte| byte.is_ascii_uppercase());
        let unit = if last.is_empty() { first } else { last };
        let is_unit = unit.chars().count() <= LONGEST_UNIT
            && unit.matches(' ').count() <= 1
            && !unit.trim_end_matches(['2', '3']).contains(|letter: char| {
                letter.is_ascii_digit() || "<>=~≤≥+-–:;,()[]{}|#@_".contains(letter)
            })
            && unit.chars().next().is_none_or(|letter| {
                letter.is_alphabetic() || is_currency_sign(letter) || "%％‰°\"'℃℉".contains(letter)
            });
        let quantity = Self {
            is_negative: signed.is_some() != inner_sign.is_some(),
            digits: if digits.is_ascii() {
                digits.into()
            } else {
                nfkc(digits).into()
            },
            power,
            unit,
            is_unit_first: last.is_empty() && !first.is_empty(),
            is_spaced: before.ends_with(' ') || after.starts_with(' '),
        };
        let is_number = quantity
            .value(Decimal::Point)
            .or(quantity.value(Decimal::Comma))
            .is_some();
        (is_unit && is_number && (first.is_empty() || last.is_empty() || is_doubled))
            .then_some(quantity)
    }

    /// Its value if `decimal` is its mark, which may be infinite but is never NaN.
    pub(crate) fn value(&self, decimal: Decimal) -> Option<f64> {
        let written = self.written(decimal)?;
        Some(if self.power == 0 {
            written
        } else {
            shifted(written, self.power)
        })
    }

    fn written(&self, decimal: Decimal) -> Option<f64> {
        let sign = if self.is_negative { -1.0 } else { 1.0 };
        if (decimal == Decimal::Point || !self.digits.contains('.'))
            && let Ok(value) = self.digits.parse::<f64>()
        {
            return Some(sign * value);
        }
        let (mark, grouping) = match decimal {
            Decimal::Point => ('.', ','),
            Decimal::Comma => (',', '.'),
        };
        let (whole, fraction) = self.digits.split_once(mark).unwrap_or((&self.digits, ""));
        let groups: Vec<_> = whole.split([grouping, ' ', '\'', '’']).collect();
        if let [first, middle @ .., last] = &groups[..] {
            // In India the groups before the last have two digits: 12,34,567.
            let is_indian = grouping == ','
                && whole.contains(',')
                && first.len() <= 2
                && middle.iter().all(|group| group.len() == 2);
            let is_grouped =
                (1..=3).contains(&first.len()) && !first.starts_with('0') && last.len() == 3;
            if !is_grouped || !(is_indian || middle.iter().all(|group| group.len() == 3)) {
                return None;
            }
        }
        Some(
            sign * format!("{}.{fraction}", groups.concat())
                .parse::<f64>()
                .ok()?,
        )
    }
}

/// Whether the cell is a number, with at most a currency's sign or a per cent sign beside it.
pub(crate) fn is_number(cell: &str) -> bool {
    Quantity::of(cell).is_some_and(|quantity| {
        quantity
            .unit
            .chars()
            .all(|sign| sign == '%' || is_currency_sign(sign))
    })
}

/// The value times a power of ten, as its digits would give it: 0.07 is 7 hundredths exactly.
pub(crate) fn shifted(value: f64, places: i32) -> f64 {
    format!("{value}e{places}").parse().unwrap_or(value)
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

/// One spelling for a category that is a whole number: "1" for "1.0" and "1.00".
pub(crate) fn without_trailing_zeros(cell: &str) -> &str {
    let is_digits = |text: &str| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    match cell.split_once(['.', ',']) {
        // 1.000 may be a thousand.
        Some((whole, fraction))
            if is_digits(whole.trim_start_matches('-'))
                && fraction.len() != 3
                && fraction.bytes().all(|byte| byte == b'0') =>
        {
            whole
        }
        _ => cell,
    }
}
