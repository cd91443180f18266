"""Every route of the service, and the tags that group them."""

from gudgeon.api.routes import catalogue, exports, health, materials, procedures

OPERATIONS = (
    *procedures.OPERATIONS,
    *exports.OPERATIONS,
    *catalogue.OPERATIONS,
    *materials.OPERATIONS,
    *health.OPERATIONS,
)

TAGS = procedures.TAGS | {
    "exports": "Reports, drawings and CAD files, and the audit of a stored response.",
    "catalogue": "The procedures and materials on offer.",
    "service": "Probes and metrics. They never need a key.",
}
