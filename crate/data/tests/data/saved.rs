//! Files as programs and people save them: each reads as the clean one, or says why not.

use encoding_rs::{WINDOWS_1251, WINDOWS_1252};
use serde_json::json;

use crate::support::data;

const CLEAN: &str =
    "size,price,label\n1.5,1200,Café > Crème\n2.25,30,Café > Thé\n-3,4.5,Pâté\n4,0.125,Pâté\n";

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

#[test]
fn each_way_of_saving_gives_the_clean_result() {
    let marked = format!("\u{feff}{CLEAN}");
    let each_line = |change: fn(&str) -> String| {
        CLEAN
            .lines()
            .map(|line| change(line) + "\n")
            .collect::<String>()
            .into()
    };
    let variants: [(&str, Vec<u8>); 24] = [
        ("byte-order mark", marked.clone().into()),
        ("UTF-16 LE", utf16(&marked, u16::to_le_bytes)),
        ("UTF-16 BE", utf16(&marked, u16::to_be_bytes)),
        ("UTF-16 without a mark", utf16(CLEAN, u16::to_le_bytes)),
        ("windows-1252", WINDOWS_1252.encode(CLEAN).0.into()),
        ("CRLF", CLEAN.replace('\n', "\r\n").into()),
        ("CR", CLEAN.replace('\n', "\r").into()),
        ("no last line end", CLEAN.trim_end().into()),
        (
            "decomposed accents",
            CLEAN
                .replacen('é', "e\u{301}", 1)
                .replacen('â', "a\u{302}", 1)
                .into(),
        ),
        ("no-break spaces", CLEAN.replace(' ', "\u{a0}").into()),
        (
            "semicolons and decimal commas",
            CLEAN
                .replace(',', ";")
                .replace('.', ",")
                .replace("1200", "1.200")
                .into(),
        ),
        (
            "a separator hint",
            format!("sep=|\n{}", CLEAN.replace(',', "|")).into(),
        ),
        (
            "thousands and currency",
            CLEAN.replace("1200", "\"$1,200.00\"").into(),
        ),
        ("typographic minus", CLEAN.replace('-', "−").into()),
        (
            "every field quoted",
            each_line(|line| format!("\"{}\"", line.replace(',', "\", \""))),
        ),
        (
            "stray spaces",
            each_line(|line| format!(" {} ", line.replace(',', " ,  "))),
        ),
        ("a trailing separator", each_line(|line| format!("{line},"))),
        ("title rows", format!("Prices, spring\n\n{CLEAN}").into()),
        (
            "padded title rows",
            format!("Prices,,\nExported,2024,\n,,\n{CLEAN}").into(),
        ),
        (
            "comments",
            format!("# from the till\n{CLEAN}# the end\n").into(),
        ),
        (
            "empty rows",
            CLEAN.replace("Thé\n", "Thé\n\n , ,\n  \n").into(),
        ),
        (
            "header case",
            CLEAN.replace("size,price,label", "SIZE,Price,Label").into(),
        ),
        (
            "a repeated header and a total",
            format!(
                "{}Total,1234.6,\n",
                CLEAN.replace("Thé\n", "Thé\nsize,price,label\n")
            )
            .into(),
        ),
        ("a Markdown fence", format!("```csv\n{CLEAN}```\n").into()),
    ];
    let clean = data(CLEAN).read();
    for (name, bytes) in variants {
        let read = data(&bytes)
            .outcome()
            .1
            .map(|_| data(&bytes).read())
            .unwrap_or_else(|error| panic!("{name}: {error}"));
        assert_eq!(
            (read.labels(), read.values()),
            (clean.labels(), clean.values()),
            "{name}"
        );
    }
}

#[test]
fn quotes_protect_separators_and_line_ends() {
    let read = data("x,label\n1,\"a, b > \"\"c\"\"\"\n2,\"d\ne\"\n3,5\" nails\n").read();
    assert_eq!(read.labels(), ["a, b > \"c\"", "d\ne", "5\" nails"]);
}

#[test]
fn an_uncertain_code_page_is_a_question() {
    let bytes = WINDOWS_1251
        .encode("x,label\n1,Животные > Кошка\n2,Животные > Собака\n")
        .0;
    assert_eq!(
        data(&bytes).refused("line 2: the file is not UTF-8")[0],
        "encoding=windows-1251"
    );
    assert_eq!(
        data(&bytes)
            .with(json!({ "encoding": "cp1251" }))
            .read()
            .labels()[0],
        "Животные > Кошка"
    );
    data([CLEAN.as_bytes(), b"5,6,P\xe2t\n"].concat())
        .refused("line 6: this line has a byte of another encoding");
}

#[test]
fn a_comma_that_could_be_either_mark_parts_thousands_unless_told() {
    let text = "x\tlabel\n1,250\ta\n3\tb\n";
    assert_eq!(
        data(text)
            .read()
            .noted("\"1,250\" was read as parting thousands")
            .values()[0],
        [1250.0]
    );
    assert_eq!(
        data(text)
            .with(json!({ "decimal": "comma" }))
            .read()
            .values()[0],
        [1.25]
    );
    assert_eq!(
        data(text)
            .with(json!({ "decimal": "point" }))
            .read()
            .values()[0],
        [1250.0]
    );
}

#[test]
fn other_kinds_of_file_are_named() {
    data(b"\x1f\x8b\x08\0").refused("gzip");
    data(b"\xd0\xcf\x11\xe0\xa1\xb1").refused("text,label");
    data(b"PK\x03\x04 and then nothing").refused("not a readable .xlsx workbook");
    data((0..=255).cycle().take(4000).collect::<Vec<u8>>()).refused("neither a text file");
}

#[test]
fn colour_codes_and_full_width_digits_are_read_through() {
    let read = data("x,label\n１２,\u{1b}[1;32mcat\u{1b}[0m\n3,dog\n").read();
    assert_eq!(read.labels(), ["cat", "dog"]);
    assert_eq!(read.values(), [[12.0], [3.0]]);
}

#[test]
fn categories_that_look_like_slips_of_the_hand_are_pointed_out() {
    data("colour,x,label\nred,1,a\nred.,2,b\nred,3,b\n")
        .read()
        .noted("slip: \"red.\"");
}
