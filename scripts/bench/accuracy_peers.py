"""Tunes scikit-learn and HiClass on a training file, and scores them on a test file.

The arguments are those two files, and perhaps a taxonomy. It prints one line of JSON for each
peer: its test accuracy, its processor seconds, and the settings that it chose. A fifth of the
training rows are held out to choose, and the choice is then trained on all of them.
"""

import json
import sys
import time
import warnings
from collections.abc import Callable
from pathlib import Path

import numpy as np
from hiclass import LocalClassifierPerParentNode
from peer_data import Data, Label, Rows, read
from scipy.sparse import issparse
from sklearn.base import BaseEstimator
from sklearn.feature_extraction.text import TfidfTransformer, TfidfVectorizer
from sklearn.impute import SimpleImputer
from sklearn.linear_model import LogisticRegression
from sklearn.model_selection import train_test_split
from sklearn.multiclass import OneVsRestClassifier
from sklearn.pipeline import make_pipeline, make_union
from sklearn.preprocessing import MultiLabelBinarizer, StandardScaler
from sklearn.svm import SVC, LinearSVC

# A learner's predictions for new rows, at each threshold that it might use.
Predictions = dict[float | None, list[Label]]


def feature_sets(kind: str) -> dict[str, BaseEstimator]:
    if kind == "numbers":
        return {"standardized": make_pipeline(SimpleImputer(), StandardScaler())}
    if kind == "counts":
        return {"tf-idf": TfidfTransformer(sublinear_tf=True)}
    pairs = TfidfVectorizer(sublinear_tf=True, ngram_range=(1, 2))
    runs = TfidfVectorizer(sublinear_tf=True, analyzer="char_wb", ngram_range=(2, 5), min_df=2)
    return {"words": TfidfVectorizer(sublinear_tf=True), "n-grams": make_union(pairs, runs)}


def flat(learner: BaseEstimator, rows: Rows, labels: list[Label], new: Rows) -> Predictions:
    classes = sorted(set(labels))
    places = {label: place for place, label in enumerate(classes)}
    predicted = learner.fit(rows, [places[label] for label in labels]).predict(new)
    return {None: [classes[place] for place in predicted]}


def per_leaf(learner: BaseEstimator, rows: Rows, labels: list[Label], new: Rows) -> Predictions:
    """A classifier for each leaf. A set has the leaves above a threshold, and always the best."""
    coding = MultiLabelBinarizer().fit(labels)
    each = OneVsRestClassifier(learner).fit(rows, coding.transform(labels))
    scores = each.decision_function(new)
    is_best = scores == scores.max(axis=1, keepdims=True)
    thresholds = np.round(np.arange(-3, 0.51, 0.05), 2).tolist()
    return {at: coding.inverse_transform((scores > at) | is_best) for at in thresholds}


def top_down(learner: BaseEstimator, rows: Rows, labels: list[Label], new: Rows) -> Predictions:
    depth = max(map(len, labels))
    paths = np.array([[*label, *[""] * (depth - len(label))] for label in labels])
    predicted = LocalClassifierPerParentNode(learner).fit(rows, paths).predict(new)
    return {None: [tuple(name for name in path if name) for path in predicted]}


def accuracy(data: Data, truth: list[Label], predicted: list[Label]) -> float:
    pairs = zip(truth, predicted, strict=True)
    if data.has_sets:
        return float(np.mean([len({*a} & {*b}) / len({*a, *b}) for a, b in pairs]))
    return float(np.mean([a == b for a, b in pairs]))


def run(
    data: Data,
    name: str,
    predict: Callable[[BaseEstimator, Rows, list[Label], Rows], Predictions],
    learner: Callable[[float, Rows], BaseEstimator],
    strengths: list[float],
    features: list[str],
) -> str:
    """Prints the peer's result, and gives the features that it chose."""
    started = time.process_time()
    (rows, test_rows), (labels, test_labels) = data.rows, data.labels

    def fitted(kind: str, strength: float, train: np.ndarray, new: Rows) -> Predictions:
        making = feature_sets(data.kind)[kind]
        made = making.fit_transform(rows[train])
        own = [labels[row] for row in train]
        return predict(learner(strength, made), made, own, making.transform(new))

    every = np.arange(len(labels))
    train, held_out = train_test_split(every, test_size=0.2, random_state=0)
    truth = [labels[row] for row in held_out]

    def best(kinds: list[str], values: list[float]) -> list[tuple[float, str, float, float | None]]:
        return [
            (accuracy(data, truth, predicted), kind, strength, threshold)
            for kind in kinds
            for strength in values
            for threshold, predicted in fitted(kind, strength, train, rows[held_out]).items()
        ]

    # The features at the first C, and then the other C with those features.
    tried = best(features, strengths[:1])
    tried += best([max(tried, key=lambda trial: trial[0])[1]], strengths[1:])
    _, kind, strength, threshold = max(tried, key=lambda trial: trial[0])
    score = accuracy(data, test_labels, fitted(kind, strength, every, test_rows)[threshold])
    result = {"accuracy": score, "seconds": time.process_time() - started}
    print(json.dumps({"peer": name, **result, "chosen": f"{kind}, C = {strength}"}), flush=True)
    return kind


def main(files: list[Path]) -> None:
    data = read(*files)
    predict = per_leaf if data.has_sets else flat

    def linear(strength: float, _: Rows) -> BaseEstimator:
        return LinearSVC(C=strength, random_state=0)

    def logistic(strength: float, rows: Rows) -> BaseEstimator:
        # A softmax over hundreds of classes and all words would need many gigabytes.
        if issparse(rows) and not data.has_sets:
            each = LogisticRegression(C=strength, solver="liblinear", dual=True, random_state=0)
            return OneVsRestClassifier(each)
        return LogisticRegression(C=strength, max_iter=300)

    chosen = [run(data, "LinearSVC", predict, linear, [1, 0.1, 10], list(feature_sets(data.kind)))]
    run(data, "SVC", predict, lambda strength, _: SVC(C=strength), [10, 1], chosen)
    weak = [1, 0.1, 0.01] if data.kind == "numbers" else [10, 100, 1]
    run(data, "Logistic", predict, logistic, weak, chosen)
    if not data.has_sets:
        run(data, "HiClass", top_down, linear, [1, 0.1, 10], chosen)


if __name__ == "__main__":
    # Rare classes and loose convergence would each warn thousands of times.
    warnings.simplefilter("ignore")
    main([Path(name) for name in sys.argv[1:]])
