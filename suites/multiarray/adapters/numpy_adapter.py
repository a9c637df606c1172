"""NumPy as an implementation of `multiarray`. This translates names and error types, and repairs nothing."""

from __future__ import annotations

import functools

import multiarray_bindings as spec
import numpy as np

# NumPy raises IndexError or ValueError for nearly everything, so the message tells them apart.
ERRORS = {
    "negative dimensions": spec.InvalidArrayShapeException,
    "inhomogeneous shape": spec.InvalidArrayShapeException,
    "tuple index out of range": spec.InvalidArrayAxisException,
    "is out of bounds for array of dimension": spec.InvalidArrayAxisException,
    "repeated axis": spec.InvalidArrayAxisException,
    "axes don't match array": spec.InvalidArrayAxisException,
    "too many indices": spec.InvalidArrayIndexException,
    "incorrect number of indices": spec.InvalidArrayIndexException,
    "can only convert an array of size 1": spec.InvalidArrayIndexException,
    "is out of bounds": spec.ArrayIndexOutOfBoundsException,
    "could not broadcast": spec.NonconformingArrayException,
    "cannot reshape": spec.NonconformingArrayException,
    "can only specify one unknown dimension": spec.NonconformingArrayException,
    "slice step cannot be zero": spec.ArithmeticException,
}


def translated(function):
    @functools.wraps(function)
    def call(*args):
        try:
            return function(*args)
        except (IndexError, ValueError) as error:
            for words, refusal in ERRORS.items():
                if words in str(error):
                    raise refusal(str(error)) from error
            raise

    return staticmethod(call)


def subscript(s: spec.Subscript) -> int | slice:
    if s.last is None:
        return s.first
    step = s.step if s.step is not None else -1 if s.last < s.first else 1
    # A slice stops short of its end, and going down it can only get to index 0 by having none.
    stop = s.last + 1 if step >= 0 else s.last - 1 if s.last != 0 else None
    return slice(s.first, stop, step)


def section(array: np.ndarray, subscripts: list[spec.Subscript]) -> np.ndarray:
    # With the ellipsis, indexing every axis gives an array of rank 0 and not a number.
    return array[(*map(subscript, subscripts), ...)]


class NumPy(spec.Implementation[np.ndarray]):
    create = translated(np.zeros)
    copy = translated(np.copy)
    fromValues0 = fromValues1 = fromValues2 = fromValues3 = translated(lambda values: np.array(values, dtype=float))
    toValues0 = toValues1 = toValues2 = toValues3 = translated(np.ndarray.tolist)

    rank = translated(np.ndim)
    shape = translated(np.shape)
    size = axisSize = translated(np.size)
    last = translated(lambda array, axis: np.size(array, axis) - 1)

    get = translated(lambda array, index: array.item(tuple(index)))
    set = translated(lambda array, index, value: array.__setitem__(tuple(index), value))
    assignScalar = translated(np.ndarray.fill)
    assign = translated(np.copyto)

    getSection = translated(lambda array, subscripts: section(array, subscripts).copy())
    section = translated(section)
    permuteAxes = translated(np.transpose)
    reshape = translated(np.reshape)


spec.serve(NumPy())
