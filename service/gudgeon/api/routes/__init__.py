"""Every route of the service, and the tags that group them."""

from gudgeon.api.routes import (
    catalogue,
    exports,
    health,
    materials,
    procedures,
    records,
    searches,
    studies,
    tables,
)

OPERATIONS = (
    *procedures.OPERATIONS,
    *studies.OPERATIONS,
    *searches.OPERATIONS,
    *tables.OPERATIONS,
    *exports.OPERATIONS,
    *records.OPERATIONS,
    *catalogue.OPERATIONS,
    *materials.OPERATIONS,
    *health.OPERATIONS,
)

TAGS = procedures.TAGS | {
    "studies": "Many calculations at once, and spreadsheets and measurements as input.",
    "exports": "Reports, drawings and CAD files, and all that is done with stored responses.",
    "catalogue": "The procedures and materials on offer.",
    "service": "Probes and metrics. They never need a key.",
}
