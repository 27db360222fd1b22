#include "widgets/pages/models/window_button.h"

#include "core/data/series/trend.h"
#include "core/presentation/wording/wording.h"
#include "widgets/controls/time_field.h"

#include <QFormLayout>
#include <QMenu>
#include <QWidgetAction>

namespace plateau {

WindowButton::WindowButton(Project& project, QWidget* parent)
    : QToolButton(parent),
      m_project(project),
      m_from(new TimeField("fitFrom")),
      m_to(new TimeField("fitTo"))
{
    auto* choices = new QMenu(this);
    choices->addAction(tr("&All Data"), this, [this] { m_project.setWindow({}); })->setObjectName("fitAll");
    m_growth = choices->addAction(tr("From Where &Growth Begins"), this, [this] {
        m_project.setWindow({growthStart(*m_project.current()->reading.series), {}});
    });
    m_growth->setObjectName("fitFromGrowth");
    choices->addSeparator();
    auto* fields = new QWidget;
    auto* form = new QFormLayout(fields);
    form->addRow(tr("After"), m_from);
    form->addRow(tr("Up to"), m_to);
    auto* holder = new QWidgetAction(this);
    holder->setDefaultWidget(fields);
    choices->addAction(holder);
    setMenu(choices);
    setPopupMode(InstantPopup);
    setToolTip(Wording::toolTip(
        tr("The part of the data that the models are fitted to. Earlier failures still count in the totals.")));

    connect(m_from, &TimeField::chosen, this, [this](double time) {
        m_project.setWindow({time > 0 ? std::optional(time) : std::nullopt, m_project.current()->choices().window.to});
    });
    connect(m_to, &TimeField::chosen, this, [this](double time) {
        const Document& document = *m_project.current();
        m_project.setWindow(
            {document.choices().window.from, time < document.reading.series->end ? std::optional(time) : std::nullopt});
    });
    connect(&project, &Project::readingChanged, this, &WindowButton::refresh);
    connect(&project, &Project::fitChoicesChanged, this, &WindowButton::refresh);
    refresh();
}

void WindowButton::refresh()
{
    const Document* document = m_project.current();
    const Series* series = document ? document->reading.series.get() : nullptr;
    setEnabled(series != nullptr);
    QString text = tr("All data");
    if (series) {
        const FitWindow& window = document->choices().window;
        m_from->present(window.from.value_or(0), *series, series->end);
        m_to->present(window.to.value_or(series->end), *series, series->end);
        m_growth->setEnabled(growthStart(*series).has_value());
        if (window != FitWindow())
            text = window.to ? tr("%1 to %2")
                                   .arg(Wording::timeOrDate(window.from.value_or(0), *series),
                                        Wording::timeOrDate(*window.to, *series))
                             : tr("After %1").arg(Wording::timeOrDate(*window.from, *series));
    }
    setText(text + "  ");
}

} // namespace plateau
