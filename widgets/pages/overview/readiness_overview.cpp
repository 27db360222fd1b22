#include "widgets/pages/overview/readiness_overview.h"

#include "core/presentation/wording/meeting_wording.h"
#include "core/presentation/wording/readiness_wording.h"
#include "core/presentation/wording/wording.h"
#include "widgets/controls/data_notice.h"
#include "widgets/controls/date_field.h"
#include "widgets/controls/notice.h"
#include "widgets/controls/page_parts.h"
#include "widgets/controls/theme.h"
#include "widgets/pages/overview/backlog_views.h"
#include "widgets/pages/overview/backlog_what_if.h"
#include "widgets/pages/overview/changes_line.h"
#include "widgets/pages/overview/criteria_panel.h"
#include "widgets/pages/overview/earlier_button.h"
#include "widgets/pages/overview/question_panel.h"
#include "widgets/pages/overview/shipping_button.h"

#include <QComboBox>
#include <QEvent>
#include <QSpinBox>
#include <QVBoxLayout>

namespace plateau {

ReadinessOverview::ReadinessOverview(const PageContext& context)
    : m_project(context.workspace.project),
      m_assessor(context.workspace.assessor),
      m_date(new DateField),
      m_confidence(new QSpinBox),
      m_model(makeModelBox("arrivalsModel", [this](const Model* model) { m_project.setForecastModel(model); })),
      m_shipping(new ShippingButton(m_project)),
      m_subject((new PlainLabel)->emphasised(1.2)->wrapped()),
      m_notice(new Notice),
      m_verdict((new PlainLabel)->emphasised(1.7)),
      m_grounds(makeVerdictLabel("grounds", 1.2)),
      m_questions(new QuestionPanel(m_project)),
      m_shipment((new PlainLabel)->wrapped()),
      m_changes(new ChangesLine(context.queue)),
      m_criteria(new CriteriaPanel(m_project)),
      m_views(new BacklogViews(m_project, makeForecastChoices(), m_assessor, context.queue)),

      m_whatIf(new BacklogWhatIfBar(m_project))
{
    m_notice->setObjectName("readinessNotice");
    m_verdict->setObjectName("readinessVerdict");
    m_verdict->setTextInteractionFlags(Qt::TextSelectableByMouse);
    auto* headline = new QHBoxLayout;
    m_subject->setObjectName("readinessSubject");
    m_shipment->setObjectName("shipment");
    headline->setSpacing(2 * gridStep);
    headline->addWidget(m_verdict);
    headline->addWidget(m_subject, 1);
    auto* body = new QWidget;
    paintAsSheet(body);
    QSizePolicy keepsItsPlace = body->sizePolicy();
    keepsItsPlace.setRetainSizeWhenHidden(true);
    body->setSizePolicy(keepsItsPlace);
    auto* column = new QVBoxLayout(body);
    column->setContentsMargins(2 * gridStep, gridStep + 4, 2 * gridStep, gridStep);
    column->setSpacing(gridStep / 2);
    column->addLayout(headline);
    column->addWidget(m_grounds);
    column->addWidget(m_questions);
    column->addWidget(m_shipment);
    column->addWidget(m_changes);
    column->addSpacing(gridStep / 2);
    column->addWidget(m_criteria);
    column->addSpacing(gridStep / 2);
    column->addWidget(m_views, 1);

    QVBoxLayout* layout = makeTightColumn(this);
    layout->addLayout(makeToolBar(context.reportActions));
    layout->addWidget(m_notice);
    layout->addWidget(body, 1);
    layout->addWidget(m_whatIf);

    connect(&m_assessor, &Assessor::changed, this, &ReadinessOverview::refresh);
    connect(m_views, &BacklogViews::requestChanged, this, [this] {
        sendRequest();
        refresh();
    });
    connect(m_views, &BacklogViews::releaseDragged, this,
            [this](int days) { setReleaseDay(*m_assessor.readiness()->today->asOf + days); });
}

void ReadinessOverview::showEvent(QShowEvent* event)
{
    QWidget::showEvent(event);
    sendRequest();
}

void ReadinessOverview::hideEvent(QHideEvent* event)
{
    QWidget::hideEvent(event);
    sendRequest();
}

void ReadinessOverview::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::PaletteChange)
        refresh();
    QWidget::changeEvent(event);
}

QLayout* ReadinessOverview::makeToolBar(const QList<QAction*>& reportActions)
{
    m_date->setObjectName("releaseDay");
    m_date->setToolTip(
        Wording::toolTip(tr("The day for which chances are given. You can also drag the line in a chart.")));
    connect(m_date, &DateField::chosen, this, [this](const DateTime& stamp) { setReleaseDay(dayOf(stamp.timestamp)); });
    QHBoxLayout* bar = makeToolRow();
    addLabelled(bar, tr("Re&lease on"), m_date);
    bar->addWidget(m_shipping);
    addButtons(bar, reportActions);
    return bar;
}

