#include "widgets/sidebar/release_list.h"

#include "core/data/tracker/bugs.h"
#include "core/document/release_history.h"
#include "core/io/translation.h"
#include "core/presentation/wording/wording.h"
#include "widgets/controls/page_parts.h"
#include "widgets/controls/table_view.h"
#include "widgets/dialogs/drawn_release_dialog.h"
#include "widgets/dialogs/release_age_dialog.h"

#include <QToolButton>
#include <QVBoxLayout>

namespace plateau {

ReleaseList::ReleaseList(Project& project, TaskQueue& queue, QWidget* parent)
    : QWidget(parent),
      m_project(project),
      m_queue(queue),
      m_table(new TableView("releases", tr("Releases"))),
      m_compare(new QToolButton),
      m_add(new QToolButton),
      m_remove(new QToolButton)
{
    m_table->setFrameShape(QFrame::NoFrame);
    m_table->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_table->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Expanding);
    setMinimumWidth(24 * gridStep);
    QVBoxLayout* layout = makeTightColumn(this);
    layout->setSpacing(gridStep / 2);
    layout->addWidget((new PlainLabel(tr("RELEASES"), PlainLabel::Tone::Muted))->emphasised(0.9));
    layout->addWidget(m_table, 1);
    const auto addButton = [&](QToolButton* button, const char* name, const QString& text, void (ReleaseList::*act)()) {
        button->setObjectName(name);
        button->setText(text);
        button->setAutoRaise(true);
        connect(button, &QToolButton::clicked, this, act);
        layout->addWidget(button);
    };
    addButton(m_compare, "compareByAge", tr("Compare by Age…"), &ReleaseList::compareByAge);
    addButton(m_add, "addRelease", tr("New Release…"), &ReleaseList::addRelease);
    addButton(m_remove, "removeRelease", tr("Remove Release"), &ReleaseList::removeRelease);
    layout->addStretch();
    m_add->setToolTip(Wording::toolTip(tr("This export names no versions. Draw a release as a range of dates.")));

    connect(m_table, &TableView::rowChosen, this,
            [this](int row) { m_project.showRelease(std::string(m_names.at(row))); });
    connect(&project, &Project::readingChanged, this, &ReleaseList::refresh);
    refresh();
}

void ReleaseList::resizeEvent(QResizeEvent* event)
{
    QWidget::resizeEvent(event);
    m_table->scrollTo(m_table->currentIndex());
}

void ReleaseList::refresh()
{
    const Document* document = m_project.current();
    const bool isPending = document && document->reading.isPending;
    setEnabled(!isPending);
    if (isPending) {
        // It keeps its place, so that the sidebar does not jump, but shows no figure.
        m_table->present(TextTable::ofFigures({QString()}), std::nullopt);
        return;
    }
    const std::vector<ReleaseTally> tallies = document ? releaseTallies(*document) : std::vector<ReleaseTally>();
    setVisible(!tallies.empty());
    if (tallies.empty())
        return;
    const bool tellsOpen = tallies.front().open.has_value();
    TextTable table = TextTable::ofFigures(tellsOpen ? QStringList{QString(), tr("Bugs"), tr("Open", "not yet closed")}
                                                     : QStringList{QString(), tr("Bugs")});
    table.proseColumn = 0;
    m_names.clear();
    for (const ReleaseTally& tally : tallies) {
        m_names.push_back(tally.name);
        table.rows.push_back(
            {{tally.name.empty() ? tr("All") : toQString(excerpt(tally.name)), Wording::number(tally.bugs)}});
        if (tellsOpen)
            table.rows.back().cells += Wording::number(*tally.open);
    }
    const auto row = static_cast<int>(std::ranges::find(m_names, document->release()) - m_names.begin());
    m_table->present(table, row < std::ssize(m_names) ? std::optional(row) : std::nullopt);
    m_table->setMaximumHeight(m_table->heightFor(m_table->rowCount()));
    const bool drawsReleases = document->reading.bugs->releases.list.empty();
    m_compare->setVisible(tallies.size() > 2);
    m_add->setVisible(drawsReleases);
    m_remove->setVisible(drawsReleases && !document->release().empty());
}

void ReleaseList::compareByAge()
{
    openDialog(new ReleaseAgeDialog(*m_project.current(), m_queue, window()));
}

void ReleaseList::addRelease()
{
    auto* dialog = new DrawnReleaseDialog(*m_project.current(), window());
    connect(dialog, &QDialog::accepted, this, [this, dialog] {
        std::vector<DrawnRelease> releases = m_project.current()->drawnReleases;
        releases.push_back(dialog->release());
        m_project.setDrawnReleases(std::move(releases), dialog->release().name, tr("Add a Release"));
    });
    openDialog(dialog);
}

void ReleaseList::removeRelease()
{
    std::vector<DrawnRelease> releases = m_project.current()->drawnReleases;
    std::erase_if(releases, [this](const DrawnRelease& each) { return each.name == m_project.current()->release(); });
    m_project.setDrawnReleases(std::move(releases), {}, tr("Remove Release"));
}

void ReleaseList::openDialog(QDialog* dialog)
{
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(&m_project, &Project::tableAboutToReset, dialog, &QDialog::reject);
    dialog->open();
}

} // namespace plateau
