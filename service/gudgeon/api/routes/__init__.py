"""Every route of the service, and the tags that group them."""

from gudgeon.api.routes import catalogue, health, materials, procedures

OPERATIONS = (
    *procedures.OPERATIONS,
    *catalogue.OPERATIONS,
    *materials.OPERATIONS,
    *health.OPERATIONS,
)

TAGS = procedures.TAGS | {
    "catalogue": "The procedures and materials on offer.",
    "service": "Probes and metrics. They never need a key.",
}
