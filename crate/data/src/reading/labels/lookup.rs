//! Finds the node that a label means.

use std::borrow::Cow;
use std::collections::{BTreeSet, HashMap, HashSet};

use nhsvm::Taxonomy;

use super::sets;
use crate::common::text::caseless;
use crate::reading::cell::number::without_zero_fraction;
use crate::reading::taxonomy::{Declared, PATH_JOINT, paths};

/// Longer texts are cut before they are compared letter by letter.
const LONGEST_COMPARED: usize = 80;
/// Within a list, no label is looked for that has more commas or spaces than this.
const MOST_JOINED: usize = 6;
/// Each start of an unknown path is looked up, so a long one is cut.
const DEEPEST_FOLLOWED: usize = 32;

/// What a spreadsheet makes of a code such as 1.10.
fn without_last_zeros(code: &str) -> Option<&str> {
    (code.contains('.') && code.ends_with('0') && code.parse::<f64>().is_ok())
        .then(|| code.trim_end_matches('0').trim_end_matches('.'))
}

/// The text without regard to case, to how its words are parted, or to the zeros before a number.
fn loose(text: &str) -> String {
    let number = text.trim_start_matches('0');
    let is_padded =
        number.starts_with(|first: char| first.is_ascii_digit()) && number.parse::<f64>().is_ok();
    caseless(if is_padded { number } else { text })
        .split([' ', '_', '\t'])
        .filter(|word| !word.is_empty())
        .collect::<Vec<_>>()
        .join(" ")
}

pub(crate) struct Lookup<'a> {
    pub(super) declared: &'a Declared,
    separator: Option<&'a str>,
    by_name: HashMap<&'a str, Vec<usize>>,
    /// By name and by id, whatever their case and spacing.
    loosely: HashMap<String, Vec<usize>>,
    /// The nodes into which paths below them were merged.
    heirs: HashSet<usize>,
}

impl<'a> Lookup<'a> {
    pub(crate) fn new(declared: &'a Declared, separator: Option<&'a str>) -> Self {
        let taxonomy = &declared.taxonomy;
        let (mut by_name, mut loosely) = (HashMap::<_, Vec<_>>::new(), HashMap::<_, Vec<_>>::new());
        for node in usize::from(taxonomy.has_virtual_root())..taxonomy.len() {
            by_name.entry(taxonomy.name(node)).or_default().push(node);
            let (name, id) = (loose(taxonomy.name(node)), loose(taxonomy.id(node)));
            if id != name && !declared.has_path_ids {
                loosely.entry(id).or_default().push(node);
            }
            if let Some(short) = without_last_zeros(if declared.has_path_ids {
                &name
            } else {
                taxonomy.id(node)
            }) {
                loosely.entry(loose(short)).or_default().push(node);
            }
            loosely.entry(name).or_default().push(node);
        }
        for (code, nodes) in declared
            .codes
            .iter()
            .filter(|(code, _)| code.starts_with('0'))
        {
            loosely.entry(loose(code)).or_insert_with(|| nodes.clone());
        }
        let is_below = |code: &str, node: usize| {
            code.strip_prefix(taxonomy.id(node))
                .is_some_and(|rest| rest.starts_with(PATH_JOINT))
        };
        let heirs = (declared.codes.iter())
            .flat_map(|(code, nodes)| nodes.iter().copied().filter(|&node| is_below(code, node)));
        Self {
            heirs: heirs.collect(),
            declared,
            separator: separator.filter(|mark| !mark.is_empty()),
            by_name,
            loosely,
        }
    }

    pub(crate) fn knows(&self, text: &str) -> bool {
        !self.find(text).0.is_empty()
    }

