"""What a caller puts into a diagram is what is checked, drawn, written and stored."""

import copy
import io
import pickle

import pytest

import planarity
from planarity import CertificateError, InputError


def path():
    return planarity.diagram([(0, 1), (1, 2)], style="orthogonal")


def written(found):
    planarity.write(found, file := io.BytesIO(), format="json")
    return file.getvalue()


def drawn(found):
    planarity.draw(found).save(file := io.BytesIO(), format="svg")
    return file.getvalue()


@pytest.mark.parametrize(
    "field, value", [("positions", (900, 900)), ("sizes", (900, 900)), ("routes", [(0, 0)] * 2)]
)
def test_an_edit_is_honoured(field, value):
    found, untouched = path(), path()
    getattr(found, field)[0] = value
    for each in found, copy.copy(found), pickle.loads(pickle.dumps(found)):
        assert getattr(each, field)[0] == value and each == found != untouched
        with pytest.raises(CertificateError):
            each.verify()
    assert written(found) != written(untouched) and drawn(found) != drawn(untouched)


def test_looking_changes_nothing_and_a_sound_edit_passes():
    found = path()
    assert list(map(type, (found.positions, found.sizes, found.routes))) == [dict, dict, list]
    assert found == path() and written(found) == written(path())
    found.positions = {v: (x + 64, y) for v, (x, y) in found.positions.items()}
    for route in found.routes:
        route[:] = [(x + 64, y) for x, y in route]
    found.verify()


@pytest.mark.parametrize(
    "field, key, value, fault",
    [
        ("positions", 0, (float("nan"), 0), "position of 0 needs two finite numbers"),
        ("positions", 0, (10**400, 0), "too far out"),
        ("positions", "x", (0, 0), "'x' is no vertex"),
        ("sizes", 1, 20, "size of 1 needs two finite numbers"),
        ("sizes", 1, (-1, 5), "above 0"),
        ("routes", 1, None, "route 1 needs two points"),
        ("routes", 1, (0, 0), "a point of route 1 needs two finite numbers"),
    ],
)
def test_a_bad_value_is_named(field, key, value, fault):
    found = path()
    getattr(found, field)[key] = value
    with pytest.raises(CertificateError, match=fault):
        found.verify()
    for use in drawn, written, pickle.dumps:
        with pytest.raises(InputError, match=fault):
            use(found)
