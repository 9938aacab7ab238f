//! What is checked and said after reading, and the kinds of fault that tests/faults has a sample of.

use nhsvm_data::Role::{Category, Feature, Ignore, Label, Text};
use nhsvm_data::{ErrorKind, Estimator, Limits};
use serde_json::json;

use crate::support::{data, file, gzip, source, taxonomy};

fn table(header: &str, rows: usize, row: impl Fn(usize) -> String) -> String {
    (0..rows).fold(header.to_owned(), |text, n| text + &row(n) + "\n")
}

#[test]
fn the_reading_is_said_and_its_flags_give_it_again() {
    let files = file(table("id,text,size,label\n", 24, |n| {
        format!(
            "{n},word{n} and more,{n}.5,{}_{}",
            ["alarm", "music"][n % 2],
            ["set", "stop"][n / 2 % 2]
        )
    }));
    let read = files.read();
    let summary = read.report.summary.as_ref().unwrap();
    assert_eq!(
        summary.sentence,
        "Predict \"label\" (4 classes) from the text in \"text\" and the numbers in \"size\", with 24 rows to learn from."
    );
    assert_eq!(summary.examples[0], ["word0 and more", "alarm_set"]);
    let pinned = summary
        .settled
        .iter()
        .map(|(option, value)| (option.clone(), json!([value])))
        .collect();
    assert_eq!(files.clone().with(pinned).read().roles(), read.roles());
    assert_eq!(
        files.choosing(&summary.alternatives[0]).read().leaves()[0],
        "alarm > set"
    );
}

#[test]
fn classes_of_one_row_each_are_a_question() {
    let text = table("Category,Subcategory,size\n", 60, |n| {
        format!("k{},thing{n},{n}.5", n % 2)
    });
    assert_eq!(
        data(text).refused("turns 2 classes into 60")[0],
        "label=Category"
    );
}

#[test]
fn a_taxonomy_of_sentences_is_a_question() {
    let text = table("", 30, |n| format!("topic{} > what is thing {n}?", n % 3));
    assert_eq!(
        taxonomy(text).refused("its leaves are sentences"),
        ["taxonomy_format=paths", "holds=rows"]
    );
}

#[test]
fn rows_that_could_pass_for_a_taxonomy_are_a_question_that_leads_to_them() {
    let films = file(table("", 30, |n| {
        format!(
            "{}::Film {n} (1995)::{}",
            n + 1,
            ["Drama|War", "Comedy", "Drama"][n % 3]
        )
    }));
    assert!(films.refused("plain list").contains(&"delimiter=::".into()));
    let chains = table("", 30, |n| format!("{n} > Film {n} > Drama"));
    assert_eq!(
        taxonomy(chains).refused("as many top nodes as leaves")[1],
        "holds=rows"
    );
    assert_eq!(
        films.with(json!({ "delimiter": "::" })).read().leaves(),
        ["Comedy", "Drama", "War"]
    );
    let posts = file(table("", 30, |n| {
        format!(
            "is this the post with the number {n}?\t{}\ted{n}x",
            ["4,27", "4", "27"][n % 3]
        )
    }));
    assert_eq!(posts.refused("top nodes are sentences")[1], "holds=rows");
    assert_eq!(
        posts
            .with(json!({ "holds": "rows" }))
            .refused("no column looks like")[0],
        "label=2"
    );
}

#[test]
fn lists_of_flags_mark_labels_by_place_however_they_are_printed() {
    for cells in [
        ["[1, 0, 1]", "[0, 1, 0]"],
        ["[1 0 1]", "[0 1 0]"],
        ["[1. 0. 1.]", "[0. 1. 0.]"],
        ["[True, False, True]", "[False, True, False]"],
        [
            "[np.int64(1), np.int64(0), np.int64(1)]",
            "[np.int64(0), np.int64(1), np.int64(0)]",
        ],
    ] {
        let text = table("x,labels\n", 4, |n| format!("{n}.5,\"{}\"", cells[n % 2]));
        assert_eq!(data(text).read().labels()[..2], ["0|2", "1"], "{cells:?}");
    }
    let ids =
        "{\"x\":1.5,\"labels\":[0,1]}\n{\"x\":2.5,\"labels\":[1]}\n{\"x\":2.5,\"labels\":[2,0]}\n";
    assert_eq!(data(ids).read().labels(), ["0|1", "1", "0|2"]);
}

