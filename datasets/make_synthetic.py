#!/usr/bin/env python3
"""Writes synthetic-failure-times.csv: 120 faults, each found at 0.002 per hour, watched for 1,000 hours."""

import random
from pathlib import Path

FAULTS, RATE, END = 120, 0.002, 1000

generator = random.Random(1)
times = sorted(round(generator.expovariate(RATE), 1) for _ in range(FAULTS))
times = [t for t in times if t <= END]
rows = [f"{after - before:.1f},0,1" for before, after in zip([0, *times], times)]
rows.append(f"{END - times[-1]:.1f},0,0")
Path(__file__).with_name("synthetic-failure-times.csv").write_text("\n".join(["time (hours),fault,indicator", *rows, ""]))
