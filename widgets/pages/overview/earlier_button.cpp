#include "widgets/pages/overview/earlier_button.h"

#include "core/io/translation.h"

#include <QMenu>

namespace plateau {

EarlierButton::EarlierButton(Project& project) : m_project(project)
{
    setObjectName("earlierData");
    setToolTip(tr("Let the recommended forecast go by finished data sets, such as the test of the last release"));
    setMenu(new QMenu(this));
    setPopupMode(InstantPopup);
    connect(menu(), &QMenu::aboutToShow, this, &EarlierButton::fillMenu);
    connect(&project, &Project::listChanged, this, &EarlierButton::refresh);
    connect(&project, &Project::readingChanged, this, &EarlierButton::refresh);
    // The spaces make room for the arrow.
    setText(tr("Earlier Data") + "  ");
    hide();
}

std::vector<EarlierDataset> EarlierButton::offered() const
{
    std::vector<EarlierDataset> all = m_project.current()->choices().earlier;
    for (const std::shared_ptr<Document>& other : m_project.datasets()) {
        if (other.get() != m_project.current() && other->reading.series
            && std::ranges::count(all, other->dataset.name, &EarlierDataset::name) == 0)
            all.push_back(EarlierDataset::of(other->dataset, *other->reading.series));
    }
    return all;
}

void EarlierButton::refresh()
{
    const Document* current = m_project.current();
    setVisible(current && (m_project.datasets().size() > 1 || !current->choices().earlier.empty()));
}

void EarlierButton::fillMenu()
{
    menu()->clear();
    if (!m_project.current())
        return;
    for (const EarlierDataset& earlier : offered()) {
        QAction* action = menu()->addAction(toQString(excerpt(earlier.name)).replace('&', "&&"));
        action->setCheckable(true);
        action->setChecked(std::ranges::count(m_project.current()->choices().earlier, earlier) > 0);
        connect(action, &QAction::triggered, this, [this, earlier](bool isUsed) {
            if (m_project.current())
                m_project.setEarlier(earlier, isUsed);
        });
    }
}

} // namespace plateau