#[test]
fn an_object_in_a_list_is_one_label() {
    let row = |n: usize| {
        json!({ "text": format!("word{n}"), "tags": [{ "id": n % 2, "name": format!("k{}", n % 2) }] }).to_string()
    };
    assert_eq!(file(table("", 4, row)).read().leaves(), ["k0", "k1"]);
}

#[test]
fn a_field_of_several_lines_is_no_stray_quote() {
    let text = "text,label\n\"one, two\nthree\",a\nfour,b\nfive,a\n";
    assert_eq!(data(text).read().labels(), ["a", "b", "a"]);
    let stray = "text,label\n\"one,a\ntwo,b\nsix 3\",a\nfour,b\nfive,a\n";
    assert_eq!(data(stray).read().noted("quotation mark").labels().len(), 5);
}

#[test]
fn a_models_guess_and_marked_spans_are_no_inputs() {
    let row = |n: usize| {
        json!({ "text": format!("word{n}"), "label": format!("k{}", n % 2), "predicted_label": format!("k{}", n % 3), "spans": [{ "start": n }], "lang": format!("l{}", n % 5) }).to_string()
    };
    assert_eq!(
        data(table("", 12, row)).read().roles(),
        [Text, Label, Ignore, Ignore, Category]
    );
}

#[test]
fn documents_of_yaml_make_one_taxonomy_or_one_table() {
    assert_eq!(
        file("pet: [cat, dog]\n---\ncat: [tabby]\n").read().edges(),
        "cat-tabby pet-cat pet-dog"
    );
    assert_eq!(
        file("---\ntext: a b\nlabel: x\n---\nlabel: y\ntext: c d\n---\n")
            .read()
            .labels(),
        ["x", "y"]
    );
}

#[test]
fn a_title_that_goes_on_below_its_code_is_one_title() {
    let text = "A list\n\n1 Birds\n1.1 Birds that\n      cannot fly\n1.2 Songbirds\n2 Fish\n2.1 Sharks\n2.2 Rays\n";
    assert!(
        file(text)
            .read()
            .edges()
            .starts_with("Birds-Birds that cannot fly")
    );
}

#[test]
fn ids_are_never_taken_for_a_text_that_had_no_heading() {
    let rows = data(table("", 24, |n| {
        format!("{} thing number {n},k{}", ["red", "blue"][n % 2], n % 2)
    }))
    .read();
    let classifier = Estimator::default().fit(&rows.prepared()).unwrap();
    for header in ["id,text\n", "ref,body\n"] {
        let new = table(header, 12, |n| {
            format!(
                "t-{n},{}",
                if n == 0 {
                    "k0".into()
                } else {
                    format!("a blue thing {n}")
                }
            )
        });
        let rows = classifier
            .predict_file(source(new.as_bytes()), &Default::default(), &Limits::PAGE)
            .unwrap();
        assert!(
            header.contains(&format!(",{}", rows.sources[0])) && rows.is_known[1],
            "{header}"
        );
    }
}

