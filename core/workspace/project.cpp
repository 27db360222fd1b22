#include "core/workspace/project.h"

#include "core/io/translation.h"

namespace plateau {
namespace {

/// Exchanges a stored value with the live one, so undoing is doing it again.
class SwapCommand : public QUndoCommand {
public:
    SwapCommand(QString label, std::function<void()> swap) : m_swap(std::move(swap))
    {
        // The label ends up in a menu, where & marks a shortcut.
        setText(label.replace('&', "&&"));
    }

    void redo() override { m_swap(); }
    void undo() override { m_swap(); }

private:
    std::function<void()> m_swap;
};

QString shortName(const Dataset& dataset)
{
    return toQString(excerpt(dataset.name));
}

} // namespace

void Project::setCurrent(int index)
{
    show(m_datasets.at(index));
}

void Project::add(Dataset dataset, SeriesReading reading)
{
    const QString label = tr("Open %1").arg(shortName(dataset));
    pushPresence(label, std::make_shared<OpenDataset>(OpenDataset{std::move(dataset), std::move(reading), {}, {}}));
}

void Project::close()
{
    pushPresence(tr("Close %1").arg(shortName(m_current->dataset)), m_current);
}

void Project::rename(const QString& name)
{
    pushSwap(tr("Rename %1").arg(shortName(m_current->dataset)),
             [this, other = name.toStdString()](OpenDataset& open) mutable {
                 std::swap(open.dataset.name, other);
                 emit listChanged();
             });
}

void Project::editRows(const RowSplice& splice, const QString& label)
{
    // Item views expect rows to be rewritten, or to come and go, but not both at once.
    const int common = std::min(splice.removed, static_cast<int>(splice.inserted.size()));
    const auto rest = splice.inserted.begin() + common;
    RowSplice rewrite{splice.first, common, {splice.inserted.begin(), rest}};
    RowSplice resize{splice.first + common, splice.removed - common, {rest, splice.inserted.end()}};
    pushSwap(label, [this, steps = std::array{std::move(rewrite), std::move(resize)}](OpenDataset& open) mutable {
        for (RowSplice& step : steps) {
            const int removed = step.removed;
            const auto inserted = static_cast<int>(step.inserted.size());
            if (removed + inserted == 0)
                continue;
            emit rowsAboutToChange(step.first, removed, inserted);
            step = open.dataset.table.apply(step);
            open.reading = readSeries(open.dataset);
            emit rowsChanged(step.first, removed, inserted);
        }
        emit readingChanged();
    });
}

void Project::setLayout(Layout layout, const QString& label)
{
    if (layout == m_current->dataset.layout)
        return;
    pushSwap(label, [this, other = std::move(layout)](OpenDataset& open) mutable {
        emit tableAboutToReset();
        std::swap(open.dataset.layout, other);
        open.reading = readSeries(open.dataset);
        emit tableReset();
        emit readingChanged();
    });
}

void Project::pushSwap(const QString& label, std::function<void(OpenDataset&)> swap)
{
    m_undoStack.push(new SwapCommand(label, [this, target = m_current, swap = std::move(swap)] {
        show(target);
        swap(*target);
    }));
}

void Project::pushPresence(const QString& label, std::shared_ptr<OpenDataset> dataset)
{
    const auto place = std::ranges::find(m_datasets, dataset) - m_datasets.begin();
    m_undoStack.push(new SwapCommand(label, [this, place, dataset = std::move(dataset)] {
        if (std::erase(m_datasets, dataset) == 0) {
            m_datasets.insert(m_datasets.begin() + place, dataset);
            show(dataset);
        } else if (dataset != m_current) {
            emit listChanged();
        } else {
            show(m_datasets.empty() ? nullptr : m_datasets[std::max<std::ptrdiff_t>(place - 1, 0)]);
        }
    }));
}

void Project::show(std::shared_ptr<OpenDataset> dataset)
{
    if (dataset == m_current)
        return;
    emit tableAboutToReset();
    m_current = std::move(dataset);
    emit tableReset();
    emit readingChanged();
    emit listChanged();
}

} // namespace plateau
