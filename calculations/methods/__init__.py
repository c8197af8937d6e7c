"""The estimation methods. Each file or package here that subclasses `Source` adds one: see docs/contributing.md."""

import importlib
import pkgutil
from functools import cache

from calculations.method import Source


@cache
def all_methods() -> dict[str, type[Source]]:
    """Return every method, keyed by its name in a document, such as `stack-test`."""
    methods: dict[str, type[Source]] = {}
    for name in _file_names():
        for method in _methods_in(name):
            _add(methods, method)
    return dict(sorted(methods.items()))


def method_named(key: str) -> type[Source] | None:
    """Return the method with this key, or None. If a file is named after the key, no other method is imported."""
    name = key.replace("-", "_")
    own = [method for method in _methods_in(name) if method.key() == key] if name in _file_names() else []
    return own[0] if own else all_methods().get(key)


@cache
def _file_names() -> list[str]:
    return [file.name for file in pkgutil.iter_modules(__path__)]


@cache
def _methods_in(name: str) -> list[type[Source]]:
    module = importlib.import_module(f"{__name__}.{name}")
    classes = [found for found in vars(module).values() if isinstance(found, type)]
    own = [found for found in classes if f"{found.__module__}.".startswith(f"{module.__name__}.")]
    return [found for found in own if issubclass(found, Source)]


def add_method(method: type[Source]) -> None:
    """Make a method that is defined outside this folder available to `estimate`, for as long as the program runs."""
    _add(all_methods(), method)


def _add(methods: dict[str, type[Source]], method: type[Source]) -> None:
    if methods.setdefault(method.key(), method) is not method:
        raise TypeError(f"Two methods have the key '{method.key()}'. Give {method.__name__} its own.")
