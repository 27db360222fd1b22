#include "widgets/pages/overview/overview_switch.h"

#include "widgets/pages/overview/overview_page.h"
#include "widgets/pages/overview/readiness_overview.h"

#include <QStackedLayout>

namespace plateau {

OverviewSwitch::OverviewSwitch(const PageContext& context) : m_outlook(new OverviewPage(context))
{
    auto* readiness = new ReadinessOverview(context);
    auto* layout = new QStackedLayout(this);
    layout->addWidget(m_outlook);
    layout->addWidget(readiness);
    connect(m_outlook, &Page::dataRequested, this, &Page::dataRequested);
    connect(readiness, &ReadinessOverview::dataRequested, this, &Page::dataRequested);
    const Project* project = &context.workspace.project;
    connect(project, &Project::readingChanged, this, [project, layout] {
        const Document* document = project->current();
        layout->setCurrentIndex(document && isAboutBacklog(*document) && !document->awaitingFailures() ? 1 : 0);
    });
}

QString OverviewSwitch::manualPage() const
{
    return m_outlook->isHidden() ? QStringLiteral("guide/release.md") : m_outlook->manualPage();
}

} // namespace plateau
