#pragma once

#include "core/document/demonstration_findings.h"
#include "core/presentation/tables/text_table.h"
#include "core/presentation/wording/outlook_wording.h"

#include <QCoreApplication>

namespace plateau {

/// Puts a demonstration into words, alike on its page, in the report and in the terminal. Refers to the findings.
class DemonstrationWording {
    Q_DECLARE_TR_FUNCTIONS(DemonstrationWording)

public:
    explicit DemonstrationWording(const DemonstrationFindings& findings) : m_findings(findings) {}

    /// The decision and its grounds; or why there is none.
    QString sentences() const;
    /// What to mind about this test, a sentence or two each.
    QStringList warnings() const;
    /// What the risks mean, and what the test assumes.
    QString assumptions() const;
    /// The length of a test that is fixed beforehand.
    QString fixedTest() const;
    std::vector<Tile> tiles() const;
    TextTable terms() const;

    /// "Accept"
    static QString name(TestDecision decision);

private:
    QString objective() const;
    QString start() const;
    static QString failures(std::int64_t count);
    /// Rounds up to three digits, so that whoever tests this long has tested long enough.
    QString length(double time) const;
    /// Rounds to three digits.
    QString elapsed(double time) const;
    /// A time of the test, as a date if it has one.
    QString when(double time) const;

    const DemonstrationFindings& m_findings;
};

} // namespace plateau
