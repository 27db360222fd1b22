#!/usr/bin/env python3
"""Writes the synthetic tracker export, and the test progress of its last release."""

import csv
import math
import random
from datetime import datetime, timedelta
from pathlib import Path

EXPORTED = datetime(2026, 7, 2, 18)
# Version, start of testing, bugs in all, and the days in which about two thirds of them are found.
RELEASES = [("2.5", datetime(2025, 3, 3), 240, 80), ("2.6", datetime(2025, 9, 1), 290, 84), ("2.7", datetime(2026, 3, 9), 330, 74)]
# Share, and median days to close.
PRIORITIES = {"Blocker": (6, 6), "Critical": (13, 8), "Major": (38, 11), "Minor": (33, 15), "Trivial": (10, 18)}
COMPONENTS = {
    "Sync": (28, ["Upload", "Conflict dialog", "Offline queue", "Folder sync"]),
    "Editor": (24, ["Undo", "Paste", "Spell check", "Table resizing"]),
    "Search": (16, ["Search index", "Saved search", "Result preview"]),
    "Billing": (12, ["Invoice export", "Plan upgrade", "Tax calculation"]),
    "Accounts": (12, ["Single sign-on", "Password reset", "Team invitation"]),
    "Installer": (8, ["Silent install", "Auto-update", "Uninstall"]),
}
SYMPTOMS = ["hangs", "fails silently", "loses its settings", "is slow", "crashes", "shows a stale result", "runs twice"]
CAUSES = ["after a restart", "on a slow network", "with a long name", "for guest users", "at midnight", "behind a proxy",
          "with two windows open", "in the Japanese locale", "when the disk is full"]

generator = random.Random(7)


def pick(table):
    return generator.choices(list(table), [entry[0] for entry in table.values()])[0]


def in_office_hours(moment):
    moment += timedelta((0, 0, 0, 0, 0, generator.choice([-1, -2]), generator.choice([1, 2]))[moment.weekday()])
    return moment.replace(hour=generator.randint(8, 17), minute=generator.randint(0, 59), second=0, microsecond=0)


def report(version, start, scale):
    """Found at a Weibull time, and closed after a log-normal delay. One in fourteen is a duplicate."""
    created = in_office_hours(start + timedelta(generator.weibullvariate(scale, 1.9)))
    priority, component = pick(PRIORITIES), pick(COMPONENTS)
    delay = generator.lognormvariate(math.log(PRIORITIES[priority][1]), 1.1)
    resolved = max(in_office_hours(created + timedelta(delay)), created + timedelta(minutes=25))
    resolution = "Duplicate" if generator.random() < 0.07 else "Fixed"
    title = f"{generator.choice(COMPONENTS[component][1])} {generator.choice(SYMPTOMS)} {generator.choice(CAUSES)}"
    if resolved > EXPORTED:
        return created, [title, "Bug", generator.choice(["Open", "Open", "In Progress"]), "", priority, component, version], ""
    return created, [title, "Bug", "Done", resolution, priority, component, version], f"{resolved:%Y-%m-%d %H:%M}"


def write(name, header, rows):
    with Path(__file__).with_name(name).open("w", newline="") as file:
        csv.writer(file, lineterminator="\n").writerows([header.split(","), *rows])


def export():
    reports = sorted(report(version, start, scale) for version, start, bugs, scale in RELEASES for _ in range(bugs))
    rows = [[f"DEMO-{number}", *cells, f"{created:%Y-%m-%d %H:%M}", resolved]
            for number, (created, cells, resolved) in enumerate(reports, 101) if created <= EXPORTED]
    write("synthetic-export.csv",
          "Issue key,Summary,Issue Type,Status,Resolution,Priority,Component/s,Affects Version/s,Created,Resolved", rows)


def tests():
    """Testing keeps a little behind its plan. Nine in ten pass at once, and most of the rest on a later run."""
    rows, failing = [], 0
    for week, planned in enumerate([20, 40, 60, 80] + [90] * 12 + [60, 40, 30, 20]):
        end = datetime(2026, 3, 12) + timedelta(weeks=week)
        run = round(planned * generator.uniform(0.78, 1.08))
        passed = min(sum(generator.random() < 0.9 for _ in range(run)) + failing // 4, run + failing)
        failing += run - passed
        rows.append([f"{end:%Y-%m-%d}", planned, *([run, passed] if end <= EXPORTED else ["", ""])])
    write("synthetic-export-tests.csv", "Week ending,Tests planned,Tests run,Tests passed", rows)


export()
tests()
