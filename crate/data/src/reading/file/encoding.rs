//! Which encoding a file without a byte-order mark is in.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, ISO_2022_JP, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::common::{Error, ErrorKind, Result, excerpt, quoted};
use crate::reading::context::Context;

pub(crate) const NOT_TEXT: &str =
    "this is neither a text file nor an .xlsx workbook nor Parquet; save the table as CSV";
const COMMON_CODE_PAGES: [&str; 8] = [
    "windows-1252",
    "windows-1250",
    "windows-1251",
    "gbk",
    "shift_jis",
    "euc-jp",
    "euc-kr",
    "big5",
];
/// Enough for a sound guess, and it keeps the guess quick.
const SAMPLE_BYTES: usize = 200_000;

pub(crate) fn line_after(before: &[u8]) -> usize {
    let ends = |mark| before.iter().filter(|&&byte| byte == mark).count();
    ends(b'\n').max(ends(b'\r')) + 1
}

/// The encoding by its name on the web, or by what Python, Java, iconv or Windows call it.
fn by_name(name: &str) -> Option<&'static Encoding> {
    let key = name.to_ascii_lowercase().replace(['-', '_', ' '], "");
    let number = ["windows", "win", "cp", "ms", "ibm"]
        .iter()
        .find_map(|word| key.strip_prefix(word))
        .unwrap_or(&key);
    let label = match number {
        "utf8sig" | "utf8bom" | "65001" => "utf-8".into(),
        "utf16" | "utf16le" | "1200" => "utf-16le".into(),
        "utf16be" | "1201" => "utf-16be".into(),
        "932" | "shiftjis" | "31j" => "shift_jis".into(),
        "936" | "euccn" => "gbk".into(),
        "949" | "uhc" | "euckr" => "euc-kr".into(),
        "950" | "big5hkscs" => "big5".into(),
        "eucjp" => "euc-jp".into(),
        "iso2022jp" | "jis" => "iso-2022-jp".into(),
        "ansi" => "windows-1252".into(),
        "macroman" => "macintosh".into(),
        "maccyrillic" => "x-mac-cyrillic".into(),
        "koi8r" | "koi8u" => format!("koi8-{}", &number[4..]),
        "latin9" => "iso-8859-15".into(),
        "tis620" => "windows-874".into(),
        _ if number == "874" || number.starts_with("125") => format!("windows-{number}"),
        _ => key.clone(),
    };
    [name, &label]
        .iter()
        .find_map(|label| Encoding::for_label_no_replacement(label.as_bytes()))
}

/// The encoding that an XML file declares.
fn declared(bytes: &[u8]) -> Option<&'static Encoding> {
    let start = String::from_utf8_lossy(&bytes[..bytes.len().min(100)]);
    let (_, rest) = start.strip_prefix("<?xml")?.split_once("encoding=")?;
    by_name(rest.split(['"', '\'']).nth(1)?).filter(|&encoding| encoding != UTF_8)
}

pub(crate) fn unmarked_encoding(
    bytes: &[u8],
    context: &mut Context<'_>,
) -> Result<&'static Encoding> {
    let named = context.options.encoding.as_deref().map(|name| {
        by_name(name).ok_or_else(|| {
            ErrorKind::Setting.because(format!(
                "{} is not a known encoding; try a name such as windows-1252",
                quoted(name)
            ))
        })
    });
    let named = named.transpose()?;
    let start = &bytes[..bytes.len().min(2000)];
    let zeros = |offset| {
        start
            .iter()
            .skip(offset)
            .step_by(2)
            .filter(|&&byte| byte == 0)
            .count()
    };
    match (zeros(0), zeros(1)) {
        (even, odd) if odd > start.len() / 4 && even < odd / 8 + 1 => return Ok(UTF_16LE),
        (even, odd) if even > start.len() / 4 && odd < even / 8 + 1 => return Ok(UTF_16BE),
        _ => {}
    }
    match (str::from_utf8(bytes), named.or_else(|| declared(bytes))) {
        // This one has only ASCII bytes, and escapes between them.
        (Ok(text), _) if text.is_ascii() && text.contains("\u{1b}$B") => Ok(ISO_2022_JP),
        (Ok(text), Some(named)) if text.contains('\0') && [UTF_16LE, UTF_16BE].contains(&named) => {
            Ok(named)
        }
        (Ok(_), _) => Ok(UTF_8),
        (_, Some(named)) => Ok(named),
        _ if start
            .iter()
            .filter(|byte| byte.is_ascii_control() && !byte.is_ascii_whitespace())
            .count()
            > 4 + start.len() / 50 =>
        {
            Err(Error::not_rows(NOT_TEXT))
        }
        (Err(invalid), None) => code_page(bytes, invalid.valid_up_to(), context),
    }
}

