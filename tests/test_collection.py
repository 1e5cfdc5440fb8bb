import gzip

import pytest


@pytest.mark.parametrize("packed", [gzip.compress(b"text")])
def test_an_id_does_not_depend_on_when_its_data_was_packed(packed, request):
    assert request.node.callspec.id == "packed"
