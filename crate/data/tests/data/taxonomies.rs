//! Every form of taxonomy, and what goes wrong in each.

use nhsvm_data::{FileKind, Limits, classify};
use serde_json::json;

use crate::support::{sheet, source, taxonomy, workbook};

const EDGES: &str = "all-fish all-pet pet-cat pet-dog";

/// One taxonomy in many spellings.
pub const FORMS: &[&str] = &[
    "all > pet > cat\nall > pet > dog\nall > fish\n",
    "# version 3\nall\nall >> pet\nall >> pet >> cat\nall >> pet >> dog\nall >> fish\n",
    "/all/pet/cat\n/all/pet/dog\n/all/fish\n",
    "all::pet::cat\nall::pet::dog\nall::fish\n",
    "all.pet.cat\nall.pet.dog\nall.fish\n",
    "1 - all\n22 - all > pet > cat\n007 - all > pet > dog\n4 - all > fish\n",
    "shop://a : all\nshop://b : all > pet > cat\nshop://c : all > pet > dog\nshop://d : all > fish\n",
    "5\tall > pet > cat\n6\tall > pet > dog\n7\tall > fish\n",
    "code,path\n5,all > pet > cat\n6,all > pet > dog\n7,all > fish\n",
    "5,all,pet,cat\n6,all,pet,dog\n7,all,fish,\n",
    "code,name\nA,all\nA.1,pet\nA.1.1,cat\nA.1.2,dog\nA.2,fish\n",
    "all pet cat\nall pet dog\nall fish\n",
    "Code,Title\n3,all\n31,pet\n311,cat\n312,dog\n32,fish\n",
    "Our code\tTier\tName\nT1\tTier 1\tall\nT1-1\tTier 2\tpet\nT1-1-1\tTier 3\tcat\nT1-1-10\tTier 3\tdog\nT1-10\tTier 2\tfish\n",
    "1. all\n1.1 pet\n1.1.1 cat\n1.1.2 dog\n1.2 fish\n",
    "all;A01\npet;A01.100\ncat;A01.100.5\ndog;A01.100.6\nfish;A01.200\n",
    "8\tall; pet; cat\n9\tall; pet; dog\n4\tall; fish\n",
    "id,parent id,tier 1,tier 2,tier 3\n1,,all,,\n2,1,all,pet,\n3,2,all,pet,cat\n4,2,all,pet,dog\n5,1,all,fish,\n",
    "all pet 0.5\nall fish 1.0\npet cat 0.2\npet dog 1.0\n",
    "pet\tis_a\tall\nfish\tis_a\tall\ncat\tis_a\tpet\ndog\tis_a\tpet\n",
    "all\nall\tpet\nall\tfish\npet\tcat\npet\tdog\n",
    "digraph G {\n  rankdir=LR;\n  all -> pet [color=red];\n  \"all\" -> fish;\n  pet -> cat;\n  pet -> dog\n}\n",
    r#"[{"id":"/1","name":"all","child_ids":["/2","/5"]},{"id":"/2","name":"pet","child_ids":["/3","/4"]},{"id":"/3","name":"cat"},{"id":"/4","name":"dog"},{"id":"/5","name":"fish"}]"#,
    r#"{"1":{"label":"all","parents":[]},"2":{"label":"pet","parents":["1"]},"3":{"label":"cat","parents":[2]},"4":{"label":"dog","parent":2},"5":{"label":"fish","parent":"1"}}"#,
    r#"{"LabelName":"all","Subcategory":[{"LabelName":"pet","Subcategory":[{"LabelName":"cat"},{"LabelName":"dog"}]},{"LabelName":"fish"}]}"#,
    "Level 1,Level 2,Level 3\nall,pet,cat\nall,pet,dog\nall,fish,\n",
    "tier3;tier2;tier1\ncat;pet;all\ndog;pet;all\n;fish;all\n",
    "all,pet,cat\nall,pet,dog\nall,fish\n",
    "L1,L2,L3\nall,pet,cat\n,,dog\n,fish,\n",
    "parent,child\nall,pet\nall,fish\npet,cat\npet,dog\n",
    "Child\tParent\npet\tall\nfish\tall\ncat\tpet\ndog\tpet\nall\t\n",
    "source,target\nall,pet\nall,fish\npet,cat\npet,dog\n",
    "all pet\nall fish\npet cat\npet dog\n",
    "pet,all\nfish,all\ncat,pet\ndog,pet\n",
    "all -> pet\nall -> fish\npet -> cat\npet -> dog\n",
    "parent: None child: all\nparent: all child: pet\nparent: all child: fish\nparent: pet child: cat\nparent: pet child: dog\n",
    "id,name,parent_id\n1,all,\n2,pet,1.0\n3,cat,2.0\n4,dog,2.0\n5,fish,1.0\n",
    "ID;Parent;Name\n1;0;all\n2;1;pet\n3;2;cat\n4;2;dog\n5;1;fish\n",
    "1,0,all\n2,1,pet\n3,2,cat\n4,2,dog\n5,1,fish\n",
    "name,parent\nall,null\npet,all\ncat,pet\ndog,pet\nfish,all\n",
    "all\tpet\tfish\npet\tcat\tdog\n",
    "all: pet, fish\npet: cat, dog\n",
    "parent,children\nall,pet|fish\npet,cat|dog\n",
    "all\n  pet\n    cat\n    dog\n  fish\n",
    "all\n\tpet\n\t\tcat\n\t\tdog\n\tfish\n",
    "- all\n  - pet\n    * cat\n    * dog\n  - fish\n",
    "all\n-- pet\n---- cat\n---- dog\n-- fish\n",
    "all\n├── pet\n│   ├── cat\n│   └── dog\n└── fish\n",
    "# all\n## pet\n### cat\n### dog\n## fish\n",
    r#"{"name":"all","children":[{"name":"pet","children":[{"name":"cat","size":3},{"name":"dog"}]},{"name":"fish","children":[]}]}"#,
    r#"[{"id":9,"label":"all","subcategories":[{"label":"pet","subcategories":["cat","dog"]},{"label":"fish"}]}]"#,
    r#"{"all":{"pet":["cat","dog"],"fish":{}}}"#,
    r#"{"all":{"pet":{"cat":null,"dog":12},"fish":[]}}"#,
    r#"{"all":["pet","fish"],"pet":["cat","dog"],"cat":[]}"#,
    r#"{"pet":"all","fish":"all","cat":"pet","dog":"pet"}"#,
    r#"[["all","pet"],["all","fish"],["pet","cat"],["pet","dog"]]"#,
    r#"["all/pet/cat","all/pet/dog","all/fish"]"#,
    r#"[{"id":1,"name":"all","parent":null},{"id":2,"name":"pet","parent":1},{"id":3,"name":"cat","parent":2},{"id":4,"name":"dog","parent":2},{"id":5,"name":"fish","parent":1}]"#,
    "[a comment]((cat:0.1,'dog':2e-3)pet:1,\nfish)all;",
    "format-version: 1.2\n\n[Term]\nid: X:1\nname: all\n\n[Term]\nid: X:2\nname: pet\nis_a: X:1! all\n\n[Term]\nid: X:3\nname: cat\nis_a: X:2\n\n[Term]\nid: X:4\nname: dog\nis_a: X:2 {source=\"y\"}\nrelationship: part_of X:1\n\n[Term]\nid: X:5\nname: fish\nis_a: X:1\n\n[Term]\nid: X:6\nname: dodo\nis_obsolete: true\n\n[Typedef]\nid: part_of\nis_a: overlaps\n",
];

