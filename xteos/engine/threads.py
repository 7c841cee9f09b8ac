"""Shares work among threads."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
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

    # The pool lasts for one call, because a forked child would inherit it without its threads.
    with ThreadPoolExecutor(threads - 1) as pool:
        helpers = [pool.submit(drain, queue) for queue in queues[1:]]
        try:
            drain(queues[0])
        finally:
            for queue in queues:
                queue.clear()  # after an error or Ctrl-C, the others stop too
        for helper in helpers:
            helper.result()
