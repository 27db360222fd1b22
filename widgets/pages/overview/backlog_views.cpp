#include "widgets/pages/overview/backlog_views.h"

#include "core/io/translation.h"
#include "core/presentation/charts/backlog_charts.h"
#include "core/presentation/charts/test_chart.h"
#include "core/presentation/wording/criteria_wording.h"
#include "core/presentation/wording/outlook_wording.h"
#include "core/presentation/wording/readiness_wording.h"
#include "widgets/charts/chart_view.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/theme.h"
#include "widgets/dialogs/bug_list_dialog.h"
#include "widgets/pages/overview/blocking_view.h"
#include "widgets/pages/overview/failing_tests_view.h"
#include "widgets/pages/overview/groups_table.h"

#include <QComboBox>
#include <QHBoxLayout>
#include <QStackedWidget>
#include <QTabBar>

namespace plateau {

BacklogViews::BacklogViews(Project& project, QWidget* forecastChoices, const Assessor& assessor, TaskQueue& queue,
                           QWidget* parent)
    : QWidget(parent),
      m_assessor(assessor),
      m_tabs(new QTabBar),
      m_counts(new QLabel),
      m_field(new QComboBox),
      m_views(new QStackedWidget),
      m_blocking(new BlockingView(project)),
      m_forecastChoices(forecastChoices),
      m_found(new ChartView(queue)),
      m_open(new ChartView(queue)),
      m_ages(new ChartView(queue)),
      m_groups(new GroupsTable),
      m_stacked(new ChartView(queue)),
      m_tests(new ChartView(queue)),
      m_failingTests(new FailingTestsView),
      m_replay(new ChartView(queue)),
      m_caption((new PlainLabel({}, PlainLabel::Tone::Muted))->wrapped())
{
    const std::array<std::pair<QWidget*, const char*>, 10> names{{{m_tabs, "backlogViews"},
                                                                  {m_counts, "bugCounts"},
                                                                  {m_field, "groupField"},
                                                                  {m_found, "foundChart"},
                                                                  {m_open, "openChart"},
                                                                  {m_ages, "agesChart"},
                                                                  {m_stacked, "stackedChart"},
                                                                  {m_tests, "testChart"},
                                                                  {m_replay, "replayChart"},
                                                                  {m_caption, "backlogCaption"}}};
    for (const auto& named : names)
        named.first->setObjectName(named.second);
    m_tabs->setDrawBase(false);
    m_tabs->setExpanding(false);
    m_tabs->setDocumentMode(true);
    m_tabs->setAccessibleName(tr("Views of the backlog"));
    m_counts->setTextFormat(Qt::RichText);
    m_counts->setTextInteractionFlags(Qt::LinksAccessibleByMouse | Qt::LinksAccessibleByKeyboard);
    m_field->setAccessibleName(tr("Split by"));
    m_field->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_ages->setMeaning(tr("Click a bar to list its bugs."));
    addView(tr("Blocking"), {m_blocking}, {1});
    addView(tr("Backlog"), {m_found, m_open}, {1, 1});
    addView(tr("Ages"), {m_ages}, {1});
    addView(tr("Groups"), {m_groups, m_stacked}, {5, 3});
    addView(tr("Tests"), {m_tests, m_failingTests}, {1, 1});
    addView(tr("Track record"), {m_replay}, {1});

    auto* bar = new QHBoxLayout;
    bar->setSpacing(2 * gridStep);
    bar->addWidget(m_tabs);
    bar->addWidget(m_field);
    bar->addStretch();
    bar->addWidget(m_counts);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(gridStep / 2);
    layout->addLayout(bar);
    layout->addWidget(m_forecastChoices);
    layout->addWidget(m_views, 1);
    layout->addWidget(m_caption);

    for (ChartView* chart : {m_found, m_open}) {
        chart->setMarkerMovable(true);
        chart->setLeastStep(1);
        chart->setMeaning(tr("Drag the vertical line to move the release."));
        connect(chart, &ChartView::markerDragged, this, [this](double x) {
            if (m_assessor.readiness() && m_assessor.readiness()->today->history)
                emit releaseDragged(BacklogCharts(*m_assessor.readiness()).daysAheadAt(x));
        });
    }
    connect(m_tabs, &QTabBar::currentChanged, this, [this] { m_hasUserChosen = true; });
    connect(m_tabs, &QTabBar::currentChanged, this, &BacklogViews::requestChanged);
    connect(m_field, &QComboBox::currentIndexChanged, this, &BacklogViews::requestChanged);
    connect(m_counts, &QLabel::linkActivated, this, &BacklogViews::listCount);
    connect(m_ages, &ChartView::patchChosen, this, &BacklogViews::listAge);
}

void BacklogViews::refresh()
{
    const Readiness& readiness = *m_assessor.readiness();
    if (m_today != readiness.today) {
        m_today = readiness.today;
        offerViews(*m_today);
        // Later, since the assessor is still announcing this readiness.
        QMetaObject::invokeMethod(this, &BacklogViews::requestChanged, Qt::QueuedConnection);
    }
    m_views->setCurrentIndex(m_tabs->currentIndex());
    m_field->setVisible(m_tabs->currentIndex() == Groups);
    m_forecastChoices->setVisible(m_tabs->currentIndex() == Replay);
    m_caption->setText(drawView(readiness));
    m_caption->setVisible(!m_caption->text().isEmpty());
}

Assessor::Request BacklogViews::request() const
{
    return {true, m_tabs->currentIndex() == Groups ? m_field->currentData().toString().toStdString() : std::string(),
            m_tabs->currentIndex() == Replay};
}

BacklogViews::View BacklogViews::view() const
{
    return static_cast<View>(m_tabs->currentIndex());
}

void BacklogViews::addView(const QString& title, const QList<QWidget*>& parts, const QList<int>& stretches)
{
    auto* view = new QWidget;
    auto* layout = new QHBoxLayout(view);
    layout->setContentsMargins({});
    layout->setSpacing(2 * gridStep);
    for (qsizetype i = 0; i < parts.size(); ++i)
        layout->addWidget(parts[i], stretches[i]);
    m_views->addWidget(view);
    m_tabs->addTab(title);
}

void BacklogViews::offerViews(const ReleaseToday& today)
{
    const QSignalBlocker tabBlocker(m_tabs);
    const QSignalBlocker fieldBlocker(m_field);
    const QVariant chosen = m_field->currentData();
    m_field->clear();
    for (const std::string& field : today.splitFields)
        m_field->addItem(tr("by %1").arg(CriteriaWording::fieldValue(field)), toQString(field));
    m_field->setCurrentIndex(std::max(m_field->findData(chosen), 0));

    const bool hasBugs = today.reading.bugs != nullptr;
    const bool hasHistory = today.history.has_value();
    const std::array isOffered{hasBugs,
                               hasHistory,
                               hasHistory && today.open > 0,
                               hasHistory && m_field->count() > 0,
                               hasHistory || today.reading.tests,
                               today.reading.series != nullptr};
    const View usual = today.listed.empty() ? Backlog : Blocking;
    const int before = m_hasUserChosen ? m_tabs->currentIndex() : usual;
    for (int view = 0; view < m_tabs->count(); ++view) {
        // A call that changes nothing makes Qt forget that the tabs must be laid out again.
        if (m_tabs->isTabVisible(view) != isOffered.at(view))
            m_tabs->setTabVisible(view, isOffered.at(view));
    }
    m_tabs->setCurrentIndex(
        isOffered.at(before) ? before : static_cast<int>(std::ranges::find(isOffered, true) - isOffered.begin()));
    m_open->setVisible(today.knowsWhenClosed());
    showCounts(today);
}

void BacklogViews::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::PaletteChange && m_today)
        showCounts(*m_today);
    QWidget::changeEvent(event);
}

