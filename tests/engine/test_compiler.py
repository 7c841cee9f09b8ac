"""The compiled backend against numpy, on kernels made for the purpose."""

import gsw
import numpy as np
import pytest

import xteos
from xteos.engine import blocks
from xteos.engine.expression import Call
from xteos.engine.options import Options
from xteos.engine.program import flatten
from xteos.engine.run import run
from xteos.engine.threads import share
from xteos.kernels.primitives import keep, rarely


def compute(kernel, *arrays, backend="compiled", threads=1):
    return run(*flatten([Call(kernel, *arrays)]), np.dtype(float), Options(backend, threads))[0]


def logarithm(x):
    return np.log(x)


def angle(y, x):
    return np.arctan2(y, x)


def staged(a, b, c):
    inner = keep(np.sqrt(abs(keep(b * b) - c)))
    first, second = rarely(a > 0.9, lambda: rarely(b > 0, lambda: (a / inner, b), (c, inner)), (a, 1.0))
    return np.where(keep(c > 0), first * inner + second, np.maximum(first, b) ** 3)


def test_logarithm_is_good_to_rounding_everywhere():
    rng = np.random.default_rng(1)
    x = np.concatenate([10 ** rng.uniform(-323, 308, 5000), rng.uniform(0.5, 2, 5000), 1 + rng.normal(0, 1e-9, 99)])
    np.testing.assert_array_max_ulp(compute(logarithm, x), np.log(x), 2)
    special = np.array([0, -1, np.inf, np.nan, 1])
    np.testing.assert_array_equal(compute(logarithm, special), [-np.inf, np.nan, np.inf, np.nan, 0])


def test_arctan2_is_good_to_rounding_in_every_quadrant():
    rng = np.random.default_rng(2)
    y, x = rng.normal(size=(2, 9999)) * 10 ** rng.uniform(-3, 3, (2, 9999))
    np.testing.assert_array_max_ulp(compute(angle, y, x), np.arctan2(y, x), 3)
    y, x = (grid.ravel() for grid in np.meshgrid(*[[0.0, -0.0, 1, -1, np.nan]] * 2))
    np.testing.assert_array_equal(compute(angle, y, x), np.arctan2(y, x))


@pytest.mark.parametrize("seed", range(12))
def test_any_broadcast_and_memory_layout(seed):
    rng = np.random.default_rng(seed)
    shape = rng.choice([1, 2, 3, 7, 37], seed % 6 + 1)

    def operand():
        own = np.where(rng.random(shape.size) < 0.7, shape, 1)
        order = rng.permutation(shape.size)
        values = rng.uniform(-1, 1, own[order]).astype(rng.choice(["f4", "f8"])).transpose(np.argsort(order))
        return np.broadcast_to(values, shape) if rng.random() < 0.2 else values[:: rng.choice([1, -1])]

    arrays = operand(), operand(), operand()
    expected = staged(*np.broadcast_arrays(*(values.astype(float) for values in arrays)))
    for backend in ("numpy", "compiled"):
        np.testing.assert_allclose(compute(staged, *arrays, backend=backend), expected, 1e-13, 1e-15, equal_nan=False)


def test_the_end_of_a_row_is_not_overrun():
    for length in (1, 7, 23, 24, 25, 49):
        padded = np.full((3, length + 40), 1e20)
        padded[:, :length] = 35
        with xteos.set_options(backend="compiled"), np.testing.assert_no_warnings():
            assert np.isfinite(xteos.SR_from_SP(padded[:, :length])).all()


def test_threads_and_shapes_change_no_bit():
    rng = np.random.default_rng(3)
    SP, p = rng.uniform(30, 37, (5, 40, 60, 90)), np.linspace(0, 5000, 40)[:, None, None]
    place = p, np.linspace(-179, 179, 90), np.linspace(-80, 80, 60)[:, None]
    with xteos.set_options(backend="compiled", threads=1):
        expected = xteos.SA_from_SP(SP, *place)
        spread = xteos.SA_from_SP(SP[0], *(np.broadcast_to(values, SP.shape[1:]).copy() for values in place))
    with xteos.set_options(backend="compiled", threads=3):
        assert np.array_equal(xteos.SA_from_SP(SP, *place), expected)
    assert np.array_equal(spread, expected[0])


def test_threads_do_each_item_once_and_pass_on_an_error():
    done = []
    share(done.append, range(1000), 4)
    assert sorted(done) == list(range(1000))
    for faulty in (0, 99):
        with pytest.raises(ZeroDivisionError):
            share(lambda item, faulty=faulty: 1 / (item - faulty), range(100), 2)


@pytest.mark.parametrize("shape", [(1,), (1000,), (7, 11, 13), (3, 500), (500, 3)])
def test_blocks_cover_every_point_once(shape):
    visits = np.zeros(shape, int)
    for block in blocks.cut_into_blocks(shape, 64, [[len(shape) - 1]]):
        visits[block] += 1
        assert visits[block].size <= 128
    assert (visits == 1).all()


@pytest.mark.parametrize(
    "box",
    [(-720, 720, -90, 90), (255, 297, -2, 26), (3, 48, 47, 72)],
    ids=["globe", "Panama", "Baltic"],
)
@pytest.mark.parametrize("step", [None, 1.0], ids=["anywhere", "on edges"])
def test_the_atlas_table_is_gsws_atlas(box, step, backend):
    rng = np.random.default_rng(4)
    p, lon, lat = rng.uniform(-15, 7000, 50_000), rng.uniform(*box[:2], 50_000), rng.uniform(*box[2:], 50_000)
    if step:
        p, lon, lat = np.round(p), np.round(lon), np.round(lat)
    expected = gsw.SAAR(p, lon % 360, lat)
    np.testing.assert_array_equal(np.isnan(expected), lat < -86)
    np.testing.assert_allclose(xteos.SAAR(p, lon, lat), expected, rtol=0, atol=1e-15)
