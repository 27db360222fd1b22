#include "widgets/pages/data/error_list.h"

#include "core/io/translation.h"
#include "core/presentation/wording/wording.h"

#include <QHeaderView>

namespace plateau {

ErrorList::ErrorList(Project& project, QWidget* parent) : QTreeWidget(parent), m_project(project)
{
    setObjectName("logErrors");
    setAccessibleName(tr("The different errors of the log"));
    setHeaderLabels({tr("Error"), tr("Count"), tr("First seen"), tr("Last seen")});
    headerItem()->setToolTip(
        0, tr("Messages that differ only in their numbers are one error. Untick one to leave it out."));
    setRootIsDecorated(false);
    setUniformRowHeights(true);
    setFrameShape(QFrame::NoFrame);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    header()->setStretchLastSection(false);
    header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    header()->setSectionResizeMode(0, QHeaderView::Stretch);
    connect(&project, &Project::readingChanged, this, &ErrorList::refresh);
    connect(this, &QTreeWidget::itemChanged, this, &ErrorList::applyTick);
}

void ErrorList::showEvent(QShowEvent* event)
{
    QTreeWidget::showEvent(event);
    refresh();
}

void ErrorList::refresh()
{
    m_counting.reset();
    const Document* document = m_project.current();
    if (!document || !isVisible())
        return;
    // Until the list is that of this reading, a tick could belong to another data set.
    setEnabled(!isLong(document->dataset.table));
    if (document->reading.isPending)
        return;
    if (!isLong(document->dataset.table)) {
        present(distinctErrors(document->dataset, document->reading.dispositions));
        return;
    }
    const auto count = [dataset = document->dataset, dispositions = document->reading.dispositions](const Progress&) {
        return distinctErrors(dataset, dispositions);
    };
    m_counting.emplace(this, count, [this](const std::vector<LogError>& errors) { present(errors); });
}

// Items are reused, since this may run inside a signal about one of them.
void ErrorList::present(const std::vector<LogError>& errors)
{
    constexpr int mostErrors = 1000;
    const QSignalBlocker blocker(this);
    const Dataset& dataset = m_project.current()->dataset;
    const int listed = std::min(static_cast<int>(errors.size()), mostErrors);
    while (topLevelItemCount() > listed)
        delete topLevelItem(listed);
    while (topLevelItemCount() < listed)
        addTopLevelItem(new QTreeWidgetItem);
    const auto moment = [](Timestamp timestamp) { return toQString(toText({timestamp, true})).chopped(3); };
    for (int i = 0; i < listed; ++i) {
        const LogError& error = errors[i];
        const std::string_view line = dataset.table.cell(error.row, *dataset.layout.find(ColumnRole::Message));
        const QString message = toQString(line).left(500).simplified();
        QTreeWidgetItem* item = topLevelItem(i);
        item->setText(0, message);
        item->setToolTip(0, Wording::toolTip(message));
        item->setData(0, Qt::UserRole, toQString(error.pattern));
        item->setCheckState(0, dataset.selection.ignoredErrors.contains(error.pattern) ? Qt::Unchecked : Qt::Checked);
        item->setText(1, QLocale().toString(error.count));
        item->setTextAlignment(1, Qt::AlignRight | Qt::AlignVCenter);
        item->setText(2, moment(error.first));
        item->setText(3, moment(error.last));
    }
    headerItem()->setText(0, std::ssize(errors) > listed
                                 ? tr("Error (the commonest %L1 of %L2)").arg(listed).arg(errors.size())
                                 : tr("Error"));
    setEnabled(true);
}

void ErrorList::applyTick(const QTreeWidgetItem* item)
{
    const std::string pattern = item->data(0, Qt::UserRole).toString().toStdString();
    Selection selection = m_project.current()->dataset.selection;
    if (item->checkState(0) == Qt::Checked)
        selection.ignoredErrors.erase(pattern);
    else
        selection.ignoredErrors.insert(pattern);
    m_project.setSelection(std::move(selection), tr("Change What Is Left Out"));
}

} // namespace plateau