void BacklogViews::showCounts(const ReleaseToday& today)
{
    const bool hasBugs = today.reading.bugs != nullptr;
    const auto link = [colour = Theme(palette()).accent.name()](const char* which, const QString& text,
                                                                std::int64_t count) {
        return QStringLiteral("<a href='%1' style='color:%2; text-decoration:none'>%3</a>")
            .arg(which, colour, text.arg(CriteriaWording::count(count)).toHtmlEscaped());
    };
    QStringList counts{link("found", tr("%1 in all"), std::ssize(today.bugs))};
    if (today.open)
        counts << link("closed", tr("%1 closed"), std::ssize(today.bugs) - today.open.value_or(0))
               << link("open", tr("%1 open"), *today.open);
    m_counts->setText(hasBugs ? counts.join(QStringLiteral(" &nbsp;·&nbsp; ")) : QString());
    m_counts->setVisible(hasBugs);
}

QString BacklogViews::drawView(const Readiness& readiness)
{
    if (m_tabs->currentIndex() == Blocking)
        return m_blocking->present(readiness);
    const ReadinessWording wording(readiness, m_assessor.judged());
    if (m_tabs->currentIndex() == Replay)
        return drawReplay(readiness);
    if (m_tabs->currentIndex() == Tests) {
        m_failingTests->present(m_today->dataset, m_today->reading);
        m_tests->setSpec(m_today->reading.tests
                             ? TestChart::of(*m_today)
                             : ChartSpec::empty({}, tr("Few new bugs are good news only if tests were run. Drop test "
                                                       "results here, or a sheet with dates and the tests "
                                                       "planned, run and passed.")));
        return ReadinessWording::joined({wording.tests(), m_today->history ? QString() : wording.backlog()});
    }
    const BacklogCharts charts(readiness);
    switch (m_tabs->currentIndex()) {
    case Backlog:
        m_found->setSpec(charts.foundAndClosed());
        m_found->setMarker(charts.markerOnFound());
        m_open->setSpec(m_today->knowsWhenClosed() ? charts.open() : ChartSpec());
        m_open->setMarker(charts.markerOnOpen());
        return wording.backlog();
    case Ages:
        m_ages->setSpec(charts.ages());
        return wording.ages();
    case Groups:
        m_groups->present(readiness);
        if (readiness.splits.empty())
            m_stacked->setSpec(ChartSpec::empty({}, tr("No results yet")));
        else if (m_split != readiness.splits.front())
            m_stacked->setSpec(charts.stacked(*readiness.splits.front()));
        m_split = readiness.splits.empty() ? nullptr : readiness.splits.front();
        return {};
    default:
        return {};
    }
}

