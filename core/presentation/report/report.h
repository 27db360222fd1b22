#pragma once

#include "core/presentation/report/report_options.h"
#include "core/workspace/findings.h"

namespace plateau {

/// Decides what the report says, and in which order. Safe on any thread. Refers to its arguments.
class Report {
    Q_DECLARE_TR_FUNCTIONS(Report)

public:
    Report(const Findings& findings, const ReportOptions& options) : m_findings(findings), m_options(options) {}

    report::Contents compose() const;
    /// `open` may be null.
    static QString usualTitle(const Document* open);

private:
    /// Stands alone, for a reader who will read nothing else.
    report::Section opening(const QString& title) const;
    void addOutlook(report::Section& section) const;
    void addPlans(report::Section& section) const;
    void addCaveats(report::Section& section) const;
    void addNotes(report::Section& section) const;

    const Findings& m_findings;
    const ReportOptions& m_options;
};

} // namespace plateau
