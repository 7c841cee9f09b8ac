"""Shares work among threads."""

import os
from collections import deque
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import lru_cache
from typing import TypeVar

Item = TypeVar("Item")


def share(work: Callable[[Item], None], items: Sequence[Item], threads: int) -> None:
    """Have this thread and `threads - 1` others do `work` on each item."""
    threads = min(threads, len(items))
    if threads <= 1:
        for item in items:
            work(item)
        return
    # Each starts on a stretch of its own, so that two seldom wait on the same fresh page of a result.
    queues = [deque(items[len(items) * k // threads : len(items) * (k + 1) // threads]) for k in range(threads)]

    def drain(own: deque[Item]) -> None:
        while any(queues):
            try:
                item = own.popleft() if own else max(queues, key=len).pop()
            except IndexError:  # another thread was first
                continue
            work(item)

    helpers = [_pool(os.getpid(), threads - 1).submit(drain, queue) for queue in queues[1:]]
    try:
        drain(queues[0])
    finally:
        for queue in queues:
            queue.clear()  # after an error or Ctrl-C, the others stop too
    for helper in helpers:
        if not helper.cancel():  # it may still be waiting behind another caller's work
            helper.result()


@lru_cache(maxsize=4)
def _pool(process: int, threads: int) -> ThreadPoolExecutor:
    """One for each process, because a forked child inherits a pool without its threads."""
    return ThreadPoolExecutor(threads, "xteos")