#[test]
fn what_is_too_large_or_too_deep_is_refused_as_that() {
    let kind = |bytes: &[u8]| file(bytes).outcome().1.unwrap_err().kind();
    assert_eq!(
        kind(&gzip(&vec![b'a'; 1_000_000]).repeat(101)),
        ErrorKind::TooLarge
    );
    let rdf = "<rdf:RDF xmlns:rdf=\"http://www.w3.org/1999/02/22-rdf-syntax-ns#\">";
    let turtle = "@prefix : <http://example.org/> .\n:a :b ";
    for text in [
        format!("a: {}{}", "[".repeat(100_000), "]".repeat(100_000)),
        format!("{}a: b\n", "- ".repeat(100_000)),
        format!("{rdf}{}", "<rdf:Description><rdf:value>".repeat(50_000)),
    ] {
        file(&text).refused("nested more than");
    }
    // Turtle's parser takes any depth in its stride.
    file(format!(
        "{turtle}{}:c{} .",
        "[ :b ".repeat(100_000),
        " ]".repeat(100_000)
    ))
    .refused("no skos:Concept");
}

#[test]
fn remarks_beside_a_list_of_nodes_are_no_nodes() {
    let nodes = json!([{ "name": "tool", "children": [{ "name": "saw" }, { "name": "drill" }] }, { "name": "nail" }]);
    let plain = file(nodes.to_string()).read();
    for document in [
        json!({ "metadata": { "release_date": "2021-03-29" }, "content": nodes }),
        json!({ "version": 3, "updated": "2021-03-29", "topics": nodes }),
    ] {
        assert_eq!(file(document.to_string()).read().leaves(), plain.leaves());
    }
}

#[test]
fn codes_with_measurements_are_offered_as_a_taxonomy() {
    let text = table(
        "atc_code,atc_name,dose,most,unit,route\nA,All,,,,\n",
        40,
        |n| match n % 10 {
            0 => format!("A0{},Group number {n},,,,", n / 10),
            k => format!(
                "A0{}B0{k},Drug number {n},{n}.5,{k}.25,{},{}",
                n / 10,
                ["g", "mg"][n % 2],
                ["O", "P"][n / 2 % 2]
            ),
        },
    );
    let offers = file(text).refused("the label could be in any");
    assert_eq!(offers.last().unwrap(), "taxonomy_format=codes");
}

#[test]
fn addresses_in_angle_brackets_are_no_paths() {
    let text = table("", 40, |n| {
        format!(
            "The title of book number {n}\t<http://a.example/p{}> <http://a.example/q{n}>",
            n % 7
        )
    });
    assert_eq!(file(text).read().roles(), [Text, Label]);
}

#[test]
fn a_master_category_is_the_level_above_a_subcategory() {
    let text = table("gender,masterCategory,subCategory,name\n", 40, |n| {
        format!(
            "{},top {},low {},thing number {n} in blue",
            ["Men", "Women"][n / 4 % 2],
            n % 2,
            n % 4
        )
    });
    assert_eq!(file(text).read().roles(), [Category, Label, Label, Text]);
}

#[test]
fn two_dashes_part_a_path_and_the_row_names_of_r_are_ids() {
    let text = table("rownames,size,label\n", 24, |n| {
        format!("{},{n}.5,{}", 1 + n * n, ["A--x", "A--y", "B--z"][n % 3])
    });
    let read = file(text).read();
    assert_eq!(read.leaves(), ["A > x", "A > y", "B > z"]);
    assert_eq!(read.roles()[0], Ignore);
}

#[test]
fn the_last_attribute_of_an_arff_file_is_offered_first() {
    let header = "@relation cars\n@attribute make {a,b}\n@attribute doors {two,four}\n@attribute price numeric\n@attribute risk {-1,0,1}\n@data\n";
    let text = table(header, 24, |n| {
        format!(
            "{},{},{n}.5,{}",
            ["a", "b"][n % 2],
            ["two", "four"][n / 2 % 2],
            n as i32 % 3 - 1
        )
    });
    assert_eq!(
        file(text).refused("the label could be in any")[0],
        "label=risk"
    );
}

