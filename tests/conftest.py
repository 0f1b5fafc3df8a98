import os
import socket
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    max_examples=25,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")

DATA = Path(os.environ.get("REPORTGEN_DATA") or Path(__file__).parents[2] / "shared/data").resolve()


@pytest.fixture(autouse=True, scope="session")
def _own_cache_and_no_network(tmp_path_factory):
    """Looking up any host but loopback fails, so no test can download from a real address."""
    look_up = socket.getaddrinfo

    def loopback_only(host, *args, **kwargs):
        if host not in ("127.0.0.1", "localhost", "::1"):
            raise socket.gaierror(f"a test tried to reach {host}")
        return look_up(host, *args, **kwargs)

    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("REPORTGEN_CACHE", str(tmp_path_factory.mktemp("cache")))
        patch.setenv("REPORTGEN_DATA", str(DATA))
        patch.setenv("no_proxy", "*")
        patch.setattr(socket, "getaddrinfo", loopback_only)
        yield


@pytest.fixture(scope="session")
def agency():
    """The folder of agencies' own files, which the project may not ship."""
    if not (DATA / "agency").is_dir():
        pytest.skip(
            "needs the agencies' files: set REPORTGEN_DATA to the folder that holds agency/"
        )
    return DATA / "agency"
