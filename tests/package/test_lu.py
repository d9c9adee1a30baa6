"""The two routines that stand for LAPACK in the wheel, against LAPACK itself and under Clp."""

import ctypes
from pathlib import Path

import numpy as np
import pytest
from numpy.typing import NDArray

Matrix = NDArray[np.float64]
Pivots = NDArray[np.intc]


def invoke(routine: ctypes._CFuncPtr, *arguments: int | bytes | Matrix | Pivots) -> int:
    """Calls by Fortran's rules, and returns `info`."""
    info = ctypes.c_int(99)
    pointers = [
        ctypes.byref(ctypes.c_int(value))
        if isinstance(value, int)
        else getattr(value, "ctypes", value)
        for value in arguments
    ]
    routine(*pointers, ctypes.byref(info), ctypes.c_size_t(1))
    return info.value


def padded(matrix: Matrix) -> Matrix:
    """A copy by columns, with two rows below that no routine may touch."""
    return np.asfortranarray(np.vstack([matrix, np.full((2, matrix.shape[1]), 7.0)]))


def factor(library: ctypes.CDLL, matrix: Matrix) -> tuple[Matrix, Pivots, int]:
    factors, pivots = padded(matrix), np.zeros(min(matrix.shape), np.intc)
    return factors, pivots, invoke(library.dgetrf_, *matrix.shape, factors, len(factors), pivots)


@pytest.fixture(scope="module")
def ours(site: Path) -> ctypes.CDLL:
    (path,) = site.glob("blindcut.libs/libblindcut_lu*")
    return ctypes.CDLL(str(path))


@pytest.mark.parametrize("shape", [(0, 0), (1, 1), (2, 2), (9, 4), (4, 9), (65, 65), (200, 200)])
def test_factors_are_those_of_lapack(ours: ctypes.CDLL, shape: tuple[int, int]) -> None:
    matrix = np.random.default_rng(1).normal(size=shape)
    factors, pivots, info = factor(ours, matrix)
    expected, expected_pivots, _ = factor(ctypes.CDLL("liblapack.so.3"), matrix)
    assert info == 0 and list(pivots) == list(expected_pivots)
    np.testing.assert_allclose(factors, expected, rtol=0, atol=1e-10)


@pytest.mark.parametrize("form", [b"N", b"T", b"c"])
@pytest.mark.parametrize("size", [1, 2, 7, 120])
def test_systems_of_zeros_and_ones_are_solved(ours: ctypes.CDLL, size: int, form: bytes) -> None:
    random = np.random.default_rng(size)
    matrix = np.zeros((size, size))
    while np.linalg.matrix_rank(matrix) < size:
        matrix = (random.random((size, size)) < 0.3).astype(float)
    answer = random.integers(-2, 3, (size, 3)).astype(float)
    sides = padded((matrix if form == b"N" else matrix.T) @ answer)
    factors, pivots, _ = factor(ours, matrix)
    assert invoke(ours.dgetrs_, form, size, 3, factors, size + 2, pivots, sides, size + 2) == 0
    np.testing.assert_allclose(sides, padded(answer), rtol=0, atol=1e-9)


def test_the_first_zero_pivot_is_reported(ours: ctypes.CDLL) -> None:
    factors, _, info = factor(ours, np.array([[1.0, 2, 4], [2, 4, 8], [4, 8, 16]]))
    assert info == 2 and np.isfinite(factors).all()


def test_a_subnormal_pivot_does_not_overflow(ours: ctypes.CDLL) -> None:
    factors, _, info = factor(ours, np.array([[2.0**-1040], [2.0**-1041]]))
    assert info == 0 and factors[1, 0] == 0.5


def test_bad_arguments_are_reported(ours: ctypes.CDLL) -> None:
    matrix, pivots = np.eye(2), np.array([1, 2], np.intc)
    assert invoke(ours.dgetrf_, 2, 2, matrix, 1, pivots) == -4
    assert invoke(ours.dgetrs_, b"X", 2, 1, matrix, 2, pivots, np.ones(2), 2) == -1


def test_the_bundled_clp_solves_a_dense_program(site: Path) -> None:
    """With x and y positive, x alone minimises (A'y)·z under A z >= A x, at a dense basis."""
    # Clp factors a much smaller basis by itself.
    size, random = 150, np.random.default_rng(2)
    matrix, x, y = random.normal(size=(size, size)), *random.uniform(1, 2, (2, size))
    (path,) = site.glob("blindcut.libs/libClp-*")
    clp = ctypes.CDLL(str(path))
    clp.Clp_newModel.restype = ctypes.c_void_p
    clp.Clp_getColSolution.restype = ctypes.POINTER(ctypes.c_double)
    model = ctypes.c_void_p(clp.Clp_newModel())
    starts = np.arange(0, size * size + 1, size, dtype=np.intc)
    rows = np.tile(np.arange(size, dtype=np.intc), size)
    columns = [array.ctypes for array in (starts, rows, matrix.flatten("F"))]
    costs, floors = matrix.T @ y, matrix @ x
    clp.Clp_loadProblem(model, size, size, *columns, None, None, costs.ctypes, floors.ctypes, None)
    clp.Clp_setMaximumIterations(model, 10 * size)
    clp.Clp_dual(model, 0)
    assert clp.Clp_status(model) == 0
    np.testing.assert_allclose(clp.Clp_getColSolution(model)[:size], x, atol=1e-6)
    clp.Clp_deleteModel(model)