#[test]
fn a_finer_column_whose_heading_hints_at_a_level_is_a_question() {
    for (header, first) in [
        ("Sector,Sub-Industry", "label=Sector,Sub-Industry"),
        ("label_1_en,label_2_en", "label=label_1_en,label_2_en"),
    ] {
        let text = table(&format!("{header},size\n"), 40, |n| {
            format!("trade {},makers of thing number {},{n}.5", n % 4, n % 36)
        });
        assert_eq!(file(text).refused("could be a level below")[0], first);
    }
}

#[test]
fn levels_above_those_that_are_headed_are_not_lost() {
    let text = table("Trade,Product,Type,Sub-Type,Remark\n", 16, |n| {
        format!(
            "trade{},item{},type{},sub{},same",
            n / 8,
            n / 4,
            n / 2 % 2,
            n % 2
        )
    });
    let read = taxonomy(text)
        .read()
        .noted("Left out 1 column beside the levels: \"Remark\"");
    assert_eq!(read.leaves().len(), 16);
    assert_eq!(read.leaves()[0], "trade0 > item0 > type0 > sub0");
}

#[test]
fn a_few_broader_links_do_not_hide_an_ontology() {
    let head = "@prefix : <http://example.org/> .
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
@prefix skos: <http://www.w3.org/2004/02/skos/core#> .
:inch skos:broader :length .\n";
    let text = table(head, 6, |n| format!(":pump{n} rdfs:subClassOf :pump ."));
    let read = taxonomy(text)
        .read()
        .noted("Skipped 1 link by skos:broader");
    assert_eq!(read.leaves().len(), 6);
}

#[test]
fn records_of_which_a_few_list_variants_are_rows() {
    let record = |n: usize| {
        let mut record = json!({ "label": format!("sign number {n}"), "group": n % 3 });
        if n.is_multiple_of(10) {
            record["skins"] = json!([{ "label": "pale" }, { "label": "dark" }]);
        }
        record
    };
    let files = file(json!(Vec::from_iter((0..60).map(record))).to_string());
    assert_eq!(
        files.refused("have a single row"),
        ["label=group", "label=label"]
    );
}

#[test]
fn a_question_offers_the_headed_levels_and_an_outcome() {
    let birds = table("name,bird_order,bird_family,status\n", 48, |n| {
        format!(
            "the bird {n},order{},family{},{}",
            n % 2,
            n % 6,
            ["LC", "VU"][n / 24]
        )
    });
    assert_eq!(
        data(birds).refused("could be in any")[0],
        "label=bird_order,bird_family"
    );
    let people = table("age,survived,sex,port\n", 48, |n| {
        format!(
            "{n}.5,{},{},{}",
            n / 5 % 2,
            ["f", "m"][n % 2],
            ["C", "Q", "S"][n % 3]
        )
    });
    assert!(
        data(people)
            .refused("could be in any")
            .contains(&"label=survived".into())
    );
}

#[test]
fn a_column_that_mostly_repeats_the_label_is_named() {
    let text = table("Source ID v2,medium,size,label\n", 60, |n| {
        let [label, other] = [n, n + 1].map(|n| ["air", "soil", "water"][n % 3]);
        format!(
            "{},{},{n}.5,{label}",
            7 * n,
            if n % 5 == 0 { other } else { label }
        )
    });
    let read = data(text)
        .read()
        .noted("\"medium\" repeats the label's own words");
    assert_eq!(read.roles()[0], Ignore);
}

#[test]
fn one_phrase_among_numbers_is_a_gap_however_common() {
    let text = table("rating,label\n", 100, |n| match n % 5 {
        0 | 1 => format!("{}.{},{}", n % 4, n % 10, ["a", "b"][n % 2]),
        _ => format!("No rating available,{}", ["a", "b"][n % 2]),
    });
    data(text).read().noted("as a missing number in 60 cells");
}

