#include "widgets/pages/comparison_table.h"

#include "core/io/output_file.h"
#include "widgets/labels.h"
#include "widgets/pages/comparison_model.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QKeyEvent>

namespace plateau {

ComparisonTable::ComparisonTable(Analysis& analysis, Content content, QWidget* parent)
    : QTableView(parent),
      m_analysis(analysis),
      m_content(content),
      m_model(new ComparisonModel(this))
{
    setModel(m_model);
    setFrameShape(NoFrame);
    setShowGrid(false);
    setWordWrap(false);
    setTabKeyNavigation(false);
    setSelectionBehavior(SelectRows);
    setSelectionMode(SingleSelection);
    setHorizontalScrollMode(ScrollPerPixel);
    verticalHeader()->hide();
    verticalHeader()->setMinimumSectionSize(0);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + gridStep);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
    horizontalHeader()->setSortIndicatorClearable(true);
    setSortingEnabled(true);
    connect(&analysis, &Analysis::whatIfChanged, this, [this] { m_model->setWhatIf(m_analysis.whatIf()); });
}

void ComparisonTable::refresh()
{
    const Series* series = m_analysis.series().get();
    if (!series) {
        m_model->present({}, {}, false);
        return;
    }
    const FitMethod method = m_analysis.options().method;
    std::vector<FitColumn> columns =
        m_content == Content::Summary ? FitColumns::summary(method) : FitColumns::measures(method);
    if (m_content == Content::Summary) {
        m_model->setFirstWhatIfColumn(ComparisonModel::leadingColumns + columns.size());
        std::ranges::move(FitColumns::whatIf(series->unit), std::back_inserter(columns));
    }
    m_model->present(m_analysis.fits(), std::move(columns), m_analysis.isFitting());
    m_model->setWhatIf(m_analysis.whatIf());
    fitColumns();
}

int ComparisonTable::heightFor(int rows) const
{
    return horizontalHeader()->sizeHint().height() + rows * verticalHeader()->defaultSectionSize();
}

void ComparisonTable::resizeEvent(QResizeEvent* event)
{
    QTableView::resizeEvent(event);
    fitColumns();
}

void ComparisonTable::keyPressEvent(QKeyEvent* event)
{
    if (event->matches(QKeySequence::Copy))
        copy();
    else
        QTableView::keyPressEvent(event);
}

void ComparisonTable::currentChanged(const QModelIndex& current, const QModelIndex& previous)
{
    QTableView::currentChanged(current, previous);
    // Taking the focus also makes a row current, but is no choice.
    if (current.isValid()
        && (previous.isValid() || selectionModel()->hasSelection() || QGuiApplication::mouseButtons() != Qt::NoButton))
        emit modelChosen(m_model->modelAt(current.row()));
}

void ComparisonTable::fitColumns()
{
    const int columns = m_model->columnCount();
    // What-if figures change under the hand, so every figure gets room for a long one.
    const int least = fontMetrics().horizontalAdvance(m_content == Content::Summary ? "0.00×10⁻⁰⁰" : "0") + gridStep;
    std::vector<int> widths;
    int spare = viewport()->width();
    for (int column = 0; column < columns; ++column) {
        const int header =
            fontMetrics().horizontalAdvance(m_model->headerData(column, Qt::Horizontal, Qt::DisplayRole).toString());
        widths.push_back(std::max({sizeHintForColumn(column) + 2, header + 3 * gridStep, least}));
        spare -= widths.back();
    }
    for (int column = 0; column < columns; ++column)
        setColumnWidth(column, widths[column] + std::max(0, (spare + column) / columns));
}

void ComparisonTable::copy() const
{
    std::vector<Row> rows(m_model->rowCount() + 1);
    for (int column = 0; column < m_model->columnCount(); ++column) {
        rows[0].push_back(m_model->headerData(column, Qt::Horizontal, Qt::DisplayRole).toString().toStdString());
        for (int row = 0; row < m_model->rowCount(); ++row)
            rows[row + 1].push_back(
                m_model->index(row, column).data().toString().replace(QChar(0x2212), '-').toStdString());
    }
    QGuiApplication::clipboard()->setText(toDelimited(rows, Separator::Tab));
}

} // namespace plateau
