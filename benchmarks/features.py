"""Cross-validates the templates of the sentence model's features: python benchmarks/features.py PACK CORPUS...

The corpora are roughened and cut into parts. Each template is left out in turn, and the loss on held-out parts is set
against that of the whole model. A logistic regression stands in for the CRF, since it refits in a moment.
"""

import argparse
import gc
import warnings
from pathlib import Path

import numpy as np
from scipy.sparse import csr_matrix
from sklearn.exceptions import ConvergenceWarning
from sklearn.linear_model import LogisticRegression
from sklearn.metrics import log_loss
from timing import print_header, print_row

import exttok
from exttok.models.sentence_features import template_of
from exttok.training.gold import read_gold
from exttok.training.roughening import STYLES
from exttok.training.sentences import ROUGH_PENALTY, course_of

FOLDS = 2
REFITTING_STEPS = 12


def matrix_of(course):
    """A row for each boundary and a column for each feature; then their labels, folds and templates."""
    rows = [(*item, number % FOLDS) for number, part in enumerate(course.parts) for run in part for item in run]
    features, columns = np.unique([each for row, _, _ in rows for each in row], return_inverse=True)
    matrix = csr_matrix((np.ones(len(columns)), columns, np.cumsum([0, *(len(row) for row, _, _ in rows)])))
    _, labels, folds = zip(*rows, strict=True)
    return matrix, np.array(labels), np.array(folds), template_of(features)


def losses(matrix, labels, held_out, templates):
    """The loss and the errors without each template, less those with all of them."""
    training, testing = matrix[~held_out], matrix[held_out]
    model = LogisticRegression(C=1 / ROUGH_PENALTY, max_iter=150, fit_intercept=False, warm_start=True)
    whole = model.fit(training, labels[~held_out]).coef_.copy()
    model.max_iter = REFITTING_STEPS

    def without(template):
        kept = templates != template
        model.coef_ = whole[:, kept]
        chances = model.fit(training[:, kept], labels[~held_out]).predict_proba(testing[:, kept])[:, 1]
        return np.array(
            [log_loss(labels[held_out], chances, normalize=False), sum((chances > 0.5) != labels[held_out])]
        )

    base = without(-1)
    return base, {template: without(template) - base for template in np.unique(templates)}


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("pack")
    parser.add_argument("corpora", type=Path, nargs="+")
    parser.add_argument("--roughen", choices=STYLES, default="notes")
    options = parser.parse_args()
    gc.disable()
    warnings.simplefilter("ignore", ConvergenceWarning)
    course = course_of(read_gold(options.corpora), exttok.load(options.pack), options.roughen)
    matrix, labels, folds, templates = matrix_of(course)
    results = [losses(matrix, labels, folds == fold, templates) for fold in range(FOLDS)]
    loss, errors = sum(base for base, _ in results)
    print(f"{len(labels):,} boundaries; with every template the loss is {loss:.0f}, with {errors:.0f} errors")
    print_header("without template", "more loss", "more errors")
    for template in np.unique(templates):
        loss, errors = sum(changes[template] for _, changes in results)
        print_row(template, f"{loss:+.1f}", f"{errors:+.0f}")


if __name__ == "__main__":
    main()
