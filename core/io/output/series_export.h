#pragma once

#include "core/data/series/series.h"

#include <QByteArray>

namespace plateau {

/// The series as a CSV table that reads back as the same series.
QByteArray toCsv(const Series& series);

} // namespace plateau
