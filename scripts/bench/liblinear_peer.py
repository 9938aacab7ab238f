"""Times LIBLINEAR's Crammer-Singer solver for crate/bench.

Reads one matrix from standard input. Then, for each line that follows, it trains at the
default tolerance and prints the seconds and the objective. The only argument is lambda.
"""

import sys
import time

import numpy as np
from liblinear.liblinearutil import parameter, problem, train
from scipy.sparse import csr_matrix


def read(count: int, kind: str = "<u4") -> np.ndarray:
    return np.frombuffer(sys.stdin.buffer.read(4 * count), kind)


def objective(weights: np.ndarray, x: csr_matrix, truth: np.ndarray, strength: float) -> float:
    rows = np.arange(len(truth))
    scores = x @ weights
    losses = scores - scores[rows, truth][:, None] + 1
    losses[rows, truth] = 0
    return float(strength * np.square(weights).sum() + losses.max(axis=1).sum())


def main(strength: float) -> None:
    rows, columns = map(int, read(2))
    labels = read(rows).astype(int)
    starts = np.concatenate([[0], np.cumsum(read(rows), dtype=int)])
    indices = read(starts[-1]).astype(int)
    x = csr_matrix((read(starts[-1], "<f4").astype(float), indices, starts), (rows, columns))
    # The wrapper sorts a matrix's indices in place, so it gets a copy.
    data = problem(labels, x.copy())
    while sys.stdin.buffer.readline():
        started = time.perf_counter()
        model = train(data, parameter(f"-s 4 -c {1 / (2 * strength)} -q"))
        seconds = time.perf_counter() - started
        place = {label: index for index, label in enumerate(model.get_labels())}
        weights = np.ctypeslib.as_array(model.w, (model.get_nr_feature(), len(place)))
        truth = np.array([place[label] for label in labels])
        print(seconds, objective(weights, x, truth, strength), flush=True)


if __name__ == "__main__":
    main(float(sys.argv[1]))
