#pragma once

#include "core/forecast/catalogue.h"
#include "core/io/importer.h"
#include "core/io/translation.h"
#include "tests/support/data/test_registry.h"

#include <QTest>

/// Passes if `actual` exists and is within a relative `tolerance` of `expected`.
#define VERIFY_NEAR(actual, expected, tolerance)                                                                       \
    QVERIFY2(plateau::test::isNear(actual, expected, tolerance), plateau::test::describe(actual, expected).constData())

/// Passes if the QString holds `part`, and otherwise shows it.
#define VERIFY_HOLDS(text, part) QVERIFY2((text).contains(part), qPrintable(text))

namespace plateau::test {

bool isNear(std::optional<double> actual, double expected, double tolerance);
QByteArray describe(std::optional<double> actual, double expected);

/// American English, whatever the machine speaks.
void useEnglish();

/// A path below the project's root.
QString sourcePath(const QString& relative);
QByteArray contentOf(const QString& path);

ImportResult importFile(const QString& path, const ImportSettings& settings = {});
ImportResult importText(const QByteArray& text, const ImportSettings& settings = {});
/// From tests/fixtures.
Imported fixture(const QString& name, const ImportSettings& settings = {});
/// Such as "1:5 2:3" for counts, or "3 12 until 25" for times.
QString written(const Series& series);
Timestamp timestampOf(std::string_view stamp);

/// Throws, and so fails the test, if the input was refused.
Imported accepted(ImportResult result);
/// Empty unless it was refused.
QString refusalOf(const ImportResult& result);
/// Why a file that was accepted gives no series. Empty if it gives one.
QString whyNoSeries(const ImportResult& result);
QString warningsOf(const Imported& imported);

Series tandem(int release);
Series syntheticTimes();
Series syntheticEffort();
/// The path of one in datasets/scenarios.
QString scenarioPath(const QString& name);
/// Counts in periods 1, 2, 3 and so on.
Series weekly(std::vector<std::int64_t> counts);

Fit fitted(std::string_view model, const Series& series, FitMethod method = FitMethod::MaximumLikelihood);
Fit fitted(std::string_view model, const Series& series, const FitOptions& options);
/// Absent if the fit has no parameter or derived figure of this name.
std::optional<double> estimate(const Fit& fit, std::string_view name);

} // namespace plateau::test