#[test]
fn yaml_records_with_folded_titles_are_no_outline() {
    let text = table("id: '1'\ntitle:\n  cs: Vědy\n  en: Sciences\n", 8, |n| {
        let title = if n == 3 {
            "Atomic and\n    chemical physics".into()
        } else {
            format!("Field {n}")
        };
        format!("---\nhierarchy:\n  parent: '1'\nid: '1{n}'\ntitle:\n  cs: Obor {n}\n  en: {title}")
    });
    let read = file(text).read();
    assert_eq!(read.leaves().len(), 8);
    let tree = read.taxonomy();
    assert_eq!(
        tree.name(tree.find("13").unwrap()),
        "Atomic and chemical physics"
    );
}

#[test]
fn plural_headings_are_levels_too() {
    let text = table("group,subgroups,text,tags\n", 24, |n| {
        format!("g{},s{},some words {n},\"a{n}, b{n}\"", n % 2, n % 6)
    });
    assert_eq!(data(text).read().roles()[..2], [Label, Label]);
}

#[test]
fn a_feature_that_nests_above_the_class_of_an_arff_file_is_no_question() {
    let head = "@relation plants\n@attribute size numeric\n@attribute roots {norm,rotted}\n@attribute class {c0,c1,c2,c3}\n@data\n";
    let text = table(head, 40, |n| {
        format!("{n}.5,{},c{}", ["norm", "rotted"][n % 2], n % 4)
    });
    assert_eq!(data(text).read().roles()[1..], [Category, Label]);
}

#[test]
fn the_depths_of_listed_nodes_are_not_taken_for_labels() {
    let text = table("Level,Description,Remark\n", 30, |n| {
        format!(
            "{},Making of thing {n},\"It includes\n  part {n}\"",
            [1, 2, 3, 3, 2][n % 5]
        )
    });
    assert_eq!(
        file(text).refused("rows of data, or a taxonomy"),
        ["holds=rows", "holds=taxonomy"]
    );
}

#[test]
fn codes_may_end_in_a_zero_or_a_letter() {
    let codes =
        Vec::from_iter("01 01.1 01.11 01.11Z 01.12 01.12Z 02 02.0 02.01 02.01A 02.01B".split(' '));
    let text = table("id,name\n", codes.len(), |n| {
        format!("{},Trade {}", codes[n], "x".repeat(n + 1))
    });
    assert_eq!(
        file(text).read().leaves(),
        ["01.11Z", "01.12Z", "02.01A", "02.01B"]
    );
}

#[test]
fn a_parent_column_is_known_by_one_word_and_its_cells() {
    let text = table("id,name,kind,parent_id:id\nn0,Top,view,\n", 30, |n| {
        format!(
            "n{},Making of thing {n},{},n{}",
            n + 1,
            ["view", "normal"][usize::from(n > 8)],
            n / 3
        )
    });
    assert_eq!(file(text).read().leaves().len(), 21);
}

#[test]
fn paths_below_a_headed_level_are_a_question() {
    let text = table("text,category,sub_category\n", 24, |n| {
        format!("some words {n},top{},mid{} > low{}", n % 2, n % 3, n % 4)
    });
    assert_eq!(
        data(text).refused("a level below"),
        ["label=category,sub_category", "label=sub_category"]
    );
}

#[test]
fn examples_under_their_classes_are_not_taken_for_a_taxonomy() {
    let examples = |verb| Vec::from_iter((0..15).map(|n| format!("please {verb} item {n} now")));
    let files = file(json!({ "buy": examples("order"), "sell": examples("offer") }).to_string());
    assert_eq!(
        files.refused("30 texts listed under 2 classes"),
        ["holds=taxonomy"]
    );
}

#[test]
fn the_fields_of_records_are_no_outline() {
    let text = table("", 30, |n| {
        format!("Tag: tag{n}\nDescription: Thing {n}\n more on it\n")
    });
    taxonomy(text).refused("fields of records");
}

