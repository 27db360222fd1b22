"""Checks that translations/plateau_en.ts has both forms of every plural message. --update adds new messages to it."""

import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

ENGLISH = Path("translations/plateau_en.ts")
LUPDATE = shutil.which("lupdate", path="/usr/lib/qt6/bin") or "lupdate"


def update(path):
    options = ["-silent", "-pluralonly", "-no-obsolete", "-locations", "none", "-I", "."]
    alias = ["-tr-function-alias", "Q_DECLARE_TR_FUNCTIONS+=PLATEAU_TR_CONTEXT"]
    subprocess.run([LUPDATE, *options, *alias, "app", "core", "widgets", "-ts", path], check=True, capture_output=True)


if "--update" in sys.argv:
    update(ENGLISH)
with tempfile.TemporaryDirectory() as folder:
    fresh = Path(shutil.copy(ENGLISH, folder))
    update(fresh)
    if fresh.read_bytes() != ENGLISH.read_bytes():
        sys.exit(f"{ENGLISH} is out of date: run ./dev format")
if 'type="unfinished"' in ENGLISH.read_text(encoding="utf-8"):
    sys.exit(f"{ENGLISH} has unfinished messages: write their singular and plural")
