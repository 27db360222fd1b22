#include "widgets/pages/overview/failing_tests_view.h"

#include "core/data/series/test_progress.h"
#include "core/io/results/test_log.h"
#include "core/io/translation.h"
#include "core/presentation/wording/readiness_wording.h"
#include "core/presentation/wording/wording.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/table_view.h"

#include <QVBoxLayout>

namespace plateau {

FailingTestsView::FailingTestsView(QWidget* parent)
    : QWidget(parent),
      m_title((new PlainLabel)->emphasised()),
      m_table(new TableView("failingTests", tr("Failing tests")))
{
    m_title->setObjectName("failingTestsTitle");
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(gridStep / 2);
    layout->addWidget(m_title);
    layout->addWidget(m_table, 1);
    hide();
}

void FailingTestsView::present(const Dataset& dataset, const SeriesReading& reading)
{
    constexpr int mostListed = 500;
    if (m_progress == reading.tests)
        return;
    m_progress = reading.tests;
    const std::vector<TestResult> failures =
        m_progress && dataset.testLog ? failuresIn(*dataset.testLog, m_progress->periods[m_progress->observed - 1].end)
                                      : std::vector<TestResult>();
    const auto count = static_cast<int>(failures.size());
    setVisible(count > 0);
    m_title->setText(count > mostListed ? tr("Failing tests: the first %L1 of %L2").arg(mostListed).arg(count)
                                        : tr("Failing tests: %L1").arg(count));

    TextTable table{{tr("Test"), tr("Last run")}, {}, 0, 0, 0};
    for (int i = 0; i < std::min(count, mostListed); ++i) {
        const TestCase& test = dataset.testLog->cases[failures[i].testCase];
        QString name = toQString(test.name + ' ' + test.title).left(300).simplified();
        if (!test.name.starts_with(test.suite))
            name = name.isEmpty() ? toQString(test.suite) : name + " – " + toQString(test.suite).left(300).simplified();
        if (test.standsFor > 0)
            name = tr("%1 (the suite itself failed)").arg(name);
        else if (failures[i].outcome == TestOutcome::Unknown)
            name = tr("%1 (its outcome is not known)").arg(name);
        table.rows.push_back({{name, ReadinessWording::date(dayOf(failures[i].when.wallClock()))}});
    }
    m_table->present(table);
    for (int row = 0; row < m_table->rowCount(); ++row)
        m_table->item(row, 0)->setToolTip(Wording::toolTip(m_table->item(row, 0)->text()));
}

} // namespace plateau
