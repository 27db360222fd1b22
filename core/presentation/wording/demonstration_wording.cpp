#include "core/presentation/wording/demonstration_wording.h"

#include "core/io/translation.h"
#include "core/presentation/wording/readiness_wording.h"
#include "core/presentation/wording/wording.h"

#include <cmath>

namespace plateau {

QString DemonstrationWording::sentences() const
{
    if (!m_findings.test)
        return ReadinessWording::joined({translated(m_findings.obstacle.value_or(Text())),
                                         tr("If nothing fails, a test accepts the objective of %1 after %2.")
                                             .arg(objective(), length(m_findings.lines().acceptFrom(0)))});
    const SequentialTest& test = *m_findings.test;
    const QString seen = failures(test.failures());
    if (test.decision == TestDecision::Continue)
        return tr("Continue: %1 in %2 neither accepts nor rejects the objective of %3. It takes another %4 without a "
                  "failure to accept.")
            .arg(seen, elapsed(test.time()), objective(), length(*m_findings.stillNeeded()));
    const QString decision = (test.decision == TestDecision::Accept
                                  ? tr("Accept: with %1 in %2, the test has accepted the objective of %3.")
                                  : tr("Reject: with %1 in %2, the test has shown that the objective of %3 is missed."))
                                 .arg(seen, elapsed(test.time()), objective());
    const std::int64_t later = m_findings.record->failures() - test.failures();
    return ReadinessWording::joined(
        {decision, later > 0 ? tr("What came later does not count: %1.").arg(failures(later)) : QString(),
         test.decision == TestDecision::Reject ? tr("To test a corrected build, move the start to when it was frozen.")
                                               : QString()});
}

QStringList DemonstrationWording::warnings() const
{
    QStringList all;
    if (m_findings.failuresPassedOver > 0)
        all += tr("The time without a failure was typed in, and is judged in place of the data, which hold %1.")
                   .arg(failures(m_findings.failuresPassedOver));
    if (!m_findings.test)
        return all;
    const TestRecord& record = *m_findings.record;
    const SequentialTest& test = *m_findings.test;
    if (record.startsInsideAGroup)
        all += tr("The start lies inside a period. All of that period's failures are counted.");
    if (test.doubt)
        all += tr("The reject line may have been crossed inside a period (ending %1), if its failures came early in "
                  "it. Only their exact times can tell.")
                   .arg(when(test.doubt->to));
    if (m_findings.hasRelapsed())
        all += tr("Since the test accepted, failures have come faster than the objective allows: %1 in %2. If the "
                  "build has changed, move the start.")
                   .arg(failures(record.failures() - test.failures()), elapsed(record.length - test.time()));
    return all;
}

QString DemonstrationWording::assumptions() const
{
    const DemonstrationRisks& risks = m_findings.settings.risks;
    return tr("A build that just meets the objective is rejected with a chance of about %1%, and one that fails %2 "
              "times as often is accepted with a chance of about %3%. The test assumes a frozen build, used as it "
              "will be in the field.")
        .arg(Wording::editable(100 * risks.supplier), Wording::editable(risks.ratio),
             Wording::editable(100 * risks.customer));
}

QString DemonstrationWording::fixedTest() const
{
    return tr("A test of fixed length that allows %1 needs %2 to show the objective of %3 with %4% confidence.")
        .arg(failures(m_findings.settings.allowedFailures), length(m_findings.fixedLength()), objective(),
             Wording::editable(100 * m_findings.settings.level));
}

std::vector<Tile> DemonstrationWording::tiles() const
{
    Tile decision{tr("Decision"), Wording::none(), {}, tr("The first line that the failures cross decides.")};
    Tile seen{tr("Failures counted"), Wording::none(), {}, tr("From the start to the decision, or else to today.")};
    Tile needed{tr("Still needed"),
                Wording::none(),
                {},
                tr("The further time without a failure after which the test accepts.")};
    if (const std::optional<SequentialTest>& test = m_findings.test) {
        const bool goesOn = test->decision == TestDecision::Continue;
        decision.value = name(test->decision);
        decision.detail = goesOn ? tr("no line crossed yet") : when(test->time());
        seen.value = Wording::number(static_cast<double>(test->failures()));
        seen.detail = tr("in %1 of testing").arg(elapsed(test->time()));
        if (goesOn) {
            needed.value = length(*m_findings.stillNeeded());
            needed.detail = tr("without a failure, until %1")
                                .arg(m_findings.calendar ? when(*test->acceptAt) : length(*test->acceptAt));
        }
    }
    const DemonstrationSettings& settings = m_findings.settings;
    return {decision,
            seen,
            needed,
            {tr("Test of fixed length"), length(m_findings.fixedLength()),
             tr("allowing %1, at %2% confidence")
                 .arg(failures(settings.allowedFailures), Wording::editable(100 * settings.level)),
             fixedTest()}};
}

TextTable DemonstrationWording::terms() const
{
    const DemonstrationRisks& risks = m_findings.settings.risks;
    TextTable table = TextTable::ofFacts();
    table.rows = {{{tr("Objective"), objective()}},
                  {{tr("Start"), start()}},
                  {{tr("Supplier's risk"), tr("%1%").arg(Wording::editable(100 * risks.supplier))}},
                  {{tr("Customer's risk"), tr("%1%").arg(Wording::editable(100 * risks.customer))}},
                  {{tr("Discrimination ratio"), Wording::editable(risks.ratio)}}};
    std::erase_if(table.rows, [](const TextTable::Row& row) { return row.cells.last().isEmpty(); });
    return table;
}

QString DemonstrationWording::name(TestDecision decision)
{
    switch (decision) {
    case TestDecision::Accept:
        return tr("Accept");
    case TestDecision::Continue:
        return tr("Continue");
    case TestDecision::Reject:
        return tr("Reject");
    }
    return {};
}

QString DemonstrationWording::objective() const
{
    return tr("under %1 %2", "an objective: under 2 per week")
        .arg(Wording::number(*m_findings.settings.objective), Wording::perUnit(m_findings.unit));
}

QString DemonstrationWording::start() const
{
    if (!m_findings.test || m_findings.settings.timeWithoutFailure)
        return {};
    return m_findings.calendar ? Wording::date(stampOfStart(*m_findings.calendar, m_findings.start()))
                               : Wording::duration(m_findings.start(), m_findings.unit);
}

QString DemonstrationWording::failures(std::int64_t count)
{
    if (count == 0)
        return tr("no failure");
    return (count == 1 ? tr("%1 failure") : tr("%1 failures")).arg(Wording::number(static_cast<double>(count)));
}

QString DemonstrationWording::length(double time) const
{
    const double step = time > 0 ? std::pow(10, std::floor(std::log10(time)) - 2) : 1;
    return Wording::duration(step * std::ceil(time / step), m_findings.unit);
}

QString DemonstrationWording::elapsed(double time) const
{
    return Wording::duration(QString::number(time, 'g', 3).toDouble(), m_findings.unit);
}

QString DemonstrationWording::when(double time) const
{
    return m_findings.calendar ? Wording::date(m_findings.calendar->stampAt(m_findings.start() + time))
                               : tr("%1 from the start").arg(elapsed(time));
}

} // namespace plateau
