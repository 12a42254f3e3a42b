# SPDX-License-Identifier: GPL-2.0
"""The two locks on a display's file in /dev that max7219ctl takes too. Documentation/posts.md describes them."""

from __future__ import annotations

import _thread
import fcntl
import os
import signal
import struct
import threading
from collections.abc import Iterator
from contextlib import AbstractContextManager, ExitStack, contextmanager, suppress

UNUSED_BYTE, NOTICES_BYTE, FIRST_CONTENT_BYTE = range(3)

LONGEST_WAIT_SECONDS = 1.5
# This is the wait if another program has given up on the lock already.
SHORT_WAIT_SECONDS = 0.05

# struct flock: the type, whence, start, length and process, and then padding.
FLOCK = struct.Struct("hhqqi0q")

# The device, thread and byte of each lock that this program holds or waits for.
_held: set[tuple[str, int, int]] = set()
# The marks of the locks that this program has given up on, and has not had since.
_stuck: set[str] = set()


def ask_for_byte(file: int, command: int, kind: int, byte: int) -> int:
    """Returns the kind of lock in the answer."""
    return int(FLOCK.unpack(fcntl.fcntl(file, command, FLOCK.pack(kind, os.SEEK_SET, byte, 1, 0)))[0])


def try_byte(file: int, byte: int) -> bool:
    with suppress(OSError):
        ask_for_byte(file, fcntl.F_OFD_SETLK, fcntl.F_WRLCK, byte)
        return True
    return False


def wait_for_byte(file: int, byte: int, seconds: float) -> bool:
    """The kernel's wait for a lock has no time limit, so a thread does it, which can be left behind.

    If that thread gets the lock too late, it frees it again.
    """
    copy, is_waiting, is_decided = os.dup(file), _thread.allocate_lock(), _thread.allocate_lock()

    def wait() -> None:
        with suppress(OSError):
            ask_for_byte(copy, fcntl.F_OFD_SETLKW, fcntl.F_WRLCK, byte)
            # Closing is not enough, if the program has forked meanwhile.
            if not is_decided.acquire(blocking=False):
                ask_for_byte(copy, fcntl.F_OFD_SETLK, fcntl.F_UNLCK, byte)
        os.close(copy)
        is_waiting.release()

    is_waiting.acquire()
    try:
        # Unlike the module threading, this is safe in a signal handler.
        _thread.start_new_thread(wait, ())
    except RuntimeError:
        os.close(copy)
        return False

    try:
        is_waiting.acquire(timeout=seconds)
    finally:
        is_too_late = is_decided.acquire(blocking=False)
    return not is_too_late


def lock_unless_stuck(file: int, byte: int) -> None:
    """A program that gives up leaves a mark, as max7219ctl does, so that the next one need not wait as long."""
    kind = "notices" if byte == NOTICES_BYTE else "write"
    mark = f"/tmp/.max7219-stuck-{os.geteuid()}-{os.fstat(file).st_ino}-{kind}"

    has_lock = try_byte(file, byte)
    if not has_lock and mark not in _stuck:
        has_lock = wait_for_byte(file, byte, SHORT_WAIT_SECONDS if os.path.exists(mark) else LONGEST_WAIT_SECONDS)

    with suppress(OSError):
        if has_lock:
            _stuck.discard(mark)
            os.rmdir(mark)
        else:
            _stuck.add(mark)
            os.mkdir(mark, 0o700)


@contextmanager
def locked(device: str, byte: int) -> Iterator[None]:
    """A program goes on without the lock if it may not open the file, or if the holder seems to be stopped."""
    key = device, threading.get_ident(), byte

    with ExitStack() as undo:
        # A signal handler must not wait for the code that it has interrupted.
        if key not in _held:
            undo.callback(_held.discard, key)
            _held.add(key)
            with suppress(OSError):
                take(device, byte, undo)
        yield


def take(device: str, byte: int, undo: ExitStack) -> None:
    # Ctrl-Z would nearly always stop a program during a write, and so with its lock held.
    undo.callback(signal.pthread_sigmask, signal.SIG_SETMASK, signal.pthread_sigmask(signal.SIG_BLOCK, []))
    signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGTSTP])

    file = os.open(f"/dev/{device}", os.O_WRONLY)
    undo.callback(os.close, file)

    # If the whole file is locked, this very program may have done that.
    if ask_for_byte(file, fcntl.F_OFD_GETLK, fcntl.F_WRLCK, UNUSED_BYTE) == fcntl.F_UNLCK:
        # Closing is not enough, if another thread has forked meanwhile.
        undo.callback(ask_for_byte, file, fcntl.F_OFD_SETLK, fcntl.F_UNLCK, byte)
        lock_unless_stuck(file, byte)

    if byte >= FIRST_CONTENT_BYTE:
        os.utime(file)


def content_lock(device: str) -> AbstractContextManager[None]:
    """Keeps "max7219ctl clock --share" from writing over what is being written."""
    return locked(device, FIRST_CONTENT_BYTE + threading.get_native_id())


def notices_lock(device: str) -> AbstractContextManager[None]:
    """Lets one program at a time add a notice and count them."""
    return locked(device, NOTICES_BYTE)
