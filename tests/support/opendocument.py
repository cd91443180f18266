"""Makes OpenDocument spreadsheets, from the XML of their rows."""

import io
import zipfile

from gudgeon.studies.files.opendocument import MEDIA_TYPE

_NAMESPACES = " ".join(
    f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
    for name in ("office", "style", "table", "text")
)
_HIDDEN = (
    '<style:style style:name="hidden"><style:table-properties table:display="false"/></style:style>'
)


def cell(value="", shown=None, kind="float", **attributes):
    more = "".join(f' table:{name.replace("_", "-")}="{item}"' for name, item in attributes.items())
    if value == "":
        return f"<table:table-cell{more}/>"
    typed = (
        'office:value-type="string"'
        if isinstance(value, str)
        else f'office:value-type="{kind}" office:value="{value}"'
    )
    return f"<table:table-cell {typed}{more}><text:p>{shown or value}</text:p></table:table-cell>"


def row(*cells, repeated=1):
    written = (each if str(each).startswith("<") else cell(each) for each in cells)
    return (
        f'<table:table-row table:number-rows-repeated="{repeated}">'
        f"{''.join(written)}</table:table-row>"
    )


def as_ods(*rows, hidden=()):
    sheets = "".join(
        f'<table:table table:name="{name}" table:style-name="{name}">'
        f"{''.join(content)}</table:table>"
        for name, content in (("hidden", hidden), ("Designs", rows))
    )
    content = (
        f"<office:document-content {_NAMESPACES}>"
        f"<office:automatic-styles>{_HIDDEN}</office:automatic-styles>"
        f"<office:body><office:spreadsheet>{sheets}</office:spreadsheet></office:body>"
        "</office:document-content>"
    )
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("mimetype", MEDIA_TYPE)
        archive.writestr("content.xml", content)
    return file.getvalue()
