"""What the OpenAPI description needs beyond what the generator finds for itself."""

import json
import re
from collections.abc import Callable
from typing import Any

from drf_spectacular import openapi
from drf_spectacular.extensions import OpenApiAuthenticationExtension
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, extend_schema
from pydantic import TypeAdapter
from rest_framework.decorators import action

from calculations.core.result import SECTIONS
from calculations.formats.schema import definitions
from calculations.method import Source
from calculations.methods import all_methods
from calculations.studies.confidence import Confidence
from reporting.api.serializers.common import ENGINE_REFERENCE, array, engine
from reporting.documents import linked_inputs
from reporting.exports.downloads import EXPORTS
from reporting.method_lookup import record_method
from reporting.services.tanks import tank_keys

DOCUMENT = {200: engine("Document")}
DOCUMENT_BODY = dict.fromkeys(["application/json", "application/yaml"], engine("Document"))
DRY_RUN = OpenApiParameter("dry_run", bool, description="Report what would change, and save nothing.")

_MEDIA = {
    **{kind: export[2] for kind, export in EXPORTS.items()},
    "bundle": "application/zip",
    "csv": "text/csv",
    "file": "application/octet-stream",
}
_ERRORS = {
    "400": "The input is faulty.",
    "401": "The request has no valid token.",
    "403": "Your role, or a read-only token, does not allow this.",
    "404": "The record does not exist, or your account may not see it.",
    "409": "The record's state does not allow this.",
    "412": "The record has changed since you read it.",
    "413": "The request's body is larger than the limit.",
    "415": "This route does not accept the body's Content-Type.",
    "429": "Too many requests. Wait for the seconds in `Retry-After`.",
}
_WRITES_ONLY = {"412", "413", "415"}


def download(kind: str, **options: Any) -> Callable[[Any], Any]:
    """Declare an action that answers with a file."""
    described = extend_schema(responses={(200, _MEDIA[kind]): OpenApiTypes.BINARY})
    return lambda method: described(action(["get"], detail=True, **options)(method))


def analysis(**sections: str) -> Callable[[Any], Any]:
    """Declare the answer of an analysis: a list of each of these engine types."""
    lists = {name: array(model) for name, model in sections.items()}
    version = {"type": "integer", "nullable": True, "description": "The sealed version, or null for the draft."}
    return extend_schema(responses={200: {"type": "object", "properties": {"version": version, **lists}}})


class BearerScheme(OpenApiAuthenticationExtension):
    target_class = "reporting.api.requests.BearerAuthentication"
    name = "token"

    def get_security_definition(self, auto_schema: Any) -> dict[str, str]:
        return {"type": "http", "scheme": "bearer"}


class Operations(openapi.AutoSchema):
    """Adds the headers and the errors that every operation shares."""

    def get_override_parameters(self) -> list[Any]:
        shared = []
        if self.method == "POST":
            words = "Any unique text. A retry with the same key gets the first answer, and does nothing again."
            shared.append(OpenApiParameter("Idempotency-Key", str, "header", description=words))
        if self.method != "GET" and getattr(self.view, "detail", False):
            words = "The ETag that you last read. If the record has changed since, the answer is 412."
            shared.append(OpenApiParameter("If-Match", str, "header", description=words))
        return [*super().get_override_parameters(), *shared]

    def get_operation(self, *args: Any, **kwargs: Any) -> Any:
        if operation := super().get_operation(*args, **kwargs):
            for status in _ERRORS:
                if self.method != "GET" or status not in _WRITES_ONLY:
                    operation["responses"][status] = {"$ref": f"#/components/responses/{status}"}
        return operation

    def get_tags(self) -> list[str]:
        nested = re.search(r"\{report_id\}/([\w-]+)", self.path)
        return [f"report {nested[1]}"] if nested else super().get_tags()


def add_engine_types(result: dict[str, Any], **kwargs: Any) -> dict[str, Any]:
    """Add the document's and the result's types to the schema, from the engine's declarations."""
    found = definitions(ENGINE_REFERENCE)
    for key, method in all_methods().items():
        elsewhere = {*Source.common_fields(), *linked_inputs(key, {"file": True})}
        whole = found[method.__name__]
        found[f"{method.__name__}Inputs"] = {
            **whole,
            "title": f"Inputs of {key}",
            "properties": {name: schema for name, schema in whole["properties"].items() if name not in elsewhere},
            "required": [name for name in whole["required"] if name not in (*elsewhere, *linked_inputs(key, {}))],
        }
    for name, model, keys in (
        ("LimitInputs", "Limit", found["Limit"]["properties"].keys() - {"id"}),
        ("ReleasePointInputs", "ReleasePoint", found["ReleasePoint"]["properties"].keys() - {"id", "name"}),
        ("TankInputs", record_method("tank").__name__, tank_keys()),
    ):
        own = {key: schema for key, schema in found[model]["properties"].items() if key in keys}
        found[name] = {"type": "object", "properties": own}
    trust = TypeAdapter(Confidence).json_schema(ref_template=ENGINE_REFERENCE)
    found |= {**trust.pop("$defs"), "Confidence": trust}
    found["SourceInputs"] = {"anyOf": [engine(f"{method.__name__}Inputs") for method in all_methods().values()]}
    sections = {name: array(kind.__name__) for name, kind in SECTIONS.items() if name != "errors"}
    sections["indicators"] = {"type": "object", "additionalProperties": {"type": "number"}}
    found["Result"] = {"type": "object", "properties": sections, "required": list(sections)}
    del found["Problem"]

    components = result["components"]
    components["schemas"] |= {f"Inventory{name}": schema for name, schema in found.items()}
    problems = {"type": "array", "items": {"$ref": "#/components/schemas/Problem"}}
    components["schemas"]["Errors"] = {"type": "object", "properties": {"errors": problems}, "required": ["errors"]}
    content = {"application/json": {"schema": {"$ref": "#/components/schemas/Errors"}}}
    components["responses"] = {status: {"description": words, "content": content} for status, words in _ERRORS.items()}
    return dict(
        json.loads(json.dumps(result, default=str))
    )  # with no shared objects, which YAML would write as aliases
