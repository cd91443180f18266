"""`GET /v1/materials` and `GET /v1/materials/{name}`."""

from collections.abc import Mapping
from typing import Any

from starlette.responses import Response

from gudgeon.api.calls import Call, UnitsQuery, json_response
from gudgeon.api.operations import Content, Operation
from gudgeon.api.problems import Problem
from gudgeon.calculation import NON_NEGATIVE, Inputs, Results, field, result
from gudgeon.catalogue.material import Category, Material
from gudgeon.catalogue.materials import BUILT_IN, find_material
from gudgeon.quantities.errors import quote
from gudgeon.quantities.kinds import CONDUCTIVITY, DENSITY, STRESS, Kind
from gudgeon.quantities.names import suggest


def _bound(description: str, kind: Kind) -> Any:
    return field(description, kind, default=None, valid=NON_NEGATIVE)


class MaterialFilter(UnitsQuery):
    """Conditions that a material has to meet, all of them. An unknown property meets none."""

    category: Category | None = field("The family of materials.", default=None)
    brittle: bool | None = field("Whether it breaks without yielding.", default=None)
    search: str | None = field("Part of the name or description, in any case.", default=None)
    min_tensile_strength: float | None = _bound("Least tensile strength.", STRESS)
    min_yield_strength: float | None = _bound("Least yield strength.", STRESS)
    max_density: float | None = _bound("Greatest density.", DENSITY)
    min_thermal_conductivity: float | None = _bound("Least conductivity.", CONDUCTIVITY)

    def admits(self, material: Material) -> bool:
        wanted = (self.search or "").lower()
        return (
            self.category in (None, material.category)
            and self.brittle in (None, material.brittle)
            and (wanted in material.name.lower() or wanted in material.description.lower())
            and _reaches(material.tensile_strength, self.min_tensile_strength)
            and _reaches(material.yield_strength, self.min_yield_strength)
            and _reaches(material.thermal_conductivity, self.min_thermal_conductivity)
            and (self.max_density is None or material.density <= self.max_density)
        )


def _reaches(value: float | None, least: float | None) -> bool:
    return least is None or (value is not None and value >= least)


class MaterialPath(Inputs):
    """Which material is wanted."""

    name: str = field("The material's name, such as `grey-cast-iron`.")


class MaterialList(Results):
    """The materials that meet the conditions, by name."""

    items: list[Material] = result("The materials.")
    count: int = result("How many there are.")


def _catalogue(call: Call) -> Mapping[str, Material]:
    return call.services.settings.catalogue or BUILT_IN


async def _list_materials(call: Call) -> Response:
    query = call.query(MaterialFilter)
    items = sorted(
        filter(query.admits, _catalogue(call).values()), key=lambda each: each.name.lower()
    )
    return json_response(MaterialList(items=items, count=len(items)).write(query.units))


async def _get_material(call: Call) -> Response:
    query, name = call.query(UnitsQuery), call.request.path_params["name"]
    material = find_material(name, _catalogue(call))
    if material is None:
        raise Problem(404, f"There is no material {quote(name)}.{suggest(name, _catalogue(call))}")
    return json_response(material.write(query.units))


OPERATIONS = (
    Operation(
        id="list_materials",
        method="GET",
        path="/v1/materials",
        tag="catalogue",
        summary="List the materials",
        description="Typical properties for first sizing. The filters combine, and are inclusive.",
        handle=_list_materials,
        query=MaterialFilter,
        answers=(Content(MaterialList.schema_ref),),
    ),
    Operation(
        id="get_material",
        method="GET",
        path="/v1/materials/{name}",
        tag="catalogue",
        summary="Get a material",
        description="Typical properties of one material, for first sizing.",
        handle=_get_material,
        path_parameters=MaterialPath,
        example_parameters={"name": "mild-steel"},
        query=UnitsQuery,
        answers=(Content(Material.schema_ref, BUILT_IN["mild-steel"].write),),
    ),
)
