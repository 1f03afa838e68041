import pytest


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """The catalogue of stories takes long to build, so one process runs all the laws."""
    for item in items:
        if item.path.parent.name == "laws":
            item.add_marker(pytest.mark.xdist_group("laws"))
