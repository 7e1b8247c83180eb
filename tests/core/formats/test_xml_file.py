import pytest

from edm_plugin.errors import Cancelled, InputError
from edm_plugin.feedback import Feedback
from edm_plugin.formats import text_file, xml_file
from edm_plugin.formats.xml_file import parse_xml, read_xml


def test_elements_know_their_lines():
    text = b'\r\n<?xml version="1.0"\r\n?>\r\n<n:a xmlns:n="x">1<b v=" 2.5 "/>\r<b/>&lt;2</n:a>'
    root = parse_xml(text, "a.xml")
    assert [(part.tag, part.line) for part in root.walk()] == [("a", 4), ("b", 4), ("b", 5)]
    assert root.text == "1\n<2"
    assert [part.number("v", 7) for part in root.all("b")] == [2.5, 7]


@pytest.mark.parametrize(
    ("declared", "saved", "name"),
    [
        ("UTF-8", "utf-8", "Žďár"),
        ("windows-1250", "cp1250", "Žďár"),
        ("cp-1251", "cp1251", "Луга"),
        ("ISO-8859-2", "iso8859-2", "Žďár"),
        ("Shift_JIS", "shift_jis", "東京"),
        ("ISO-8859-2", "utf-8-sig", "Žďár"),
        ("UTF-8", "utf-16", "Žďár"),
        ("UTF-16", "utf-16-be", "Žďár"),
        ("UTF-16", "utf-8", "Žďár"),
    ],
)
def test_encodings(declared, saved, name):
    text = f'<?xml version="1.0" encoding="{declared}"?><a id="{name}"/>'
    assert parse_xml(text.encode(saved), "a.xml").get("id") == name


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b'<!DOCTYPE a [\n<!ENTITY x "1">]><a>&x;</a>', "line 2: entity declarations"),
        (b'<!DOCTYPE a [<!ENTITY x SYSTEM "other.txt">]><a>&x;</a>', "entity declarations"),
        (b'<!DOCTYPE a [<!ENTITY % x "">]><a/>', "entity declarations"),
        ('<!DOCTYPE a [<!ENTITY x "1">]><a/>'.encode("utf-16"), "entity declarations"),
        (b'<!DOCTYPE a SYSTEM "a.dtd">\n<a v="1&x;2"/>', "line 2: .*undefined entity"),
        (b'<!DOCTYPE a [<!ATTLIST a v CDATA "1">]><a/>', "default values"),
        (b'<a>\n<b id="\xe8"/></a>', "line 2: the text is not in the encoding utf-8"),
        (b'<?xml version="1.0" encoding="zlib"?><a/>', "“zlib” is not known"),
        (b"<a>\n<b>\n</a>", "line 3: this is not well-formed"),
        (b"", "line 1: this is not well-formed"),
        (b"<a>" * 65, "nested more than 64 deep"),
    ],
)
def test_refusals(data, message):
    with pytest.raises(InputError, match=f"^a.xml, .*{message}"):
        parse_xml(data, "a.xml")


def test_a_named_dtd_is_not_opened(tmp_path):
    (tmp_path / "a.dtd").write_text('<!ATTLIST a v CDATA "1">')
    (tmp_path / "a.xml").write_text(f'<!DOCTYPE a SYSTEM "{tmp_path / "a.dtd"}"><a/>')
    assert read_xml(tmp_path / "a.xml").attributes == {}


@pytest.mark.parametrize(
    ("module", "limit", "message"),
    [(text_file, "MOST_BYTES", "larger"), (xml_file, "MOST_ELEMENTS", "2")],
)
def test_limits(monkeypatch, tmp_path, module, limit, message):
    monkeypatch.setattr(module, limit, 2)
    (tmp_path / "a.xml").write_text("<a><b/><b/></a>")
    with pytest.raises(InputError, match=f"{message} .*Split it"):
        read_xml(tmp_path / "a.xml")


def test_missing_file_and_cancelling(tmp_path):
    with pytest.raises(InputError, match="cannot be read"):
        read_xml(tmp_path / "absent.xml")
    feedback = Feedback()
    feedback.cancelled = lambda: True
    with pytest.raises(Cancelled):
        parse_xml(b"<a/>", "a.xml", feedback)