QString BacklogViews::drawReplay(const Readiness& readiness)
{
    const ReadinessWording wording(readiness, m_assessor.judged());
    const ModelFit& entry = m_assessor.judged().entry;
    m_replay->setSpec(readiness.backtest
                          ? BacklogCharts(readiness).backtest()
                          : ChartSpec::empty({}, readiness.hasReplayed ? wording.backtest() : tr("No results yet")));
    return ReadinessWording::joined(
        {readiness.backtest ? wording.backtest() : QString(), wording.recipe(),
         entry.curve() ? tr("The forecast of new bugs: %1").arg(OutlookWording::recipe(entry)) : QString()});
}

void BacklogViews::listCount(const QString& which)
{
    std::vector<Bug> bugs = m_today->bugs;
    QString title = tr("All bugs");
    if (which != "found") {
        std::erase_if(bugs, [isOpen = which == "open"](const Bug& bug) { return bug.isOpen() != isOpen; });
        title = which == "open" ? tr("Open bugs") : tr("Closed bugs");
    }
    BugListDialog::display(this, title, m_today, std::move(bugs));
}

void BacklogViews::listAge(std::size_t band)
{
    BugListDialog::display(this, m_ages->spec().patches.at(band).description, m_today,
                           openByAge(m_today->bugs, *m_today->asOf).at(band));
}

} // namespace plateau
