"""Reading text as people save it, and writing so that a failure loses nothing."""

import codecs
import contextlib
import errno
import hashlib
import os
import secrets
import shutil
from pathlib import Path

from thermogui.base.errors import InputError
from thermogui.base.language import tr

MAX_FILE_BYTES = 100_000_000


def read_bytes(path: Path, limit: int = MAX_FILE_BYTES) -> bytes:
    try:
        with path.open("rb") as file:
            content = None if os.fstat(file.fileno()).st_size > limit else file.read(limit + 1)
    except OSError as error:
        raise InputError(tr("Cannot read {file}: {cause}.", file=path, cause=_cause(error))) from error
    if content is None or len(content) > limit:
        raise InputError(tr("{file} is larger than the limit of {size} MB.", file=path, size=limit // 10**6))
    if not content or content.isspace():
        raise InputError(tr("{file} is empty.", file=path))
    return content


def read_text(path: Path, limit: int = MAX_FILE_BYTES) -> str:
    return decode(read_bytes(path, limit), str(path))


def decode(content: bytes, name: str) -> str:
    """Decode UTF-8 or UTF-16, with or without a mark, or else Windows-1252. Lines end in \\n."""
    text = None
    for encoding in _likely_encodings(content):
        with contextlib.suppress(UnicodeDecodeError):
            text = content.decode(encoding)
            break
        if encoding == "utf-8" and (text := _with_stray_bytes(content)):
            break
    if text is None or "\0" in text:
        raise InputError(tr("{file} is not a text file.", file=name))
    return text.lstrip("\ufeff").replace("\r\n", "\n").replace("\r", "\n")


def is_code_page(content: bytes) -> bool:
    """Whether `decode` has to guess that this is Windows-1252."""
    return "cp1252" in _likely_encodings(content) and content.decode(errors="ignore").encode() != content


def _with_stray_bytes(content: bytes) -> str | None:
    """UTF-8 into which a few bytes of Windows-1252 were pasted. Read as that, every other accent would be garbled."""
    sound = content.decode(errors="ignore")
    strays, accents = len(content) - len(sound.encode()), len(sound) - len(sound.encode("ascii", "ignore"))
    if strays > accents:
        return None
    letters = bytes(range(128, 256)).decode("cp1252", "replace")
    return content.decode(errors="surrogateescape").translate(dict(enumerate(letters, 0xDC80)))


def _likely_encodings(content: bytes) -> tuple[str, ...]:
    if content.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return ("utf-32",)
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return ("utf-16",)
    start = content[:400]
    if start[1::2].count(0) > len(start) / 4:
        return ("utf-16-le",)
    if start[0::2].count(0) > len(start) / 4:
        return ("utf-16-be",)
    return () if b"\0" in content else ("utf-8", "cp1252", "latin-1")


def fingerprint(path: Path | None) -> str | None:
    """Differs when the content does, which a file's size and time may not show. None if it cannot be read."""
    with contextlib.suppress(OSError):
        if path and path.is_file():
            with path.open("rb") as file:
                return hashlib.file_digest(file, "sha256").hexdigest()
    return None


def write_atomically(path: Path, content: bytes) -> None:
    """Replace `path` in one step: a failure or a crash leaves the earlier file whole."""
    target = Path(os.path.realpath(path))
    draft = target.parent / f".{target.name[:40]}.{secrets.token_hex(4)}.tmp"
    try:
        if target.exists() and not os.access(target, os.W_OK):
            raise PermissionError(errno.EACCES, os.strerror(errno.EACCES))
        if target.exists() and not target.is_file():
            raise OSError(errno.EINVAL, tr("it is not an ordinary file"))
        with draft.open("xb") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        with contextlib.suppress(OSError):
            shutil.copymode(target, draft)
        draft.replace(target)
    except OSError as error:
        raise InputError(tr("Cannot write {file}: {cause}.", file=path, cause=_cause(error))) from error
    finally:
        with contextlib.suppress(OSError):
            draft.unlink()


def _cause(error: OSError) -> str:
    causes: dict[int | None, str] = {
        errno.ENOENT: tr("no such file or folder"),
        errno.EACCES: tr("permission denied"),
        errno.EROFS: tr("the disk is read-only"),
        errno.ENOSPC: tr("the disk is full"),
        errno.EDQUOT: tr("the disk is full"),
        errno.EISDIR: tr("it is a folder"),
    }
    return causes.get(error.errno) or error.strerror or str(error)
