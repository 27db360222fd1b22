#include "widgets/pages/demonstration/demonstration_form.h"

#include "core/data/base/number.h"
#include "core/document/demonstration_findings.h"
#include "widgets/controls/date_field.h"
#include "widgets/controls/number_field.h"

#include <QHBoxLayout>

namespace plateau {

DemonstrationForm::DemonstrationForm(Commit commit, std::function<const Series*()> series,
                                     std::function<double()> exampleObjective)
    : ValueForm(std::move(commit)),
      m_seriesOnShow(std::move(series)),
      m_startTime(new NumberField),
      m_startDate(new DateField)
{
    addHeading(tr("What to show"));
    add(
        {"objective", tr("Objective, failures %1"), tr("The failure intensity that the build must stay below.")},
        Kind::Number, [](auto& settings) -> auto& { return settings.objective; }, std::move(exampleObjective));

    addHeading(tr("The test"));
    addStart();
    add(
        {"timeWithoutFailure", tr("Or failure-free time, %2"),
         tr("For a test in which nothing failed: how long it has run. It is judged in place of the data.")},
        Kind::Number, [](auto& settings) -> auto& { return settings.timeWithoutFailure; }, [] { return 0.0; });

    addHeading(tr("Risks"));
    add(
        {"supplierRisk", tr("Supplier's risk"), tr("The chance to reject a build that just meets the objective.")},
        Kind::Percent, [](auto& settings) -> auto& { return settings.risks.supplier; });
    add(
        {"customerRisk", tr("Customer's risk"),
         tr("The chance to accept a build that fails as many times too often as the ratio says.")},
        Kind::Percent, [](auto& settings) -> auto& { return settings.risks.customer; });
    add(
        {"discriminationRatio", tr("Discrimination ratio"),
         tr("How many times the objective a build's intensity must be for the test to tell it from a good one. The "
            "nearer to 1, the longer the test.")},
        Kind::Number, [](auto& settings) -> auto& { return settings.risks.ratio; });

    addHeading(tr("Test of fixed length"));
    add(
        {"allowedFailures", tr("Failures allowed"), tr("The test is passed with at most this many."), 0,
         mostAllowedFailures},
        Kind::Whole, [](auto& settings) -> auto& { return settings.allowedFailures; });
    add(
        {"demonstrationLevel", tr("Confidence"),
         tr("The confidence with which a passed test shows that the objective is met.")},
        Kind::Percent, [](auto& settings) -> auto& { return settings.level; });
}

// A TimeField takes a date for the end of its day, which here would drop the first day's failures.
void DemonstrationForm::addStart()
{
    m_startTime->setObjectName("demonstrationStartTime");
    m_startDate->setObjectName("demonstrationStartDate");
    auto* field = new QWidget;
    auto* layout = new QHBoxLayout(field);
    layout->setContentsMargins({});
    layout->addWidget(m_startTime);
    layout->addWidget(m_startDate);
    const QString label = tr("Start");
    addWidget({"demonstrationStart", label, tr("When the build was frozen. Earlier failures do not count.")}, field,
              [this] { presentStart(); });
    enableLastWhile([this] { return m_seriesOnShow() && !value().timeWithoutFailure; });

    const auto choose = [this, label](double time) {
        edit(label, [time](DemonstrationSettings& settings) {
            settings.start = time > 0 ? std::optional(time) : std::nullopt;
        });
    };
    connect(m_startTime, &NumberField::valueChanged, this, choose);
    connect(m_startDate, &DateField::chosen, this, [this, choose](const DateTime& stamp) {
        if (const Series* series = m_seriesOnShow(); series && series->calendar)
            choose(series->calendar->timeOf(stamp.timestamp));
    });
}

void DemonstrationForm::presentStart()
{
    const Series* series = m_seriesOnShow();
    const bool isDated = series && series->calendar;
    const double start = value().start.value_or(0);
    m_startTime->setVisible(!isDated);
    m_startDate->setVisible(isDated);
    m_startTime->setAccessibleName(tr("Start"));
    m_startDate->setAccessibleName(tr("Start"));
    if (isDated)
        m_startDate->present(stampOfStart(*series->calendar, start), series->calendar->origin());
    else if (series)
        m_startTime->present(start, 0, largestTime, roundedUpToStep(series->end / 50), series->unit);
    else
        m_startTime->present(start, 0, largestTime, 1, QString());
}

} // namespace plateau
