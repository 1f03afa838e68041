from procedures.models.flow import Cover
from procedures.reader.library import Library


def test_a_cover_read_alone_is_that_of_the_whole_file():
    library = Library.shipped()
    for name, cover in library.covers.items():
        whole = library.procedures[name].model_dump(include=set(Cover.model_fields))
        assert cover.model_dump() == whole


def test_a_stations_own_file_never_replaces_a_shipped_one(tmp_path):
    (tmp_path / "flows").mkdir()
    (tmp_path / "flows" / "Pass-Train.yml").write_text(
        "title: Ours\nsteps: [{end: Go, outcome: x}]"
    )
    library = Library.shipped().with_own(tmp_path)
    assert library.procedures["pass-train"].title == "Pass a train"
    assert library.own_files == ["flows/pass-train.yaml"]


def test_a_packed_library_unpacks_whole():
    library = Library.shipped()
    assert Library.unpack(library.pack()).texts == library.texts