/// Western European text is read with a note. Any other code page is the user's to confirm,
/// since a wrong one reads without fault and garbles the names.
fn code_page(
    bytes: &[u8],
    first_invalid: usize,
    context: &mut Context<'_>,
) -> Result<&'static Encoding> {
    let line = line_after(&bytes[..first_invalid]);
    let (composed, stray) = bytes
        .utf8_chunks()
        .fold((0, 0), |(composed, stray), chunk| {
            (
                composed
                    + chunk
                        .valid()
                        .chars()
                        .filter(|letter| !letter.is_ascii())
                        .count(),
                stray + chunk.invalid().len(),
            )
        });
    let start = first_invalid.saturating_sub(20);
    let start = bytes[start..first_invalid]
        .iter()
        .rposition(|byte| matches!(byte, b'\n' | b'\r'))
        .map_or(start, |end| start + end + 1);
    let sample = &bytes[start..bytes.len().min(start + SAMPLE_BYTES)];
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(sample, start + sample.len() == bytes.len());
    let guess = detector.guess(None, Utf8Detection::Deny);
    let reading = |encoding: &'static Encoding| {
        let text = encoding
            .decode_without_bom_handling(&sample[..sample.len().min(200)])
            .0;
        excerpt(text.split(['\n', '\r']).next().unwrap_or_default(), 40)
    };
    // Western words have an accent here and there. Other scripts take several bytes in a row, or
    // bytes that windows-1252 has for no letter.
    let runs = || sample.split(u8::is_ascii).filter(|run| !run.is_empty());
    let is_odd = |run: &&[u8]| {
        run.len() > 1 || matches!(run[0], 0x81..=0x83 | 0x86..=0x89 | 0x8d | 0x8f | 0x90 | 0x9d)
    };
    let is_accents = |run: &[u8]| {
        sample[..run.as_ptr().addr() - sample.as_ptr().addr()]
            .last()
            .is_some_and(u8::is_ascii_lowercase)
            && run.len() < 4
    };
    let has_foreign_words = runs().any(|run| run.len() >= 4)
        || 2 * runs().filter(|run| is_odd(run) && !is_accents(run)).count() > runs().count();
    // Two bytes of an East Asian code page are often valid UTF-8 by chance.
    let is_mostly_utf8 = composed >= stray;
    if guess == WINDOWS_1252 && !has_foreign_words && !is_mostly_utf8 {
        let note = format!(
            "The file is not UTF-8, so it was read as windows-1252: line {line} has \"{}\".",
            reading(guess)
        );
        context.notes.decided("encoding", note);
        return Ok(guess);
    }
    let others = COMMON_CODE_PAGES
        .iter()
        .filter_map(|name| by_name(name))
        .filter(|&other| other != guess);
    let reads = |encoding: &&'static Encoding| {
        (!is_mostly_utf8 || !encoding.is_single_byte())
            && !encoding.decode_without_bom_handling(bytes).1
    };
    let error = Error::new(match is_mostly_utf8 {
        true => "this line has a byte of another encoding, in a file that seems otherwise to be UTF-8; retype that letter",
        false => "the file is not UTF-8, and its encoding is uncertain; choose the one that reads well",
    })
    .at(line);
    Err([guess]
        .into_iter()
        .chain(others)
        .filter(reads)
        .fold(error, |error, encoding| {
            error.offer(
                "encoding",
                encoding.name().to_lowercase(),
                reading(encoding),
            )
        }))
}
