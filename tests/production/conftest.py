import os

import pytest

from tests import stack


@pytest.fixture(scope="session", autouse=True)
def _servers_are_installed():
    if not stack.AVAILABLE:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("These tests need PostgreSQL and Redis installed.")
