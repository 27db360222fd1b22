#include "widgets/sidebar/dataset_list.h"

#include "core/io/translation.h"
#include "core/presentation/wording/wording.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/theme.h"

namespace plateau {

DatasetList::DatasetList(Project& project, QWidget* parent) : QListWidget(parent), m_project(project)
{
    setAccessibleName(tr("Data sets"));
    setFrameShape(NoFrame);
    setIconSize({2 * gridStep, 2 * gridStep});
    setTextElideMode(Qt::ElideMiddle);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setContextMenuPolicy(Qt::ActionsContextMenu);
    connect(&project, &Project::listChanged, this, &DatasetList::refresh);
    connect(this, &QListWidget::currentRowChanged, this, [this](int row) {
        if (row >= 0)
            m_project.setCurrent(row);
    });
    connect(this, &QListWidget::itemChanged, this, [this](const QListWidgetItem* edited) {
        const QString name = edited->text().trimmed();
        if (name.isEmpty() || name.toStdString() == m_project.current()->dataset.name)
            refresh();
        else
            m_project.rename(name);
    });
}

void DatasetList::renameCurrent()
{
    editItem(currentItem());
}

std::optional<int> DatasetList::datasetAt(const QPoint& globalPosition) const
{
    const QPoint at = viewport()->mapFromGlobal(globalPosition);
    return isVisible() && viewport()->rect().contains(at) && indexAt(at).isValid() ? std::optional(indexAt(at).row())
                                                                                   : std::nullopt;
}

void DatasetList::refresh()
{
    const QSignalBlocker blocker(this);
    const auto& datasets = m_project.datasets();
    // Items are reused, since this may run inside a signal about one of them.
    while (count() > std::ssize(datasets))
        delete takeItem(count() - 1);
    const int rowHeight = fontMetrics().height() + gridStep;
    for (int row = 0; row < std::ssize(datasets); ++row) {
        QListWidgetItem* entry = row < count() ? item(row) : new QListWidgetItem(themedIcon("table"), {}, this);
        entry->setFlags(entry->flags() | Qt::ItemIsEditable);
        entry->setSizeHint({0, rowHeight});
        entry->setText(toQString(datasets[row]->dataset.name));
        entry->setToolTip(Wording::toolTip(entry->text()));
        if (datasets[row].get() == m_project.current())
            setCurrentRow(row);
    }
    setFixedHeight(std::clamp(count(), 1, 6) * rowHeight);
}

} // namespace plateau
