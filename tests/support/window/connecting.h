#pragma once

#include "tests/support/window/window_driver.h"

/// The steps of a user who reads a tracker.
namespace plateau::test {

/// Into a line of the Connect dialog, in the place of what it holds.
void fillIn(WindowDriver& user, const QString& fieldName, const QString& text);
/// Opens the dialog, and fills it in.
void startConnecting(WindowDriver& user, const TrackerLink& link, const QString& token);
/// Presses Test or Connect, and waits for the outcome. Returns what the dialog says; nothing if it has closed.
QString pressInDialog(WindowDriver& user, const QString& buttonName);
void pressF5(WindowDriver& user);
/// Without its markup. Empty unless it is on show.
QString sinceLastTime(const WindowDriver& user);

} // namespace plateau::test
