//! Which code lies under which: by prefixes, zero padding and ranges.

use std::collections::{BTreeMap, HashMap, HashSet};

use super::ranges::Ranges;

const MARKS: [char; 3] = ['.', '-', '_'];
const LONGEST_CODE: usize = 64;

pub(super) struct Scheme {
    /// The place of each code's parent.
    pub(super) parents: Vec<Option<usize>>,
    /// Each code without its padding and check digit.
    pub(super) stems: Vec<String>,
    /// Whether ids that merely count or name rows would not look so.
    pub(super) is_evident: bool,
}

/// Letters, digits and marks. Without a digit it is a section, such as "A" or "IV".
pub(super) fn is_code(text: &str) -> bool {
    let is_section = text.len() <= 4 && text.bytes().all(|byte| byte.is_ascii_uppercase());
    (1..=LONGEST_CODE).contains(&text.len())
        && text.starts_with(|first: char| first.is_ascii_alphanumeric())
        && (has_digit(text) || is_section)
        && text.chars().all(|letter| {
            letter.is_ascii_alphanumeric() || MARKS.contains(&letter) || letter == '–'
        })
}

pub(super) fn has_digit(text: &str) -> bool {
    text.bytes().any(|byte| byte.is_ascii_digit())
}

/// "03000000" for "03000000-1".
pub(super) fn without_check_digit(code: &str) -> Option<&str> {
    let (body, digit) = code.split_once('-')?;
    (body.len() >= 4
        && digit.len() == 1
        && code.bytes().filter(|byte| !byte.is_ascii_digit()).count() == 1)
        .then_some(body)
}

fn are_distinct<'a>(texts: impl ExactSizeIterator<Item = &'a str>) -> bool {
    texts.len() == texts.collect::<HashSet<_>>().len()
}

impl Scheme {
    /// The codes must be distinct.
    pub(super) fn of(codes: &[&str]) -> Self {
        let bodies: Option<Vec<_>> = codes.iter().map(|code| without_check_digit(code)).collect();
        let bodies = bodies.filter(|bodies| are_distinct(bodies.iter().copied()));
        let codes = bodies.as_deref().unwrap_or(codes);
        let unpadded = without_padding(codes).filter(|stems| are_distinct(stems.iter().copied()));
        let stems = unpadded.as_deref().unwrap_or(codes);
        let ranges = Ranges::among(stems);
        let plain = || (0..stems.len()).filter(|&place| ranges.ends[place].is_none());
        let is_marked = 2 * plain()
            .filter(|&place| stems[place].contains(MARKS))
            .count()
            > plain().count();
        let places: HashMap<_, _> = plain().map(|place| (stems[place], place)).collect();
        let splits_steps = is_marked
            && (unpadded.is_some() && has_one_length(codes) && is_digit_padded(codes)
                || digits_are_levels(&places));
        let mut parents: Vec<_> = (0..stems.len())
            .map(|place| {
                let stem = ranges.ends[place].map_or(stems[place], |(low, _)| low);
                // Where marks part the levels, IAB10 is not under IAB1.
                let is_boundary = |end: usize| {
                    !is_marked
                        || stem[end..].starts_with(MARKS)
                        || (splits_steps && stem[..end].contains(MARKS))
                };
                let ends = (1..stem.len())
                    .rev()
                    .filter(|&end| stem.is_char_boundary(end) && is_boundary(end));
                let prefix = ends
                    .into_iter()
                    .find_map(|end| places.get(&stem[..end]).copied());
                ranges
                    .around(place, stem, prefix.map_or(0, |prefix| stems[prefix].len()))
                    .or(prefix)
            })
            .collect();
        adopt_by_sections(stems, &mut parents);

        let tops = || {
            (0..stems.len())
                .filter(|&place| parents[place].is_none() && ranges.ends[place].is_none())
        };
        let shortest = tops().map(|top| stems[top].len()).min().unwrap_or(0);
        let orphans = tops().filter(|&top| stems[top].len() > shortest).count();
        let is_complete = orphans * 10 <= stems.len() && !counts_up(codes);
        // Among any numbers, 107 could pass for a code under 100, but it would skip a level.
        let step = if unpadded.is_some() && is_paired(codes) {
            2
        } else {
            1
        };
        let skips = |(place, parent): &(usize, &Option<usize>)| {
            parent.is_some_and(|parent| stems[*place].len() > stems[parent].len() + step)
        };
        let is_stepwise = parents.iter().enumerate().filter(skips).count() * 10 <= stems.len();
        let is_evident = 2 * parents.iter().flatten().count() >= stems.len()
            && if unpadded.is_some() && !is_marked {
                is_complete && is_stepwise
            } else {
                is_marked || is_complete || follows_parents(&parents)
            };
        Self {
            parents,
            stems: stems.iter().map(|&stem| stem.into()).collect(),
            is_evident,
        }
    }
}

fn has_one_length(codes: &[&str]) -> bool {
    codes.iter().all(|code| code.len() == codes[0].len())
}

/// Whether zeros pad the last run of digits, as in 1100 and 11-1010, and not whole steps, as in 1.0.0.
fn is_digit_padded(codes: &[&str]) -> bool {
    let steps: Vec<_> = codes[0].split(MARKS).collect();
    has_one_length(codes) && (steps.len() == 1 || (steps.len() == 2 && steps[1].len() > 2))
}