#[test]
fn linked_records_are_found_under_a_named_document() {
    let categories = json!({
        "0": { "title": "All", "children": [["1", "2"]] },
        "1": { "title": "Energy", "children": [["1.A", "1.B"]] },
        "1.A": { "title": "Fuel" }, "1.B": { "title": "Leaks" }, "2": { "title": "Waste" },
    });
    let text = json!({ "name": "Emissions", "version": "2006", "categories": categories });
    assert_eq!(file(text.to_string()).read().leaves(), ["1.A", "1.B", "2"]);
}

#[test]
fn a_step_of_a_listed_path_may_end_in_a_zero_fraction() {
    let text = table("text,label\n", 12, |n| {
        format!("word{n} here,\"[['{0}.0', '{0}.0.{1}']]\"", n % 2, n % 4)
    });
    assert_eq!(data(text).read().leaves().len(), 4);
}

#[test]
fn a_comment_may_go_on_after_a_tab() {
    let read = taxonomy("#\tList of tools\n#\tVersion 2\ntool\n\tsaw\n\tdrill\n").read();
    assert_eq!(read.leaves(), ["tool > drill", "tool > saw"]);
}

#[test]
fn paths_with_only_their_codes_are_a_taxonomy() {
    let record = |n: usize| json!({ "code": format!("ART{n:03}"), "label": format!("Top {} / Part {n}", n % 3) });
    let read = file(json!(Vec::from_iter((0..30).map(record))).to_string()).read();
    assert_eq!(
        (read.leaves().len(), read.report.data.is_none()),
        (30, true)
    );
}

#[test]
fn a_flat_list_whose_texts_would_vanish_is_a_question() {
    let intent =
        |n: usize| json!({ "id": n, "utterances": ["who are you", "how old are you", "hello"] });
    let text = json!({ "name": "Corpus", "data": Vec::from_iter((0..9).map(intent)) });
    file(text.to_string()).refused("most of its texts name no node");
}

#[test]
fn neither_tags_nor_sentences_are_taken_for_levels() {
    let tagged = table("size,Food tags,Food group\n", 40, |n| {
        format!("{n}.5,tag{},group{}", n % 2, n % 4)
    });
    data(tagged).refused("could be");
    let told = |sentences| {
        data(table("text,category,intent\n", 40, move |n| {
            let intent = "make the thing do what it should not do";
            format!("words {n},kind{},{intent} {}", n % 4, n % sentences)
        }))
    };
    assert_eq!(told(36).refused("as the last level")[0], "label=category");
    // Earlier releases took sentences that recur for classes, which they may well be.
    assert_eq!(told(20).read().noted("are sentences").leaves().len(), 20);
}

#[test]
fn several_parents_may_be_parted_by_spaces() {
    let read = taxonomy("code,parents\nfat,\ncis,fat\nmono,fat\noleic,cis mono\n").read();
    assert_eq!((read.leaves(), read.taxonomy().len()), (vec!["oleic"], 4));
}

#[test]
fn a_guessed_label_that_few_rows_have_is_a_question() {
    let text = |heading| {
        table(heading, 60, |n| {
            format!(
                "some words {n},{}",
                ["a > b", "a > c", "a > b", ""][n.min(3)]
            )
        })
    };
    assert_eq!(
        data(text("text,extra\n")).refused("only 3 of the 60 rows"),
        ["label=extra"]
    );
    assert_eq!(data(text("text,label\n")).read().leaves().len(), 2);
}

#[test]
fn a_few_labelled_rows_whose_classes_recur_need_no_flag() {
    let text = table("text,extra\n", 100, |n| {
        let label = ["a > b", "a > c"][n % 2];
        format!("some words {n},{}", if n < 8 { label } else { "" })
    });
    assert_eq!(data(text).read().leaves(), ["a > b", "a > c"]);
}

#[test]
fn a_map_with_many_children_or_long_names_is_still_a_taxonomy() {
    let names = |stem: &str| Vec::from_iter((0..150).map(|n| format!("{stem} {n}")));
    for stems in [
        ["Town", "City"],
        ["Diseases of the ear", "Injuries to the head"],
    ] {
        let files = file(json!({ "one": names(stems[0]), "two": names(stems[1]) }).to_string());
        assert_eq!(files.read().leaves().len(), 300);
    }
}

