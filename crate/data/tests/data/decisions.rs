//! Every file ends as a reading, a question or a refusal, and no form is the fallback.

use serde_json::json;

use crate::support::{data, file, taxonomy};

fn lines(header: &str, row: impl Fn(usize) -> String) -> String {
    (0..24).fold(header.to_owned(), |text, number| text + &row(number) + "\n")
}

#[test]
fn what_is_no_taxonomy_is_refused_with_what_it_looks_like() {
    for (text, looks) in [
        (
            "n014 tench, Tinca tinca\nn015 goldfish, Carassius\nn016 white shark\n",
            "codes with titles",
        ),
        (
            "Some words about this.\n- one item\n- two items\nOther words are here.\n",
            "no hierarchy",
        ),
        (
            "def area(r):\n    if r < 0:\n        return fail(r)\n    return pi(r)\n",
            "program code",
        ),
        (
            "server {\n  listen 80;\n  location / {\n    root /srv;\n  }\n}\n",
            "program code",
        ),
        (
            "[core]\n  editor = vi\n  pager = less\n[user]\n  name = x\n",
            "settings",
        ),
        (
            "It was a dark night.\nThe rain fell in sheets.\nNobody came to the door.\n",
            "no hierarchy",
        ),
        ("http://example.org/a\nhttp://example.org/b\n", "plain list"),
        (
            "<catalog>\n  <book>\n    <title>x</title>\n  </book>\n</catalog>\n",
            "XML",
        ),
        (
            "<!DOCTYPE html>\n<html><body>Sign in</body></html>",
            "web page",
        ),
        (
            r#"{"host": "here", "user": "me", "mode": "fast"}"#,
            "names or settings",
        ),
        (
            r#"{"db": {"host": "here", "user": "me"}, "log": {"file": "x", "mode": "all"}}"#,
            "settings",
        ),
        (
            r#"{"@context": {}, "@graph": [{"@id": "a", "narrower": {"@id": "b"}}], "x": []}"#,
            "JSON-LD",
        ),
        (
            "@prefix f: <http://example.org/> .\nf:a f:knows f:b .\n",
            "no skos:Concept",
        ),
    ] {
        taxonomy(text).refused(looks);
        assert!(file(text).outcome().1.is_err(), "{text}");
    }
}

#[test]
fn an_edge_list_is_never_rows() {
    for text in [
        "source,target\n1,2\n1,3\n2,4\n2,5\n3,6\n3,7\n",
        "All goods,Home goods\nAll goods,Garden goods\nHome goods,Kitchen tools\nHome goods,Bed linen\nGarden goods,Lawn seed\n",
        "from,to,weight\na,b,0.5\na,c,0.25\nb,d,0.5\nb,e,0.75\n",
    ] {
        assert!(!file(text).read().imported.has_rows(), "{text}");
    }
}

#[test]
fn small_and_plain_rows_are_still_rows() {
    for text in [
        "x,label\n1,a\n2,b\n".into(),
        "1,a\n2,a\n3,b\n4,b\n".into(),
        "x,label\n1,2\n2,2\n3,1\n4,1\n".into(),
        "text,label\nrefund,refund\nmoney back please,refund\nwhere is it,delivery\nlate again,delivery\n".into(),
        lines("pid,name,category\n", |n| format!("{},thing {n} here,a > {}", 100 + 7 * (n % 12), n % 2)).lines().take(13).collect::<Vec<_>>().join("\n"),
        json!({ "name": "set", "examples": [{ "utterance": "a b", "kind": "x/y" }, { "utterance": "c d", "kind": "x/z" }, { "utterance": "e f", "kind": "x/z" }] }).to_string(),
        lines("colour,label\n", |n| format!("c{},k{}", n % 3, n % 2)),
        lines("text,parent,child\n", |n| format!("word{n} and more,p{},c{}", n % 2, n % 4)),
        lines("id,parent_id,body,label\n", |n| format!("{},{},reply number {n} here,k{}", n + 1, n / 2, n % 2)),
        lines("", |n| format!("{:>4}.5 {n}.25 k{}", n * n, n % 2)),
    ] {
        assert!(file(&text).read().imported.has_rows(), "{text}");
    }
}

#[test]
fn a_parent_column_must_mostly_name_ids() {
    let text = lines("id,parent_id,title,price,category\n", |n| {
        format!("{n},P{},thing {n} here,{n}.5,a > {}", n % 5, n % 2)
    });
    assert_eq!(file(text).read().leaves(), ["a > 0", "a > 1"]);
    assert_eq!(
        file("name,parent\ncat,pet\ndog,pet\ncow,farm\n")
            .read()
            .edges(),
        "farm-cow pet-cat pet-dog"
    );
}

#[test]
fn a_table_that_is_both_is_a_question_that_says_what_each_reading_gives() {
    let files = file(lines("id,parent,name,size,category\n", |n| {
        format!("{},{},n{n},{n}.5,k{}", n + 1, n.div_ceil(2), n % 2)
    }));
    let error = files.outcome().1.unwrap_err();
    let [rows, tree] = error.choices() else {
        panic!("{error}")
    };
    assert!(
        rows.meaning.contains("24 rows") && tree.meaning.contains("24 nodes with 12 leaves"),
        "{rows:?} {tree:?}"
    );
    assert!(
        files.choosing(rows).read().imported.has_rows()
            && !files.choosing(tree).read().imported.has_rows()
    );
}

