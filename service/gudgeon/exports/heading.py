"""What a CAD file says of itself, where its format has room for words."""

from gudgeon.exports.design import Design, one_line


def heading_of(design: Design) -> dict[str, str]:
    """The caller's own text is among the entries, so a writer has to escape them."""
    document = design.document
    failed = [check.id for check in design.sheet.findings.checks if not check.passed]
    entries = {
        "Title": design.title,
        "Part number": document.part_number,
        "Revision": document.revision,
        "Author": document.author,
        "Checked by": document.checked_by,
        "Approved by": document.approved_by,
        "Company": document.company,
        "Project": document.project,
        "Date": document.date,
        "Procedure": f"{design.procedure.id}, method version {design.response['method_version']}",
        "Calculation": one_line(design.calculation_id),
        "Note": design.notice,
        "Status": design.response["status"],
        "Failed checks": one_line(", ".join(failed)),
        "Units": f"lengths in {'millimetres' if design.units == 'si' else 'inches'}, "
        "angles in degrees",
    }
    return {label: text for label, text in entries.items() if text}
