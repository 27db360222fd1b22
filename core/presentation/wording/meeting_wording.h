#pragma once

#include "core/assessment/assessment.h"

#include <QCoreApplication>

namespace plateau {

/// What a release meeting hears first: the verdict, what blocks, and when that will clear. It reads alike on the
/// Overview, in the report and in the terminal, and refers to its arguments.
class MeetingWording {
    Q_DECLARE_TR_FUNCTIONS(MeetingWording)

public:
    MeetingWording(const Readiness& readiness, const ScenarioFindings& judged)
        : m_readiness(readiness),
          m_today(*readiness.today),
          m_judged(judged)
    {}

    /// "Wait", or "Go, with 2 bugs waived".
    QString verdict() const;
    /// "Release 2.7, as of 16 Dec 2026"
    QString subject() const;
    /// The verdict and the subject on one line.
    QString headline() const;
    /// What stands in the way and when it will clear; or for a go, that nothing does.
    QString grounds() const;
    /// What has been found since the release was shipped. Empty unless it has been.
    QString shipment() const;
    /// The user's answers, as one sentence. Empty without any.
    QString answers() const;

    static QString name(Decision decision);
    /// "Release 2.7", but "Release 3.3.0" and "Sprint 12" as they are.
    static QString releaseName(std::string_view name);

private:
    QString obstacles() const;
    QString blockers(std::size_t criterion) const;
    QString whenClosed(std::size_t criterion) const;
    QString whyNoDate(std::size_t criterion) const;
    QString whenAllHold() const;
    QString openBugs() const;
    QString dayIn(int days) const;

    const Readiness& m_readiness;
    const ReleaseToday& m_today;
    const ScenarioFindings& m_judged;
};

} // namespace plateau