#[test]
fn categories_without_a_header_are_not_levels() {
    let text = lines("", |n| {
        format!(
            "a{},b{},c{},d{},e{},k{}",
            n % 2,
            n % 3,
            n % 5,
            n % 7,
            n / 12,
            n % 4
        )
    });
    assert!(
        file(&text)
            .refused("could be in any")
            .contains(&"label=6".into())
    );
    taxonomy(text).refused("do not nest");
}

#[test]
fn a_notation_for_taxonomies_is_not_read_as_rows() {
    data("digraph { a -> b; a -> c }").refused("Graphviz graph, which holds a taxonomy");
    taxonomy("__label__a one two\n__label__b three\n").refused("holds data");
    taxonomy(r#"{"a": ["b"], "c": ["d"], "a": ["e"]}"#).refused("\"a\" comes twice");
}

#[test]
fn deep_paths_have_short_ids() {
    let path = |end: &str| format!("{}/{end}", vec!["a"; 5000].join("/"));
    let read = data(format!(
        "x,label\n1,{0}\n2,{1}\n3,{0}\n",
        path("b"),
        path("c")
    ))
    .with(json!({ "path_separator": "/" }))
    .native()
    .read();
    let taxonomy = read.taxonomy();
    assert!((0..taxonomy.len()).all(|node| taxonomy.id(node).len() < 300));
    assert_eq!(
        Vec::from_iter(read.labels().iter().map(|id| &id[id.len() - 1..])),
        ["b", "c", "b"]
    );
}

#[test]
fn a_list_beside_a_name_is_its_children_or_its_aliases() {
    let json = r#"[{"name": "Earth", "moons": ["Moon"]}, {"name": "Mars", "moons": ["Deimos", "Phobos"]}]"#;
    let yaml = "- name: Earth\n  moons: [Moon]\n- name: Mars\n  moons: [Deimos, Phobos]\n";
    let turned = r#"[{"moons": ["Moon"], "name": "Earth"}, {"moons": ["Deimos", "Phobos"], "name": "Mars"}]"#;
    for text in [json, yaml, turned] {
        for format in [json!(null), json!("json"), json!("parent-child")] {
            let read = taxonomy(text)
                .with(json!({ "taxonomy_format": format }))
                .read();
            assert_eq!(read.edges(), "Earth-Moon Mars-Deimos Mars-Phobos");
        }
    }
    let aliases = taxonomy(yaml.replace("moons", "keywords"));
    assert_eq!(aliases.refused("no hierarchy"), ["taxonomy_format=levels"]);
    let flat = aliases.with(json!({ "taxonomy_format": "levels" })).read();
    assert_eq!(flat.leaves(), ["Earth", "Mars"]);
}

#[test]
fn an_ncbi_dump_survives_a_spreadsheet() {
    let nodes = "1\t|\t1\t|\tno rank\t|\n2\t|\t1\t|\tgenus\t|\n3\t|\t1\t|\tgenus\t|\n";
    let names = "1\t|\tall\t|\t\t|\tsynonym\t|\n1\t|\troot\t|\t\t|\tscientific name\t|\n\
                 2\t|\tFelis\t|\t\t|\tscientific name\t|\n3\t|\tCanis\t|\t\t|\tscientific name\t|\n";
    for (mark, quote) in [("\t", ""), (",", ""), (";", ""), (",", "\""), ("\t", "\"")] {
        let saved = |text: &str| {
            let line = |line: &str| {
                format!(
                    "{quote}{}{quote}\n",
                    line.replace('\t', &format!("{quote}{mark}{quote}"))
                )
            };
            text.lines().map(line).collect::<String>()
        };
        let read = file(saved(nodes)).names(saved(names)).read();
        assert_eq!(read.edges(), "root-Canis root-Felis", "{mark}{quote}");
    }
}

#[test]
fn new_rows_are_told_from_labelled_ones_by_the_models_columns() {
    let lacks = |text: &str| {
        let (inputs, labels) = (["text".to_owned()], ["team".to_owned()]);
        nhsvm_data::lacks_labels(
            crate::support::source(text.as_bytes()),
            &inputs,
            &labels,
            &nhsvm_data::Limits::PAGE,
        )
    };
    assert!(lacks("id,text\nT-1,where is my parcel\nT-2,refund me\n"));
    assert!(lacks("Text,team\nwhere is my parcel,\nrefund me,\n"));
    assert!(lacks(
        "{\"text\":\"where is it\"}\n{\"text\":\"refund me\"}\n"
    ));
    assert!(!lacks(
        "text,team\nwhere is my parcel,post\nrefund me,money\n"
    ));
    assert!(!lacks(
        "text,label\nwhere is my parcel,post\nrefund me,money\n"
    ));
    assert!(!lacks(
        "text,where\nwhere is my parcel,a > post\nrefund me,b > money\n"
    ));
    assert!(!lacks("id,body\nT-1,where is my parcel\nT-2,refund me\n"));
    assert!(!lacks("post > letter\npost > box\n"));
}
