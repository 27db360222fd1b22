"""Runs clang-tidy on every source file, or on the named ones: tidy.py BUILD [FILE...]

Most of clang-tidy's time goes into the headers of Qt and the standard library, so the files of a layer are joined and
checked as one. They are joined as text, not by #include, because some checks look only at the main file.

A pass is remembered under a hash of all that could change it: the tool, its settings, the compiler flags, and the
preprocessed source with its comments. The checkout's own path is left out, so a fresh clone finds the same entries.
"""

import hashlib
import json
import os
import re
import shlex
import subprocess
import sys
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

ROOT = Path.cwd()
BUILD = Path(sys.argv[1]).resolve()
NAMED = {Path(name).resolve() for name in sys.argv[2:]}
CACHE = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "plateau" / "clang-tidy"
SETTINGS = subprocess.check_output(["clang-tidy", "--version"], text=True).splitlines()[0] + (ROOT / ".clang-tidy").read_text()


@dataclass
class Batch:
    flags: tuple
    files: list


def flags_of(command):
    """What decides how the source is parsed. Precompiled headers are left out, and so is a warning that only GCC knows."""
    words = shlex.split(command)
    folders = [f"-isystem{after}" for word, after in zip(words, words[1:]) if word == "-isystem"]
    kept = [word for word in words if re.match(r"-(D|I|std=|fPIC|W(?!invalid-pch|shadow))", word)]
    return (*kept, *folders)


def sources_of(file):
    """The project's own files in a translation unit, which may be a unity batch."""
    included = re.findall(r'#include "(.+)"', file.read_text()) if file.name.startswith("unity_") else [file]
    return [path for path in map(Path, included) if BUILD not in path.parents]


def batches():
    groups = defaultdict(list)
    for entry in json.loads((BUILD / "compile_commands.json").read_text()):
        for source in sources_of(Path(entry["file"])):
            layer = re.match(r"(core/)?[a-z]+", source.relative_to(ROOT).as_posix())[0]
            if not NAMED or source in NAMED:
                groups[layer, flags_of(entry["command"])].append(source)
    found = [Batch(flags, sorted(files)) for (_, flags), files in groups.items()]
    return sorted(found, key=lambda batch: -sum(file.stat().st_size for file in batch.files))


def join(batch):
    """Writes the joined file. Returns it, and for each of its lines where that came from."""
    lines = [(file, number, line) for file in batch.files for number, line in enumerate(file.read_text().splitlines(), 1)]
    # clang-tidy forgets the includes that it has seen at a macro, and so does not take those of the next file for repeats.
    text = "".join(("#undef PLATEAU_NEXT_FILE\n" if number == 1 else "") + line + "\n" for _, number, line in lines)
    places = [f"{file}:{number}" for file, number, _ in lines for _ in range(2 if number == 1 else 1)]
    joined = BUILD / "lint" / batch.files[0].relative_to(ROOT).as_posix().replace("/", "_")
    joined.parent.mkdir(exist_ok=True)
    joined.write_text(text)
    return joined, places


def key_of(joined, flags):
    source = subprocess.run(["c++", "-E", "-C", "-P", *flags, joined], capture_output=True).stdout
    return hashlib.sha256(b"\n".join([SETTINGS.encode(), *map(str.encode, flags), joined.read_bytes(), source])
                          .replace(bytes(ROOT), b"")).hexdigest()


def check(batch):
    joined, places = join(batch)
    passed = CACHE / key_of(joined, batch.flags)
    if passed.exists():
        return True
    command = ["clang-tidy", "--quiet", f"--config-file={ROOT / '.clang-tidy'}", joined, "--", *batch.flags]
    done = subprocess.run(command, capture_output=True, text=True)
    if done.returncode == 0:
        passed.touch()
    else:
        place = re.escape(str(joined)) + r":(\d+)"
        print(re.sub(place, lambda match: places[int(match[1]) - 1], done.stdout or done.stderr), flush=True)
    return done.returncode == 0


CACHE.mkdir(parents=True, exist_ok=True)
work = batches()
print(f"clang-tidy: {sum(len(batch.files) for batch in work)} files in {len(work)} batches", flush=True)
with ThreadPoolExecutor(os.cpu_count()) as pool:
    failed = list(pool.map(check, work)).count(False)
sys.exit(f"clang-tidy: {failed} batches have findings" if failed or not work else None)
