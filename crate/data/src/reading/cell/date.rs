//! Dates and times as people write them, counted in days as a spreadsheet counts them.

use jiff::civil::{Date, date};

use crate::columns::DateOrder;

/// A spreadsheet's day 0.
const EPOCH: Date = date(1899, 12, 30);
const SECONDS_A_DAY: f64 = 86_400.0;
const MONTHS: [&str; 12] = [
    "january",
    "february",
    "march",
    "april",
    "may",
    "june",
    "july",
    "august",
    "september",
    "october",
    "november",
    "december",
];
const WEEKDAYS: [&str; 7] = [
    "monday",
    "tuesday",
    "wednesday",
    "thursday",
    "friday",
    "saturday",
    "sunday",
];

/// The days from the end of 1899, with the time as a fraction. A time alone is that fraction.
pub(crate) fn days(cell: &str, order: DateOrder) -> Option<f64> {
    if !(4..=48).contains(&cell.len()) || !cell.is_ascii() {
        return None;
    }
    let start = cell.find(':').map_or(cell.len(), |colon| {
        cell[..colon]
            .trim_end_matches(|letter: char| letter.is_ascii_digit())
            .len()
    });
    let (day, time) = cell.split_at(start);
    let time = if time.is_empty() {
        0.0
    } else {
        seconds(time)? / SECONDS_A_DAY
    };
    if day.is_empty() {
        return Some(time);
    }
    let day = calendar_day(day.trim_end_matches([' ', ',', 'T']), order)?;
    Some(f64::from(day) + time)
}

pub(crate) fn is_date(cell: &str) -> bool {
    days(cell, DateOrder::DayFirst)
        .or_else(|| days(cell, DateOrder::MonthFirst))
        .is_some()
}

fn place_among(word: &str, names: &[&str]) -> Option<usize> {
    names.iter().position(|name| {
        word.len() >= 3
            && name
                .get(..word.len())
                .is_some_and(|start| start.eq_ignore_ascii_case(word))
    })
}

fn calendar_day(text: &str, order: DateOrder) -> Option<i32> {
    let parts: Vec<_> = text
        .split(['-', '/', '.', ' ', ','])
        .filter(|part| !part.is_empty() && place_among(part, &WEEKDAYS).is_none())
        .take(4)
        .collect();
    let number = |part: &str| part.parse::<i8>().ok().filter(|_| part.len() <= 2);
    let named = |part: &str| place_among(part, &MONTHS).map(|place| place as i8 + 1);
    let ordinal = |part: &str| {
        number(
            ["st", "nd", "rd", "th"]
                .iter()
                .find_map(|end| part.strip_suffix(end))
                .unwrap_or(part),
        )
    };
    let long_year = |part: &str| {
        part.parse::<i16>()
            .ok()
            .filter(|year| part.len() == 4 && (1500..2500).contains(year))
    };
    // As POSIX has it, 69 is 1969 and 68 is 2068.
    let year = |part: &str| {
        long_year(part).or(number(part)
            .filter(|_| part.len() == 2)
            .map(|year| i16::from(year) + if year < 69 { 2000 } else { 1900 }))
    };
    let (year, month, day) = match parts[..] {
        [a, b] if named(a).is_some() => (long_year(b)?, named(a)?, 1),
        [a, b] if b.len() == 2 && text.contains('-') => (long_year(a)?, number(b)?, 1),
        [a, b, c] if named(a).is_some() => (year(c)?, named(a)?, ordinal(b)?),
        [a, b, c] if named(b).is_some() && a.len() == 4 && long_year(a).is_some() => {
            (long_year(a)?, named(b)?, number(c)?)
        }
        [a, b, c] if named(b).is_some() => (year(c)?, named(b)?, ordinal(a)?),
        _ if !text.contains(['-', '/', '.']) => return None,
        [a, b, c] if a.len() == 4 => (long_year(a)?, number(b)?, number(c)?),
        // Nobody who writes dates with dots puts the month first.
        [a, b, c] if order == DateOrder::DayFirst || text.contains('.') => {
            (year(c)?, number(b)?, number(a)?)
        }
        [a, b, c] => (year(c)?, number(a)?, number(b)?),
        _ => return None,
    };
    // `Date::new` checks the same, but brings all of jiff's error messages into the page.
    let is_real =
        (1..=12).contains(&month) && (1..=date(year, month, 1).days_in_month()).contains(&day);
    is_real.then(|| (date(year, month, day).duration_since(EPOCH).as_hours() / 24) as i32)
}

/// The seconds from midnight, in UTC if the time has an offset.
fn seconds(text: &str) -> Option<f64> {
    let end = text
        .find(|letter: char| !letter.is_ascii_digit() && !matches!(letter, ':' | '.'))
        .unwrap_or(text.len());
    let (clock, rest) = (&text[..end], text[end..].trim().to_ascii_lowercase());
    let mut parts = clock.splitn(3, ':');
    let hour = parts
        .next()
        .filter(|hour| hour.len() <= 2)?
        .parse::<u8>()
        .ok()?;
    let minute = parts
        .next()
        .filter(|minute| minute.len() == 2)?
        .parse::<u8>()
        .ok()?;
    let second = parts.next().map_or(Ok(0.0), str::parse::<f64>).ok()?;
    if hour > 23 || minute > 59 || second >= 61.0 {
        return None;
    }
    let seconds = 3600.0 * f64::from(hour) + 60.0 * f64::from(minute) + second;
    let half_day = SECONDS_A_DAY / 2.0;
    match rest.as_str() {
        "" | "z" | "utc" | "gmt" => Some(seconds),
        "am" | "a.m." => Some(seconds % half_day),
        "pm" | "p.m." => Some(seconds % half_day + half_day),
        offset => {
            let digits = offset.strip_prefix(['+', '-'])?.replace(':', "");
            let (hours, minutes) = digits
                .split_at_checked(2)
                .filter(|(_, minutes)| matches!(minutes.len(), 0 | 2))?;
            let minutes = 60.0 * f64::from(hours.parse::<u8>().ok()?)
                + f64::from(minutes.parse::<u8>().unwrap_or(0));
            Some(
                seconds
                    + 60.0
                        * if offset.starts_with('-') {
                            minutes
                        } else {
                            -minutes
                        },
            )
        }
    }
}