#[test]
fn every_form_gives_the_same_tree_and_is_known_for_a_taxonomy() {
    let mut wrong = Vec::new();
    for form in FORMS {
        let edges = taxonomy(form)
            .outcome()
            .1
            .map(|_| taxonomy(form).read().edges());
        let kind = classify(source(form.as_bytes()), &Default::default(), &Limits::PAGE);
        if edges.as_deref() != Ok(EDGES) || kind != FileKind::Taxonomy {
            wrong.push(format!("{form:?} gave {edges:?} as {kind:?}"));
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[test]
fn a_workbook_can_hold_a_taxonomy() {
    let book = workbook(&[(
        "Tree",
        sheet("Level 1,Level 2,Level 3\nall,pet,cat\nall,pet,dog\nall,fish"),
    )]);
    assert_eq!(taxonomy(book).read().edges(), EDGES);
}

#[test]
fn an_id_is_the_path_in_path_forms_and_the_name_in_edge_lists() {
    assert_eq!(taxonomy("a/b\na/c\n").read().leaves(), ["a > b", "a > c"]);
    assert_eq!(
        taxonomy("parent,child\na,b\na,c\n").read().leaves(),
        ["b", "c"]
    );
}

#[test]
fn one_name_under_two_parents_is_two_nodes_in_paths_and_a_dag_in_edges() {
    let paths = taxonomy("a > other\nb > other\n").read();
    assert_eq!(
        (paths.leaves(), paths.taxonomy().is_dag()),
        (vec!["a > other", "b > other"], false)
    );
    let edges = taxonomy("parent,child\na,other\nb,other\na,x\n").read();
    assert_eq!(
        (edges.leaves(), edges.taxonomy().is_dag()),
        (vec!["other", "x"], true)
    );
}

#[test]
fn names_keep_their_commas_slashes_and_dots() {
    let read =
        taxonomy("Food, Drink > Tea, Coffee\nFood, Drink > St. John's/Wort\nToys > A/B\n").read();
    assert_eq!(
        read.leaves(),
        [
            "Food, Drink > St. John's/Wort",
            "Food, Drink > Tea, Coffee",
            "Toys > A/B"
        ]
    );
    assert_eq!(
        taxonomy("a.n.01 b.n.01\na.n.01 c.n.01\nb.n.01 d.n.02\n")
            .read()
            .leaves(),
        ["c.n.01", "d.n.02"]
    );
    assert_eq!(
        taxonomy("Big cats/Snow leopard\nBig cats/Lion\nSmall cats/Sand cat\n")
            .read()
            .leaves()
            .len(),
        3
    );
}

#[test]
fn nodes_with_one_child_are_kept() {
    assert_eq!(
        taxonomy("a > b > c > d\na > e\n").read().edges(),
        "a-b a-e b-c c-d"
    );
}

#[test]
fn ids_stay_text() {
    let read =
        taxonomy("parent,child\n0,007\n0,7\n7,99999999999999999999999\n7,x1\n7,1e3\n7,1000\n")
            .read();
    assert_eq!(
        read.leaves(),
        ["007", "1000", "1e3", "99999999999999999999999", "x1"]
    );
}

#[test]
fn a_cycle_is_printed() {
    taxonomy("parent,child\nroot,a\na,b\nb,c\nc,a\n").refused("cycle: a > b > c > a");
    taxonomy("a b\nb c\nc a\n").refused("cycle: a > b > c > a");
}

#[test]
fn self_edges_repeated_edges_and_several_tops_are_repaired_and_counted() {
    let read = taxonomy("parent,child\na,a\na,b\na,b\na,b\nc,d\n").read();
    let read = read
        .noted("1 self-edge")
        .noted("2 repeated edges")
        .noted("2 top nodes");
    assert_eq!(read.edges(), "a-b c-d");
}

#[test]
fn names_that_look_like_slips_of_the_hand_are_pointed_out() {
    taxonomy("parent,child\nwater,ferry\nWater.,kayak\n")
        .read()
        .noted("\"Water.\"");
    taxonomy("a > cat\na > Cat\n").read().noted("\"a > Cat\"");
}

#[test]
fn two_plausible_readings_are_a_question() {
    assert_eq!(
        taxonomy("a b\nb c\n").refused("either way"),
        [
            "taxonomy_format=parent-child",
            "taxonomy_format=child-parent"
        ]
    );
    assert_eq!(
        taxonomy("a b\nb c\n")
            .with(json!({ "taxonomy_format": "child-parent" }))
            .read()
            .edges(),
        "b-a c-b"
    );
    let lines = "fruit,apple,pear\nroots,beet,yam\n";
    assert_eq!(
        taxonomy(lines).refused("more than one way"),
        ["taxonomy_format=children", "taxonomy_format=levels"]
    );
    assert_eq!(
        taxonomy(lines)
            .with(json!({ "taxonomy_format": "children" }))
            .read()
            .leaves()
            .len(),
        4
    );
    assert_eq!(
        taxonomy(lines)
            .with(json!({ "taxonomy_format": "levels" }))
            .read()
            .leaves()
            .len(),
        2
    );
}

#[test]
fn a_parent_column_outranks_level_columns_that_disagree() {
    let read =
        taxonomy("id,parent,name,tier 1,tier 2\n1,,a,a,\n2,,b,b,\n3,1,c,b,c\n4,2,d,b,d\n").read();
    assert_eq!(
        read.noted("1 row where the level columns disagree").edges(),
        "a-c b-d"
    );
}

#[test]
fn unnamed_and_supported_newick_nodes_get_names() {
    assert_eq!(
        taxonomy("((a,b)95,(c,d)95);")
            .read()
            .noted("3 unnamed nodes")
            .leaves(),
        ["a", "b", "c", "d"]
    );
}

#[test]
fn faults_name_their_line() {
    taxonomy("((a,b),\n(c,d);").refused("line 2: the tree ends with a bracket still open");
    taxonomy("{\"name\": \"a\",\n\"children\": [}").refused("line 2: this is not valid JSON");
    taxonomy("parent,child\na,b\na,\n").refused("line 3");
    taxonomy("parent,child\na,b\na,c,d\n").refused("line 3: this row has 3 fields");
    taxonomy("r a\nr b\na c\na d e\nb f\nb g\n").refused("line 4: an edge is two names");
    taxonomy("cat\ndog\n").refused("no hierarchy");
    taxonomy(" \n").refused("empty");
}
