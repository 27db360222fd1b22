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
    /// The same tables, for a workbook.
    std::vector<OutputSheet> sheets() const;
    QString title() const;
    /// `document` may be null.
    static QString usualTitle(const Document* document);

private:
    /// Null if the report is only about a team.
    const Document* subject() const;
    /// Stands alone, for a reader who will read nothing else.
    report::Section opening() const;
    /// Long notes, which come after the opening. May be empty.
    report::Section laterNotes() const;
    void addOutlook(report::Section& section) const;
    void addDemonstration(report::Section& section) const;
    void addPlans(report::Section& section) const;
    void addCaveats(report::Section& section) const;
    void addNotes(report::Section& section) const;

    const Findings& m_findings;
    const ReportOptions& m_options;
};

} // namespace plateau