/// A pair such as the 01 of 10101501 shows that each level has two digits.
fn is_paired(codes: &[&str]) -> bool {
    let has_pair = |code: &&&str| {
        code.as_bytes()
            .chunks(2)
            .skip(1)
            .any(|pair| matches!(pair, [b'0', b'1'..=b'9']))
    };
    codes[0].len().is_multiple_of(2)
        && !codes[0].contains(MARKS)
        && codes.iter().filter(has_pair).count() * 20 > codes.len()
}

/// The stems of codes that are all padded to one length or to equally many steps.
fn without_padding<'a>(codes: &[&'a str]) -> Option<Vec<&'a str>> {
    let first = codes.first()?;
    if !is_digit_padded(codes) {
        let mark = first.chars().find(|letter| MARKS.contains(letter))?;
        let stem = |&code: &&'a str| {
            let is_padding = |step: &str| step.bytes().all(|byte| matches!(byte, b'0' | b'-'));
            let shorter = |stem: &&'a str| {
                stem.rsplit_once(mark)
                    .filter(|(_, last)| is_padding(last))
                    .map(|(rest, _)| rest)
            };
            std::iter::successors(Some(code), shorter)
                .last()
                .unwrap_or(code)
        };
        let has_equal_steps = codes
            .iter()
            .all(|code| code.matches(mark).count() == first.matches(mark).count());
        return has_equal_steps.then(|| codes.iter().map(stem).collect());
    }
    let filled = |code: &str| code.trim_end_matches('0').trim_end_matches(MARKS).len();
    let is_paired = is_paired(codes);
    let length = |code: &str| {
        if is_paired {
            filled(code).next_multiple_of(2)
        } else {
            filled(code)
        }
    };
    // 30000000 is the division 30 and not 3, if the other divisions have two digits.
    let stems: HashSet<_> = codes
        .iter()
        .filter_map(|code| code.get(..length(code)))
        .collect();
    let mut top_lengths = BTreeMap::<usize, usize>::new();
    for stem in stems.iter().filter(|stem| {
        !(1..stem.len()).any(|end| stem.get(..end).is_some_and(|start| stems.contains(start)))
    }) {
        *top_lengths.entry(stem.len()).or_default() += 1;
    }
    let (least, _) = top_lengths.into_iter().max_by_key(|&(_, tops)| tops)?;
    codes
        .iter()
        .map(|code| code.get(..length(code).max(least).max(1)))
        .collect()
}

/// Whether 01.11 lies under 01.1, as in NACE, and is not the eleventh under 01.
fn digits_are_levels(places: &HashMap<&str, usize>) -> bool {
    let has = |code: String| places.contains_key(code.as_str());
    let (mut nested, mut counted) = (0, 0);
    for code in places.keys() {
        let Some((stem, last)) = code
            .rsplit_once(MARKS)
            .filter(|(_, last)| last.len() > 1 && last.bytes().all(|byte| byte.is_ascii_digit()))
        else {
            continue;
        };
        let (start, shorter) = (&code[..=stem.len()], &code[..code.len() - 1]);
        if places.contains_key(shorter) {
            let is_counted = (2..=10).all(|step| has(format!("{start}{step}")));
            let has_first_child = !last.ends_with('0') && has(format!("{shorter}1"));
            nested += usize::from(!is_counted && has_first_child);
            counted += usize::from(is_counted || !(has_first_child || last.ends_with('0')));
        }
    }
    nested > counted.max(1)
}

/// Whether the codes are numbers that run on through the tens, as row numbers do.
fn counts_up(codes: &[&str]) -> bool {
    let number = |code: &&str| {
        code.trim_start_matches(char::is_alphabetic)
            .parse::<u64>()
            .ok()
    };
    let numbers: HashSet<_> = codes.iter().filter_map(number).collect();
    let continued = || {
        numbers
            .iter()
            .filter(|number| numbers.contains(&number.wrapping_add(1)))
    };
    continued().count() * 2 > codes.len()
        && continued().filter(|&number| number % 10 == 9).count() * 25 > codes.len()
}

/// Whether each code comes after its parent, with only that parent's descendants between.
fn follows_parents(parents: &[Option<usize>]) -> bool {
    let mut open = Vec::new();
    parents.iter().enumerate().all(|(place, parent)| {
        while open
            .last()
            .is_some_and(|last| Some(last) != parent.as_ref())
        {
            open.pop();
        }
        let is_placed = parent.is_none() || !open.is_empty();
        open.push(place);
        is_placed
    })
}

/// Puts the top codes that follow a lettered section under it, where no code starts with a section's letter.
fn adopt_by_sections(stems: &[&str], parents: &mut [Option<usize>]) {
    let is_section = |place: usize| !has_digit(stems[place]);
    if stems.is_empty()
        || !is_section(0)
        || parents.iter().flatten().any(|&parent| is_section(parent))
    {
        return;
    }
    let mut section = 0;
    for (place, parent) in parents.iter_mut().enumerate() {
        if is_section(place) {
            section = place;
        } else {
            parent.get_or_insert(section);
        }
    }
}