    /// The labels that one of the `marks` parts the cell into. Between spaces each must be known.
    /// With other marks one is enough, so that the one that is not can be named.
    pub(super) fn labels_in<'b>(
        &self,
        cell: &'b str,
        marks: impl Iterator<Item = &'static str> + Clone,
    ) -> Option<Vec<&'b str>> {
        let readings = marks
            .filter(|mark| cell.contains(mark))
            .map(|mark| (mark, self.joined(cell, mark)));
        // A space beside a separator lies within a path.
        let is_cut_off = |part: &str| {
            paths::separators().any(|mark| {
                part.starts_with(&format!("{mark} ")) || part.ends_with(&format!(" {mark}"))
            })
        };
        let is_whole = |(_, parts): &(_, Vec<&str>)| {
            parts
                .iter()
                .all(|part| self.knows(part) && !is_cut_off(part))
        };
        let is_partly_known = |(mark, parts): &(&str, Vec<&str>)| {
            matches!(*mark, "," | ";")
                && parts
                    .iter()
                    .any(|part| self.knows(part) && !part.contains('>'))
        };
        let whole = readings.clone().filter(is_whole).find(|(mark, parts)| {
            *mark != PATH_JOINT
                || parts.iter().all(|part| {
                    self.find(part)
                        .0
                        .iter()
                        .all(|&node| self.taxonomy().is_leaf(node))
                })
        });
        whole
            .or_else(|| readings.clone().find(is_partly_known))
            .map(|(_, parts)| parts)
    }

    /// The parts between the marks, with those joined again that together are a name.
    fn joined<'b>(&self, cell: &'b str, mark: &'static str) -> Vec<&'b str> {
        let parts: Vec<_> = paths::split(cell, Some(mark)).collect();
        let offset = |part: &str| part.as_ptr().addr() - cell.as_ptr().addr();
        let span = |run: &[&str]| {
            &cell[offset(run[0])..offset(run[run.len() - 1]) + run[run.len() - 1].len()]
        };
        let (mut labels, mut rest) = (Vec::new(), &parts[..]);
        while !rest.is_empty() {
            let length = (2..=rest.len().min(MOST_JOINED))
                .rev()
                .find(|&length| self.knows(span(&rest[..length])))
                .unwrap_or(1);
            labels.push(span(&rest[..length]));
            rest = &rest[length..];
        }
        labels
    }

    pub(super) fn taxonomy(&self) -> &'a Taxonomy {
        &self.declared.taxonomy
    }

    /// The nodes whose id, code or name is exactly `text`.
    fn exactly(&self, text: &str) -> Option<Cow<'_, [usize]>> {
        let by_id = self
            .taxonomy()
            .find(text)
            .filter(|_| !text.is_empty())
            .map(|node| vec![node].into());
        let by_code = || self.declared.codes.get(text).map(Cow::from);
        by_id
            .or_else(by_code)
            .or_else(|| self.by_name.get(text).map(Cow::from))
    }

    /// Every node that `text` could mean, and whether its case had to be ignored.
    pub(super) fn find(&self, text: &str) -> (Vec<usize>, bool) {
        if let Some(nodes) = self
            .exactly(text)
            .or_else(|| self.exactly(without_zero_fraction(text)))
        {
            return (nodes.into(), false);
        }
        if let Some(nodes) = self.loosely.get(&loose(text)) {
            return (nodes.clone(), true);
        }
        let mut readings = self.as_paths(text).map(|names| self.find_path(&names));
        (
            readings.find(|nodes| !nodes.is_empty()).unwrap_or_default(),
            false,
        )
    }

    /// The names in `text`, for each separator that it has.
    fn as_paths<'b>(&'b self, text: &'b str) -> impl Iterator<Item = Vec<&'b str>> {
        self.separator
            .into_iter()
            .chain(paths::separators().map(|mark| -> &str { mark }))
            .filter(|mark| text.contains(*mark))
            .map(|mark| Vec::from_iter(paths::split(text, Some(mark))))
            .filter(|names| !names.is_empty())
    }

    /// The nodes whose nearest ancestors have these names, top first.
    pub(super) fn find_path(&self, names: &[&str]) -> Vec<usize> {
        let taxonomy = self.taxonomy();
        if let Some(node) = taxonomy.find(&names.join(PATH_JOINT)) {
            return vec![node];
        }
        if let Some(nodes) = self.merged_into(names) {
            return nodes;
        }
        // A path from the top is followed directly, however many nodes elsewhere share its names.
        let tops = if taxonomy.has_virtual_root() {
            taxonomy.children(0)
        } else {
            &[0]
        };
        let mut steps = names
            .iter()
            .map(|name| self.by_name.get(name).map_or(&[][..], Vec::as_slice));
        let top = steps.next().unwrap_or_default();
        let (few, many) = if top.len() < tops.len() {
            (top, tops)
        } else {
            (tops, top)
        };
        let top: Vec<_> = few
            .iter()
            .filter(|node| many.binary_search(node).is_ok())
            .copied()
            .collect();
        let found = steps.fold(top, |uppers, named| {
            children_among(taxonomy, &uppers, named)
        });
        if self.declared.has_path_ids && !found.is_empty() {
            return found;
        }
        let called = |name: &&str| {
            self.exactly(name)
                .filter(|_| !self.declared.has_path_ids)
                .or_else(|| self.loosely.get(&loose(name)).map(Cow::from))
                .or_else(|| self.exactly(name))
                .unwrap_or_default()
        };
        let descend = |uppers: Cow<'_, [usize]>, named: Cow<'_, [usize]>| {
            Cow::Owned(children_among(taxonomy, &uppers, &named))
        };
        names
            .iter()
            .map(called)
            .reduce(descend)
            .unwrap_or_default()
            .into()
    }

    /// The node that the longest start of an unknown label's path means, if it means just one.
    pub(super) fn above(&self, label: &[String]) -> Option<usize> {
        let deepest = |names: Vec<&str>| {
            let mut lengths = (1..names.len().min(DEEPEST_FOLLOWED)).rev();
            lengths.find_map(|length| match self.find_path(&names[..length])[..] {
                [node] => Some(node),
                _ => None,
            })
        };
        match label {
            [text] => self.as_paths(text).find_map(deepest),
            names => deepest(names.iter().map(String::as_str).collect()),
        }
    }

    /// Where a path that was merged away went. A new path below such a node goes there too.
    fn merged_into(&self, names: &[&str]) -> Option<Vec<usize>> {
        if let Some(nodes) = self.declared.codes.get(&names.join(PATH_JOINT)) {
            return Some(nodes.clone());
        }
        if self.heirs.is_empty() {
            return None;
        }
        let upper = |length: usize| self.taxonomy().find(&names[..length].join(PATH_JOINT));
        let nearest = (1..names.len()).rev().find_map(upper)?;
        self.heirs.contains(&nearest).then(|| vec![nearest])
    }

    /// The share of these cells whose first label means some node.
    pub(crate) fn share_known(&self, cells: &[&str]) -> f64 {
        let is_known = |cell: &&&str| {
            let starts_with_labels = |text: String| {
                let known = |mark| {
                    paths::split(&text, Some(mark))
                        .take(2)
                        .take_while(|part| part.len() < text.len() && self.knows(part))
                        .count()
                };
                (text != **cell && self.knows(&text))
                    || known(";") + known(",") > 0
                    || known(" ") == 2
            };
            self.knows(cell)
                || sets::first_label(cell, self.separator).is_some_and(starts_with_labels)
        };
        cells.iter().filter(is_known).count() as f64 / cells.len().max(1) as f64
    }

    /// The id, name or code that is spelled most like `text`.
    pub(super) fn nearest(&self, text: &str) -> &str {
        let taxonomy = self.taxonomy();
        let end = |text: &str| {
            loose(text)
                .chars()
                .rev()
                .take(LONGEST_COMPARED)
                .collect::<String>()
        };
        let mut codes: Vec<_> = self.declared.codes.keys().map(String::as_str).collect();
        codes.sort_unstable();
        let spellings = (usize::from(taxonomy.has_virtual_root())..taxonomy.len())
            .flat_map(|node| [taxonomy.id(node), taxonomy.name(node)])
            .chain(codes);
        let wanted = end(text);
        spellings
            .min_by_key(|spelling| strsim::osa_distance(&wanted, &end(spelling)))
            .unwrap_or_default()
    }

    /// The node's path, to tell it from others of its name.
    pub(super) fn describe(&self, node: usize) -> String {
        let taxonomy = self.taxonomy();
        match taxonomy.parents(node).first() {
            Some(&parent) if !self.declared.has_path_ids => {
                format!("{} (under {})", taxonomy.id(node), taxonomy.name(parent))
            }
            _ => taxonomy.id(node).into(),
        }
    }
}

/// Those of `named` that are children of any of `uppers`; all three are sorted. It searches from
/// the smaller side, since one name may be under every parent and one parent above every name.
fn children_among(taxonomy: &Taxonomy, uppers: &[usize], named: &[usize]) -> Vec<usize> {
    let is_in = |nodes: &[usize], node: &usize| nodes.binary_search(node).is_ok();
    let children = || uppers.iter().flat_map(|&upper| taxonomy.children(upper));
    if uppers.len() < named.len() && children().nth(named.len()).is_none() {
        let found: BTreeSet<_> = children().filter(|child| is_in(named, child)).collect();
        return found.into_iter().copied().collect();
    }
    let is_below = |&node: &usize| {
        taxonomy
            .parents(node)
            .iter()
            .any(|parent| is_in(uppers, parent))
    };
    named.iter().copied().filter(is_below).collect()
}
