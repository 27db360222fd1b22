"""Runs clang-tidy on every source file of a finished build, except those that passed before unchanged.

A pass is remembered under a hash of all that could change it: the tool, its settings, the compiler
flags, and the content of the file and of everything it includes. The checkout's own path is left out,
so a fresh clone finds the same entries.
"""

import functools
import hashlib
import json
import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path.cwd()
BUILD = Path(sys.argv[1]).resolve()
CACHE = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "plateau" / "clang-tidy"


def output_of(*command):
    return subprocess.run(command, capture_output=True, text=True, check=True).stdout


@functools.cache
def digest(path):
    return hashlib.sha256(Path(path).read_bytes()).hexdigest()


def includes_by_source():
    """From Ninja's log, which lists each object's source first and then its headers."""
    blocks = [block.splitlines()[1:] for block in output_of("ninja", "-C", BUILD, "-t", "deps").split("\n\n")]
    lists = [[os.path.normpath(BUILD / line.strip()) for line in block] for block in blocks if block]
    return {files[0]: files for files in lists}


def key_of(entry):
    # Generated files follow from the source, and name the checkout's path.
    files = [path for path in INCLUDES[entry["file"]] if BUILD not in Path(path).parents]
    parts = [SETTINGS, entry["command"].replace(str(ROOT), ""), *sorted(map(digest, files))]
    return hashlib.sha256("\n".join(parts).encode()).hexdigest()


def check(entry):
    done = subprocess.run(["clang-tidy", "--quiet", "-p", BUILD, entry["file"]], capture_output=True, text=True)
    if done.returncode == 0:
        (CACHE / key_of(entry)).touch()
    else:
        print(done.stdout or done.stderr, flush=True)
    return done.returncode == 0


SETTINGS = output_of("clang-tidy", "--version").splitlines()[0] + digest(ROOT / ".clang-tidy")
INCLUDES = includes_by_source()
CACHE.mkdir(parents=True, exist_ok=True)
entries = [e for e in json.loads((BUILD / "compile_commands.json").read_text()) if BUILD not in Path(e["file"]).parents]
changed = [entry for entry in entries if not (CACHE / key_of(entry)).exists()]
print(f"clang-tidy: checking {len(changed)} of {len(entries)} files", flush=True)
with ThreadPoolExecutor(os.cpu_count()) as pool:
    failed = list(pool.map(check, changed)).count(False)
sys.exit(f"clang-tidy: {failed} files have findings" if failed or not entries else None)
