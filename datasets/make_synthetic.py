#!/usr/bin/env python3
"""Writes the two synthetic samples, and the curve for the example of Huang and Lyu."""

import math
import random
from pathlib import Path


def write(name, header, rows):
    Path(__file__).with_name(name).write_text("\n".join([header, *rows, ""]))


def failure_times(faults=120, rate=0.002, end=1000):
    """Each fault is found at `rate` per hour."""
    generator = random.Random(1)
    times = sorted(round(generator.expovariate(rate), 1) for _ in range(faults))
    times = [t for t in times if t <= end]
    rows = [f"{after - before:.1f},0,1" for before, after in zip([0, *times], times)]
    rows.append(f"{end - times[-1]:.1f},0,0")
    write("synthetic-failure-times.csv", "time (hours),fault,indicator", rows)


def effort(faults=220, weeks=24):
    """The covariate-geometric model with b = 0.02. Test hours follow a logistic curve and have beta = 0.025, reviews
    have 0.15, and meetings do nothing. Each week fixes 40% of what is open."""
    generator = random.Random(5)
    hidden, waiting, rows = faults, 0, []

    def spent(t):
        return 1400 / (1 + 7 * math.exp(-0.16 * t))

    for week in range(1, weeks + 1):
        hours = round((spent(week) - spent(week - 1)) * generator.uniform(0.75, 1.25))
        reviews, meetings = generator.randint(0, 6), generator.randint(1, 5)
        chance = 1 - 0.98 ** math.exp(0.025 * hours + 0.15 * reviews)
        found = sum(generator.random() < chance for _ in range(hidden))
        fixed = sum(generator.random() < 0.4 for _ in range(waiting + found))
        hidden, waiting = hidden - found, waiting + found - fixed
        rows.append(f"{week},{found},{fixed},{hours},{reviews},{meetings}")
    write("synthetic-effort.csv", "week,failures,fixed,test hours,reviews,meetings", rows)


def published_curve(a=369.029, r=0.0509553, n=48.7768, shape=429.673, alpha=0.158042, kappa=2.63326, weeks=19):
    """The logistic-effort model at the parameters of Huang and Lyu (2005), rounded and without noise."""

    def spent(t):
        return n / (1 + shape * math.exp(-alpha * kappa * t)) ** (1 / kappa)

    rows = [f"{t},{a * -math.expm1(-r * (spent(t) - spent(0))):.0f},{spent(t):.2f}" for t in range(1, weeks + 1)]
    write("huang-lyu-curve.csv", "week,cumulative faults,cumulative cpu hours", rows)


failure_times()
effort()
published_curve()
