//! Taxonomies in plain lines: the evidence for each form that they may have.

use super::codes::Listing;
use super::{Draft, children, edges, looks, outline, paths, table_forms, tabular};
use crate::common::Result;
use crate::common::text::numbered_lines;
use crate::reading::TaxonomyFormat;
use crate::reading::context::Context;
use crate::reading::evidence::Evidence;
use crate::reading::notes::Notes;
use crate::reading::table::{Table, delimited};

pub(super) struct Lines {
    /// Without comments.
    text: String,
    /// The lines cut into fields, if something parts them, with what cutting them had to say.
    table: Option<Result<(Table, Notes)>>,
    is_parted_by_spaces: bool,
}

impl Lines {
    pub(super) fn new(text: &str, is_alone: bool, context: &Context<'_>) -> Result<Self> {
        let (options, text) = (context.options, without_comments(text));
        let told = options
            .delimiter
            .as_deref()
            .filter(|_| is_alone)
            .map(|name| delimited::named(name, &text))
            .transpose()?;
        let delimiter = told
            .as_ref()
            .map(|told| told.0)
            .or_else(|| field_delimiter(&text, context));
        let fields = told.map_or(text.as_str().into(), |told| told.1);
        let cut = |delimiter| {
            let mut context = Context::new(options, context.limits);
            let grid = delimited::split(&fields, delimiter, context.limits)?;
            let mut table = Table::from_grid(
                grid,
                "",
                options.header.filter(|_| is_alone),
                &Default::default(),
                &mut context,
            )?;
            table.is_parted_by_spaces = delimiter == delimited::SPACES;
            Ok((table, context.notes))
        };
        Ok(Self {
            table: delimiter.map(cut),
            is_parted_by_spaces: delimiter == Some(delimited::SPACES),
            text,
        })
    }

    fn lines(&self) -> impl Iterator<Item = &str> + Clone {
        numbered_lines(&self.text).map(|(_, line)| line.trim())
    }

    /// The lines within a quoted cell may be indented, and are no outline.
    fn has_cells_of_several_lines(&self) -> bool {
        let Some(Ok((table, _))) = &self.table else {
            return false;
        };
        !self.is_parted_by_spaces
            && table.is_regular()
            && (0..table.len()).any(|row| table.filled(row).any(|cell| cell.contains('\n')))
    }

