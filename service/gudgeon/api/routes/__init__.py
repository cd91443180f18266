"""Every route of the service, and the tags that group them."""

from gudgeon.api.routes import catalogue, exports, health, materials, procedures, studies, tables

OPERATIONS = (
    *procedures.OPERATIONS,
    *studies.OPERATIONS,
    *tables.OPERATIONS,
    *exports.OPERATIONS,
    *catalogue.OPERATIONS,
    *materials.OPERATIONS,
    *health.OPERATIONS,
)

TAGS = procedures.TAGS | {
    "studies": "Many calculations at once, and spreadsheets and measurements as input.",
    "exports": "Reports, drawings and CAD files, and the audit of a stored response.",
    "catalogue": "The procedures and materials on offer.",
    "service": "Probes and metrics. They never need a key.",
}
