//! The words that people head their columns with.

pub(super) const LABELS: &[&str] = &[
    "label",
    "labels",
    "class",
    "classes",
    "classname",
    "classlabel",
    "category",
    "categories",
    "categoryname",
    "target",
    "targets",
    "topic",
    "topics",
    "intent",
    "leaf",
    "tags",
    "taxon",
    "classification",
];
pub(super) const PATHS: &[&str] = &[
    "path",
    "paths",
    "taxonomy",
    "hierarchy",
    "lineage",
    "breadcrumb",
    "breadcrumbs",
    "fullpath",
    "labelpath",
    "categorypath",
    "classpath",
];
pub(super) const TEXTS: &[&str] = &[
    "text",
    "title",
    "description",
    "sentence",
    "abstract",
    "body",
    "content",
    "comment",
    "message",
    "review",
    "summary",
    "utterance",
    "query",
    "question",
    "document",
    "headline",
    "keywords",
];
pub(super) const IDS: &[&str] = &[
    "rownames",
    "id",
    "index",
    "idx",
    "row",
    "rownumber",
    "rownum",
    "no",
    "nr",
    "key",
    "uuid",
    "guid",
    "sku",
    "identifier",
    "unnamed0",
    "rowid",
    "docid",
    "asin",
    "barcode",
    "ean",
    "gtin",
    "isbn",
    "upc",
];
pub(super) const EVENTS: &str = "accepted admitted approved attrition bought cancelled churn churned clicked converted dead death \
                                 default defaulted died disease exited failed failure fraud fraudulent malignant passed purchased \
                                 readmitted sick spam stroke subscribed survived won";
pub(super) const GROUPS: &[&str] = &[
    "group",
    "groups",
    "groupid",
    "session",
    "patient",
    "batch",
    "recording",
    "speaker",
    "participant",
];
pub(super) const NAMES: &[&str] = &[
    "name",
    "label",
    "title",
    "displayname",
    "preferredlabel",
    "childname",
    "categoryname",
    "nodename",
    "term",
];
pub(super) const CHILDREN: &[&str] = &[
    "child",
    "childid",
    "childids",
    "childnode",
    "children",
    "childrenids",
    "narrower",
    "hyponym",
];
pub(super) const NODES: &[&str] = &["node", "code"];

pub(super) const PARENT_WORDS: &[&str] = &[
    "parent", "parents", "broader", "padre", "pai", "père", "pere", "eltern", "ouder", "rodzic",
];