    fn pairs(&self, context: &Context<'_>) -> Option<Vec<edges::Pair<'_>>> {
        let arrows = edges::arrows(&self.text).filter(|_| context.options.path_separator.is_none());
        arrows.or_else(|| edges::colons(&self.text))
    }

    pub(super) fn forms(&self, context: &Context<'_>) -> Vec<(TaxonomyFormat, Evidence)> {
        if edges::is_keyed(&self.text) {
            return vec![(TaxonomyFormat::ParentChild, Evidence::Declared)];
        }
        let mut forms = Vec::new();
        let as_outline =
            outline::evidence(&self.text).filter(|_| !self.has_cells_of_several_lines());
        forms.extend(as_outline.map(|evidence| (TaxonomyFormat::Outline, evidence)));
        forms.extend(
            Listing::of_lines(&self.text)
                .map(|listing| (TaxonomyFormat::Codes, listing.evidence())),
        );
        // Spaces also part the words of names, so they part fields only if nothing else explains the lines.
        let is_explained = forms.iter().any(|form| form.1 == Evidence::Shown);
        let is_indented = forms.iter().any(|form| form.0 == TaxonomyFormat::Outline);
        match (self.pairs(context), &self.table) {
            (Some(pairs), _) => forms.extend(
                edges::directions(&pairs)
                    .into_iter()
                    .map(|format| (format, Evidence::Shown)),
            ),
            (None, Some(_)) if self.is_parted_by_spaces && is_explained => {}
            (None, Some(Ok((table, _)))) => {
                let is_names =
                    looks::unlike_names((0..table.len()).flat_map(|row| table.filled(row)))
                        .is_none()
                        && !(self.is_parted_by_spaces && looks::is_syntax_or_prose(self.lines()));
                // In a list of codes with titles, a comma is part of a title.
                let has_titles = !self.is_parted_by_spaces
                    && !children::has_colons(table)
                    && forms.iter().any(|form| form.0 == TaxonomyFormat::Codes);
                let weigh = |(format, evidence)| match evidence {
                    Evidence::Possible if has_titles => (format, Evidence::Doubtful),
                    Evidence::Declared if self.is_parted_by_spaces && !table.is_regular() => {
                        (format, Evidence::Doubtful)
                    }
                    Evidence::Declared if !is_indented => (format, evidence),
                    Evidence::Shown if is_names || !self.is_parted_by_spaces => (format, evidence),
                    _ if is_names => (format, evidence.min(Evidence::Possible)),
                    _ => (format, Evidence::Doubtful),
                };
                forms.extend(table_forms::forms(table, context).into_iter().map(weigh));
                let has_paths = forms.iter().any(|form| form.0 == TaxonomyFormat::Paths);
                if !has_paths
                    && !table.has_header
                    && !self.is_parted_by_spaces
                    && has_weak_paths(&self.text, context)
                {
                    forms.push((TaxonomyFormat::Paths, Evidence::Possible));
                }
            }
            // Its reader will say why the fields cannot be cut.
            (None, Some(Err(_))) => forms.push((TaxonomyFormat::Levels, Evidence::Possible)),
            (None, None) => forms.push((
                TaxonomyFormat::Paths,
                paths::evidence_of_lines(&self.text, context).min(Evidence::Possible),
            )),
        }
        forms
    }

    /// The first line's number and text, and what the lines look like.
    pub(super) fn first_line(&self) -> (usize, String, &'static str) {
        let (number, line) = numbered_lines(&self.text).next().unwrap_or((1, ""));
        let looks = match looks::unlike_names(self.lines()) {
            Some(looks) => looks,
            None if Listing::of_lines(&self.text).is_some() => {
                "the lines are codes with titles, but no code is the parent of another"
            }
            None if self.table.is_some() && !self.is_parted_by_spaces => table_forms::LOOKS,
            None => "the lines look like a plain list",
        };
        (number, line.trim().into(), looks)
    }

    pub(super) fn read(
        &self,
        format: TaxonomyFormat,
        draft: &mut Draft,
        context: &mut Context<'_>,
    ) -> Result<()> {
        let is_edges = matches!(
            format,
            TaxonomyFormat::ParentChild | TaxonomyFormat::ChildParent
        );
        if format == TaxonomyFormat::Outline {
            return outline::read(&self.text, draft, context);
        }
        if format == TaxonomyFormat::Codes
            && let Some(listing) = Listing::of_lines(&self.text)
        {
            return listing.read(draft, context);
        }
        if is_edges && edges::is_keyed(&self.text) {
            return edges::read_keyed(&self.text, draft, context);
        }
        if is_edges && let Some(pairs) = self.pairs(context) {
            edges::note_direction(format, context);
            return edges::read(&pairs, format, draft, context);
        }
        match &self.table {
            Some(cut)
                if !(format == TaxonomyFormat::Paths
                    && self.is_parted_by_spaces
                    && context.options.taxonomy_format.is_some()) =>
            {
                let (table, notes) = cut.as_ref().map_err(Clone::clone)?;
                context.notes.0.extend(notes.0.iter().cloned());
                tabular::read(table, format, draft, context)
            }
            _ => paths::read_lines(&self.text, draft, context),
        }
    }
}

/// Blanks the lines that start with `#` or `//`, unless they are a Markdown outline or a header.
fn without_comments(text: &str) -> String {
    let is_headings =
        numbered_lines(text).all(|(_, line)| line.starts_with('#')) && text.contains("\n## ");
    // "#" may head a table's first column.
    let is_header = |line: &str| {
        let parts = |line: &str| {
            line[1..]
                .chars()
                .next()
                .filter(|mark| [',', ';', '\t'].contains(mark))
        };
        let last = text.trim_end().lines().next_back().unwrap_or_default();
        parts(line).is_some_and(|mark| {
            last.matches(mark).count() >= line.matches(mark).count() && !last.starts_with(mark)
        })
    };
    let is_comment = |line: &str| {
        line.starts_with("//") || (line.starts_with('#') && !is_headings && !is_header(line))
    };
    text.lines()
        .flat_map(|line| {
            [
                if is_comment(line.trim_start()) {
                    ""
                } else {
                    line
                },
                "\n",
            ]
        })
        .collect()
}

/// Whether the lines could be paths, parted by a mark that names have too.
fn has_weak_paths(text: &str, context: &Context<'_>) -> bool {
    paths::evidence_of_lines(text, context) == Evidence::Possible
}

/// What parts the lines into fields, or nothing if each line is one path or name.
fn field_delimiter(text: &str, context: &Context<'_>) -> Option<char> {
    let lines = || numbered_lines(text).map(|(_, line)| line.trim());
    let sample = |delimiter| {
        Table::from_grid(
            delimited::sample(text, delimiter),
            "",
            None,
            &Default::default(),
            &mut Context::new(context.options, context.limits),
        )
        .ok()
    };
    let sniffed = delimited::sniff(text);
    let needs_fields = context
        .options
        .taxonomy_format
        .is_some_and(|format| !matches!(format, TaxonomyFormat::Paths | TaxonomyFormat::Outline));
    if needs_fields {
        return Some(sniffed.map_or(delimited::SPACES, |(mark, _)| mark));
    }
    let separator = paths::chosen_separator(context.options, lines());
    if let Some((mark, share)) = sniffed
        .filter(|(mark, _)| context.options.path_separator.as_deref() != Some(&mark.to_string()))
    {
        let has_paths = separator.is_some_and(|separator| !separator.starts_with(mark));
        // Names in paths have commas too, but then no column is an id and no header names one.
        let is_table = |table: Table| {
            table.has_header
                || tabular::edge_columns(&table).is_some()
                || Listing::of_table(&table)
                    .is_some_and(|listing| listing.evidence() == Evidence::Shown)
                || (share > 0.9
                    && (0..table.width().min(4))
                        .any(|column| table.distinct(column).len() == table.len())
                    && tabular::path_column(&table, context).is_some())
        };
        let is_rival = context.options.taxonomy_format.is_none()
            && has_weak_paths(text, context)
            && lines().all(|line| line.contains(mark));
        if !has_paths || is_rival || mark == '\t' || sample(mark).is_some_and(is_table) {
            return Some(mark);
        }
    }
    if sample('\t').is_some_and(|table| table.has_header)
        && lines().next().is_some_and(|first| !first.contains(' '))
    {
        return Some('\t');
    }
    let words = sample(delimited::SPACES)?;
    let is_parted = lines().filter(|line| line.contains(' ')).count() * 2 > lines().count();
    let is_codes = words.width() > 1 && is_parted && separator.is_none();
    (paths::clear_separator(lines()).is_none()
        && (is_codes || tabular::edge_columns(&words).is_some()))
    .then_some(delimited::SPACES)
}
