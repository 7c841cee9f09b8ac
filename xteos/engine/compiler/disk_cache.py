"""Keeps compiled code on disk. Any fault in the cache only costs a compilation."""

import contextlib
import hashlib
import os
import tempfile
from pathlib import Path

_DIGEST_BYTES = hashlib.sha256().digest_size


def load(key: str) -> bytes | None:
    """What was saved under this key, if it is there and whole."""
    try:
        content = (_folder() / key).read_bytes()
    except (OSError, RuntimeError):
        return None
    digest, payload = content[:_DIGEST_BYTES], content[_DIGEST_BYTES:]
    return payload if digest == _digest(key, payload) else None


def save(key: str, payload: bytes) -> None:
    """Write under another name and rename, so that processes filling the cache together see whole files."""
    with contextlib.suppress(OSError, RuntimeError):
        folder = _folder()
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=folder) as scratch:
            draft = Path(scratch, key)
            draft.write_bytes(_digest(key, payload) + payload)
            draft.replace(folder / key)


def _digest(key: str, payload: bytes) -> bytes:
    return hashlib.sha256(key.encode() + payload).digest()


def _folder() -> Path:
    """Raises RuntimeError for a user with no home."""
    if chosen := os.environ.get("XTEOS_CACHE_DIR"):
        return Path(chosen)
    return Path(
        os.environ.get("NUMBA_CACHE_DIR") or os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache", "xteos"
    )
