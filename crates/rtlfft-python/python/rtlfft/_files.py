"""Sample files."""

from __future__ import annotations

import errno
import os
import warnings
from typing import TYPE_CHECKING, Any

from numpy.typing import NDArray

from rtlfft import _native
from rtlfft._keywords import FileOptions, as_texts

if TYPE_CHECKING:
    from typing_extensions import Unpack


def read(path: str | os.PathLike[str], **options: Unpack[FileOptions]) -> NDArray[Any]:
    """Any file that the command reads, as one row of float64 or complex128, in the file's own units.

    The options are the command's, such as `columns="2,3"`, `bits=12` or `packed="iq"`. Unsigned samples lose their
    offset. `in_width` gives the width of a component in a file of beats. The command's notices become warnings.
    """
    try:
        values, is_complex, notices = _native.read(path, as_texts(options))
    except ValueError:
        if os.fspath(path) == "-" or os.path.exists(path):
            raise
        raise FileNotFoundError(errno.ENOENT, os.strerror(errno.ENOENT), os.fspath(path)) from None
    for notice in notices:
        warnings.warn(notice, stacklevel=2)
    return values if is_complex else values.real.copy()