#[test]
fn a_listed_tree_without_a_header_is_not_taken_for_rows() {
    let text = table("", 60, |n| {
        let (depth, sign) = (
            [1, 2, 2, 2, 2, 1, 2, 2, 2, 2, 2, 2][n % 12],
            ["-", "+"][n / 36],
        );
        format!("{depth};{sign};Costs of the thing {n}")
    });
    file(text).refused("rows of data, or a taxonomy");
}

#[test]
fn a_finer_form_of_the_target_is_no_feature() {
    let text = table("size,target,target_multi\n", 80, |n| {
        format!("{n}.5,{},{}", n % 4 / 2, n % 4)
    });
    let roles = data(text).read().noted("target_multi").roles();
    assert_eq!(roles, [Feature, Label, Ignore]);
}

#[test]
fn records_whose_ids_nest_otherwise_than_the_document_are_a_question() {
    let record = |id: String| json!({ "name": format!("Trade {id}"), "id": id });
    let groups = Vec::from_iter((1..=6).map(|n| record(format!("0{n}"))));
    let trades = Vec::from_iter((0..24).map(|n| record(format!("0{}1{}", 1 + n / 4, 1 + n % 4))));
    let by_length = json!({ "trades": { "2": groups, "4": trades } });
    taxonomy(by_length.to_string()).refused("ids that start with one another's");

    let numbered = |first: usize| (first..first + 60).map(|n| record(n.to_string()));
    let branch = |first| json!({ "name": format!("From {first}"), "children": Vec::from_iter(numbered(first)) });
    let read = taxonomy(json!([branch(1), branch(61)]).to_string()).read();
    assert_eq!(read.leaves().len(), 120);
}

#[test]
fn n_quads_are_refused_by_name() {
    let quad = "<http://a.org/b> <http://www.w3.org/2000/01/rdf-schema#subClassOf> <http://a.org/c> <http://a.org/> .\n";
    taxonomy(quad).refused("this is N-Quads");
}

#[test]
fn oranges_rows_of_types_and_roles_never_become_classes() {
    let rows = |header| table(header, 24, |n| format!("{n}.5\t0.{n}\tkind{}", n % 2));
    let plain = "size\tmass\tkind\nc\tc\td\n\t\tclass\n";
    assert_eq!(data(rows(plain)).read().leaves().len(), 2);
    for header in [
        &format!("A report\t\t\n{plain}"),
        "size\tmass\tkind\nc\tc\td\nnew\t\tclass\n",
    ] {
        assert_eq!(
            data(rows(header)).refused("Orange's rows of types"),
            ["header=yes"]
        );
    }
}

#[test]
fn numbered_columns_of_one_list_of_classes_are_not_taken_for_levels() {
    let classes = ["sport", "money", "health", "travel", ""];
    let text = table("text,category_1,category_2\n", 60, |n| {
        format!(
            "some words {n},{},{}",
            classes[n % 4],
            classes[(n + 1 + n / 20) % 5]
        )
    });
    let choices = data(text).refused("a second label");
    assert_eq!(choices, ["label=category_1", "label=category_1,category_2"]);
}

#[test]
fn rising_numbers_under_a_heading_that_ends_in_id_are_no_feature() {
    let text = table("PID,acid,label\n", 40, |n| {
        format!("{},{},kind{}", 561 + n * n, n * n * 7 % 101, n % 3)
    });
    assert_eq!(data(text).read().roles(), [Ignore, Feature, Label]);
}

#[test]
fn years_can_head_columns() {
    let text = table("Source,1999,2000,2001,2002\n", 30, |n| {
        format!("kind{},{n}.5,{}.5,7{n}.1,0.{n}", n % 3, n * 3)
    });
    assert_eq!(data(text).read().leaves(), ["kind0", "kind1", "kind2"]);
}
