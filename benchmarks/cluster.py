"""A dask cluster on this machine's loopback."""

from __future__ import annotations

import logging
import re
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from distributed import Client, LocalCluster


@contextmanager
def local_client(workers: int) -> Iterator[Client]:
    """Each worker is a process with one thread and 1 GiB."""
    with (
        tempfile.TemporaryDirectory() as scratch,
        LocalCluster(
            n_workers=workers,
            threads_per_worker=1,
            memory_limit="1GiB",
            host="127.0.0.1",
            dashboard_address="127.0.0.1:0",
            local_directory=scratch,
            silence_logs=logging.ERROR,
        ) as cluster,
        Client(cluster) as client,
    ):
        yield client


def peak_resident_bytes() -> int:
    # On Linux, getrusage also counts the process that started this one.
    status = Path("/proc/self/status")
    if status.exists() and (kilobytes := re.search(r"VmHWM:\s*(\d+)", status.read_text())):
        return 1024 * int(kilobytes[1])
    import resource

    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
