#include "widgets/pages/models/comparison_table.h"

#include "core/io/output/output_file.h"
#include "widgets/controls/labels.h"
#include "widgets/pages/models/comparison_model.h"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QKeyEvent>
#include <QScrollBar>

#include <numeric>

namespace plateau {

ComparisonTable::ComparisonTable(Analysis& analysis, QWidget* parent)
    : QTableView(parent),
      m_analysis(analysis),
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
    horizontalHeader()->setFixedHeight(fontMetrics().height() + gridStep);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
    horizontalHeader()->setSortIndicatorClearable(true);
    setSortingEnabled(true);
    connect(&analysis, &Analysis::whatIfChanged, this, [this] { m_model->setWhatIf(m_analysis.whatIf()); });
}

void ComparisonTable::present(std::vector<FitColumn> columns)
{
    const bool hasSeries = m_analysis.series() != nullptr;
    const int scrolled = verticalScrollBar()->value();
    using enum ComparisonModel::Awaited;
    const ComparisonModel::Awaited afterCurves = m_analysis.state() ? Tests : Nothing;
    m_model->present(hasSeries ? m_analysis.fits() : std::vector<ModelFit>(), std::move(columns),
                     m_analysis.isFitting() ? Curves : afterCurves);
    if (hasSeries)
        m_model->setWhatIf(m_analysis.whatIf());
    fitColumns();
    verticalScrollBar()->setValue(scrolled);
}

int ComparisonTable::heightFor(int rows) const
{
    return horizontalHeader()->height() + rows * verticalHeader()->defaultSectionSize();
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

std::vector<int> ComparisonTable::neededWidths() const
{
    // What-if figures change under the hand, so they get room for a long one.
    const int roomy = fontMetrics().horizontalAdvance("0.00×10⁻⁰⁰") + gridStep;
    std::vector<int> widths;
    for (int column = 0; column < m_model->columnCount(); ++column) {
        const int header =
            fontMetrics().horizontalAdvance(m_model->headerData(column, Qt::Horizontal, Qt::DisplayRole).toString());
        widths.push_back(
            std::max({sizeHintForColumn(column) + 2, header + 2 * gridStep, m_model->isWhatIf(column) ? roomy : 0}));
    }
    return widths;
}

void ComparisonTable::fitColumns()
{
    // A slightly smaller font is better than scrolling sideways. If even the smallest is too wide, the usual one stays.
    std::vector<int> widths;
    int spare = 0;
    for (const int pixelsLess : {0, 1, 2, 0}) {
        QFont smaller = QApplication::font();
        smaller.setPixelSize(QFontInfo(smaller).pixelSize() - pixelsLess);
        setFont(smaller);
        widths = neededWidths();
        spare = viewport()->width() - std::accumulate(widths.begin(), widths.end(), 0);
        if (spare >= 0)
            break;
    }
    const auto columns = static_cast<int>(widths.size());
    for (int column = 0; column < columns; ++column)
        setColumnWidth(column, widths[column] + std::max(0, (spare + column) / columns));
}

void ComparisonTable::copy() const
{
    QGuiApplication::clipboard()->setText(toDelimited(rows(Qt::DisplayRole), Separator::Tab));
}

TextTable ComparisonTable::textTable() const
{
    QStringList header;
    for (int column = 0; column < m_model->columnCount(); ++column)
        header += m_model->headerData(column, Qt::Horizontal, Qt::DisplayRole).toString();
    TextTable table = TextTable::ofFigures(header, ComparisonModel::leadingColumns);
    table.rows.resize(m_model->rowCount());
    for (int row = 0; row < m_model->rowCount(); ++row) {
        for (int column = 0; column < m_model->columnCount(); ++column)
            table.rows[row].cells += m_model->index(row, column).data().toString();
    }
    return table;
}

QByteArray ComparisonTable::csv() const
{
    return toDelimited(rows(ComparisonModel::exactRole), Separator::Comma);
}

std::vector<Row> ComparisonTable::rows(int role) const
{
    std::vector<Row> all(m_model->rowCount() + 1);
    for (int column = 0; column < m_model->columnCount(); ++column) {
        all[0].push_back(m_model->headerData(column, Qt::Horizontal, Qt::DisplayRole).toString().toStdString());
        for (int row = 0; row < m_model->rowCount(); ++row)
            all[row + 1].push_back(
                m_model->index(row, column).data(role).toString().replace(QChar(0x2212), '-').toStdString());
    }
    return all;
}

} // namespace plateau
