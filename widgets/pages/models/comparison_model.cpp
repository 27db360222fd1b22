#include "widgets/pages/models/comparison_model.h"

#include "core/data/base/number.h"
#include "core/forecast/ranking.h"
#include "core/io/translation.h"
#include "core/presentation/wording/fit_wording.h"
#include "core/presentation/wording/wording.h"
#include "widgets/controls/theme.h"

#include <QApplication>
#include <QFont>

namespace plateau {

void ComparisonModel::present(std::vector<ModelFit> fits, std::vector<FitColumn> columns, Awaited awaited)
{
    beginResetModel();
    m_columns = std::move(columns);
    m_fits = sorted(std::move(fits));
    m_awaited = awaited;
    endResetModel();
}

void ComparisonModel::setWhatIf(const WhatIf& whatIf)
{
    m_whatIf = whatIf;
    if (isWhatIf(m_sortColumn))
        resort();
    for (int column = leadingColumns; column < columnCount() && !m_fits.empty(); ++column) {
        if (isWhatIf(column))
            emit dataChanged(index(0, column), index(rowCount() - 1, column));
    }
}

int ComparisonModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_fits.size());
}

int ComparisonModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : leadingColumns + static_cast<int>(m_columns.size());
}

QVariant ComparisonModel::data(const QModelIndex& index, int role) const
{
    const ModelFit& entry = m_fits.at(index.row());
    if (index.column() >= leadingColumns)
        return figureData(index, role);
    if (role == exactRole)
        role = Qt::DisplayRole;
    if (index.column() == 1)
        return statusData(entry, role);
    switch (role) {
    case Qt::DisplayRole:
        return translated(entry.model->info.name);
    case Qt::DecorationRole:
        return modelIcon(entry.model);
    case Qt::ToolTipRole:
        return Wording::toolTip(translated(entry.model->info.description));
    default:
        return {};
    }
}

QVariant ComparisonModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation == Qt::Vertical || section >= columnCount())
        return {};
    if (role == Qt::TextAlignmentRole)
        return static_cast<int>(Qt::AlignVCenter | (section < leadingColumns ? Qt::AlignLeft : Qt::AlignRight));
    if (role == Qt::ToolTipRole && section >= leadingColumns)
        return Wording::toolTip(m_columns[section - leadingColumns].meaning);
    if (role != Qt::DisplayRole)
        return {};
    if (section < leadingColumns)
        return section == 0 ? tr("Model") : tr("Status");
    return m_columns[section - leadingColumns].header;
}

void ComparisonModel::sort(int column, Qt::SortOrder order)
{
    m_sortColumn = column;
    m_sortOrder = order;
    resort();
}

std::vector<ModelFit> ComparisonModel::sorted(std::vector<ModelFit> fits) const
{
    fits = ranked(std::move(fits));
    if (m_sortColumn < 0 || m_sortColumn >= columnCount())
        return fits;
    const auto valueOf = [this](const ModelFit& entry) -> std::optional<double> {
        if (m_sortColumn >= leadingColumns)
            return m_columns[m_sortColumn - leadingColumns].valueFor(entry, m_whatIf);
        return entry.fit ? std::optional(static_cast<double>(entry.fit->status) + (entry.fit->isRejected() ? 10 : 0))
                         : std::nullopt;
    };
    const int sign = m_sortOrder == Qt::AscendingOrder ? 1 : -1;
    std::ranges::stable_sort(fits, [&](const ModelFit& a, const ModelFit& b) {
        if (m_sortColumn == 0)
            return sign * translated(a.model->info.name).localeAwareCompare(translated(b.model->info.name)) < 0;
        const std::optional<double> first = valueOf(a);
        const std::optional<double> second = valueOf(b);
        return first && (!second || sign * *first < sign * *second);
    });
    return fits;
}

void ComparisonModel::resort()
{
    emit layoutAboutToBeChanged({}, VerticalSortHint);
    const std::vector<ModelFit> before = std::exchange(m_fits, sorted(m_fits));
    for (const QModelIndex& old : persistentIndexList()) {
        const auto row = std::ranges::find(m_fits, before[old.row()].model, &ModelFit::model) - m_fits.begin();
        changePersistentIndex(old, index(static_cast<int>(row), old.column()));
    }
    emit layoutChanged({}, VerticalSortHint);
}

QVariant ComparisonModel::statusData(const ModelFit& entry, int role) const
{
    if (!entry.fit) {
        const QString waiting = m_awaited == Awaited::Curves ? tr("fitting…") : tr("not fitted");
        return role == Qt::DisplayRole ? waiting : QVariant();
    }
    const Fit& fit = *entry.fit;
    switch (role) {
    case Qt::DisplayRole:
        if (m_awaited != Awaited::Nothing && entry.model->fitAndTest && fit.status == FitStatus::Ok && !fit.intervals)
            return tr("testing…");
        return Wording::status(fit);
    case Qt::ToolTipRole:
        return Wording::toolTip(FitWording::statusMeaning(entry));
    case Qt::ForegroundRole:
        return fit.notes.empty() ? QVariant() : QBrush(Theme(QApplication::palette()).warning);
    default:
        return {};
    }
}

QVariant ComparisonModel::figureData(const QModelIndex& index, int role) const
{
    const ModelFit& entry = m_fits[index.row()];
    const FitColumn& column = m_columns[index.column() - leadingColumns];
    if (role == Qt::DisplayRole)
        return column.textFor(entry, m_whatIf);
    if (role == exactRole) {
        const std::optional<double> value = column.valueFor(entry, m_whatIf);
        return column.isCompound && entry.curve() ? column.textFor(entry, m_whatIf)
                                                  : toQString(value ? plainNumber(*value) : "");
    }
    if (role == Qt::ToolTipRole && column.remark && entry.curve())
        return Wording::toolTip(column.remark(entry));
    if (role == Qt::TextAlignmentRole)
        return static_cast<int>(Qt::AlignVCenter | Qt::AlignRight);
    if (role == Qt::FontRole && isBest(entry, column)) {
        QFont bold;
        bold.setBold(true);
        return bold;
    }
    if (role == Qt::BackgroundRole && column.isWhatIf) {
        const Theme theme(QApplication::palette());
        return QBrush(mixed(theme.background, theme.accent, 0.08));
    }
    return {};
}

bool ComparisonModel::isBest(const ModelFit& entry, const FitColumn& column) const
{
    const auto competes = [](const ModelFit& each) {
        return each.fit && each.fit->status <= FitStatus::Limit && each.fit->isRanked();
    };
    const std::optional<double> own = column.better ? column.valueFor(entry, m_whatIf) : std::nullopt;
    if (!own || !competes(entry) || m_fits.size() < 2)
        return false;
    return std::ranges::none_of(m_fits, [&](const ModelFit& other) {
        const std::optional<double> value = column.valueFor(other, m_whatIf);
        return value && competes(other) && (column.better == Better::Lower ? *value < *own : *value > *own);
    });
}

} // namespace plateau
