"""Reads the real data sets for accuracy_peers.py, without any of the explorer's own readers."""

import csv
import json
from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

import numpy as np
from scipy.sparse import csr_matrix

# A class's path from the top, or for label sets its most specific nodes.
Label = tuple[str, ...]
Rows = np.ndarray | csr_matrix


@dataclass
class Data:
    kind: Literal["text", "counts", "numbers"]
    # The training file's, then the test file's.
    rows: list[Rows]
    labels: list[list[Label]]
    has_sets: bool = False


def texts(files: list[Path]) -> Data:
    def read(file: Path) -> list[tuple[str, Label]]:
        with file.open(encoding="utf-8", newline="") as lines:
            if file.suffix == ".csv":
                rows = csv.DictReader(lines)
                return [(row["text"], tuple(row["category"].split(" > "))) for row in rows]
            return [(" ".join(row["token"]), tuple(row["label"])) for row in map(json.loads, lines)]

    both = [read(file) for file in files]
    return Data(
        "text",
        [np.array([text for text, _ in rows], object) for rows in both],
        [[label for _, label in rows] for rows in both],
    )


def libsvm(files: list[Path], taxonomy: Path) -> Data:
    paths = {path[-1]: tuple(path) for path in map(str.split, taxonomy.read_text().splitlines())}
    both = [[line.split() for line in file.read_text().splitlines()] for file in files]
    known = sorted({pair.split(":")[0] for row in both[0] for pair in row[1:]} - {"0"})
    columns = {feature: column for column, feature in enumerate(known)}

    def matrix(rows: list[list[str]]) -> csr_matrix:
        pairs = [(number, *pair.split(":")) for number, row in enumerate(rows) for pair in row[1:]]
        cells = [(row, columns[name], float(value)) for row, name, value in pairs if name in columns]
        row, column, value = zip(*cells)
        return csr_matrix((value, (row, column)), (len(rows), len(columns)))

    return Data("counts", list(map(matrix, both)), [[paths[row[0]] for row in rows] for rows in both])


def arff(files: list[Path]) -> Data:
    both = [file.read_text().splitlines() for file in files]
    declared = next(line for line in both[0] if " hierarchical " in line).split()[-1].split(",")
    is_dag = declared[0].startswith("root/")
    parents: dict[str, set[str]] = defaultdict(set)
    for parent, _, child in (node.rpartition("/") for node in declared):
        parents[child if is_dag else f"{parent}/{child}"].add(parent)

    def above(node: str) -> set[str]:
        return parents[node].union(*map(above, parents[node]))

    def specific(cell: str) -> Label:
        nodes = set(cell.split("@"))
        return tuple(sorted(nodes.difference(*map(above, nodes))))

    cells = [[line.strip().split(",") for line in lines if line[:1] not in "@%"] for lines in both]
    rows = [np.array([[v.replace("?", "nan") for v in row[:-1]] for row in c], float) for c in cells]
    labels = [[specific(row[-1]) for row in part] for part in cells]
    has_sets = any(len(label) > 1 for label in labels[0])
    if not has_sets:
        labels = [[tuple(label[0].split("/")) for label in part] for part in labels]
    if np.mean(rows[0] != 0) < 0.25:
        return Data("counts", list(map(csr_matrix, rows)), labels, has_sets)
    return Data("numbers", rows, labels, has_sets)


def read(train: Path, test: Path, taxonomy: Path | None = None) -> Data:
    if taxonomy:
        return libsvm([train, test], taxonomy)
    return arff([train, test]) if train.suffix == ".arff" else texts([train, test])