QWidget* ReadinessOverview::makeForecastChoices()
{
    m_confidence->setObjectName("criteriaConfidence");
    m_confidence->setRange(1, 99);
    m_confidence->setSingleStep(5);
    m_confidence->setSuffix(QStringLiteral(" %"));
    m_confidence->setKeyboardTracking(false);
    m_confidence->setToolTip(Wording::toolTip(tr("The chance that you need in order to commit to a date.")));
    connect(m_confidence, &QSpinBox::valueChanged, this, [this](int percent) {
        if (m_project.current())
            m_project.changeTerms(
                tr("Change the Confidence"), Reach::Product,
                [percent](ReleaseTerms& terms) { terms.confidence = percent / 100.0; }, Project::Undo::AsOneRun);
    });

    auto* choices = new QWidget;
    QHBoxLayout* row = makeToolRow();
    row->setContentsMargins({});
    addLabelled(row, tr("Forecast &by"), m_model);
    row->addWidget(new EarlierButton(m_project));
    addLabelled(row, tr("&Confidence"), m_confidence);
    row->addStretch();
    choices->setLayout(row);
    return choices;
}

void ReadinessOverview::sendRequest()
{
    m_assessor.setRequest(isVisible() ? m_views->request() : Assessor::Request());
}

void ReadinessOverview::refresh()
{
    if (!isVisible())
        return;
    // What the page holds until then is of other data.
    m_verdict->parentWidget()->setVisible(!m_assessor.isCounting());
    if (m_assessor.isCounting()) {
        m_whatIf->hide();
        m_notice->clear();
    }
    if (!m_assessor.readiness())
        return;
    const Readiness& readiness = *m_assessor.readiness();
    const ReadinessWording wording(readiness, m_assessor.judged());
    refreshHeadline(readiness);
    m_changes->present(m_project.current(), m_assessor.judged(), &readiness);
    m_criteria->present(readiness, wording.remarks());
    m_views->refresh();
    const bool showsWhatIf = m_views->view() == BacklogViews::Backlog || readiness.whatIf != BacklogWhatIf();
    m_whatIf->setVisible(showsWhatIf && readiness.today->knowsWhenClosed() && readiness.today->reading.series);
    m_whatIf->present(readiness, wording.whatIf());
    refreshToolBar(readiness);
    refreshNotice();
}

void ReadinessOverview::refreshHeadline(const Readiness& readiness)
{
    const ScenarioFindings& judged = m_assessor.judged();
    const MeetingWording wording(readiness, judged);
    const bool awaitsVerdict = judged.scenario.hasOwnTarget() && readiness.today->reading.series && !judged.entry.fit;
    m_verdict->setText(awaitsVerdict ? tr("Forecasting…") : wording.verdict());
    QPalette tinted;
    tinted.setColor(QPalette::Text, Theme(palette()).colourOf(judged.verdict.decision));
    tinted.setColor(QPalette::WindowText, tinted.color(QPalette::Text));
    m_verdict->setPalette(tinted);
    m_subject->setText(wording.subject());
    m_grounds->setText(awaitsVerdict ? QString() : wording.grounds());
    m_questions->present(judged.verdict.questions);
    m_shipment->setText(wording.shipment());
    m_shipment->setVisible(!m_shipment->text().isEmpty());
}

void ReadinessOverview::refreshToolBar(const Readiness& readiness)
{
    m_shipping->refresh();
    const Series* series = readiness.today->reading.series.get();
    m_date->setEnabled(series && series->calendar);
    if (const std::optional<Day> asOf = readiness.today->asOf)
        m_date->present({startOfDay(readiness.releaseDay()), false}, startOfDay(*asOf));
    const QSignalBlocker blocker(m_confidence);
    m_confidence->setEnabled(series != nullptr);
    if (const int percent = qRound(100 * readiness.confidence); percent != m_confidence->value())
        m_confidence->setValue(percent);
    m_model->setEnabled(series != nullptr);
    if (const Model* model = m_assessor.judged().entry.model)
        showModel(m_model, model);
}

void ReadinessOverview::refreshNotice()
{
    const ModelFit& entry = m_assessor.judged().entry;
    if (m_assessor.isCancelled())
        m_notice->display(Notice::Level::Information, tr("The forecast was cancelled."),
                          {tr("Resume"), [this] { m_assessor.resume(); }});
    else if (entry.fit && !entry.curve())
        m_notice->display(Notice::Level::Warning,
                          tr("This model gives no forecast. %1").arg(Wording::sentences(entry.fit->notes)));
    else
        m_notice->display(Notice::Level::Warning,
                          Wording::sentences(caveatsOf(*m_project.current(), m_assessor.judged().verdict)),
                          DataNotice::remedy(m_project));
}

void ReadinessOverview::setReleaseDay(Day day)
{
    const Document* document = m_project.current();
    if (!document || !document->reading.series || !document->reading.series->calendar)
        return;
    const Day latest = *asOfDay(document->reading) + mostDaysAhead;
    m_project.setReleaseTime(document->reading.series->calendar->timeOf(endOfDay(std::min(day, latest))));
}

} // namespace plateau
