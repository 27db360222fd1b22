"""Checks that includes point down the list of layers in docs/architecture.md, and never up."""

import re
import sys
from pathlib import Path

LAYERS = ["app", "widgets", "core/presentation", "core/workspace", "core/io", "core/assessment", "core/document", "core/planning", "core/forecast", "core/learning",
          "core/fitting", "core/models", "core/data"]


def layer_of(path):
    return next(index for index, layer in enumerate(LAYERS) if path.startswith(layer + "/"))


faults = []
for source in sorted(path for top in ("app", "widgets", "core") for path in Path(top).rglob("*")):
    if source.suffix in (".h", ".cpp"):
        for included in re.findall(r'^#include "(.+)"', source.read_text(encoding="utf-8"), re.MULTILINE):
            if layer_of(included) < layer_of(source.as_posix()):
                faults.append(f"{source} includes {included}, which is in a layer above it")
sys.exit("\n".join(faults) or None)
