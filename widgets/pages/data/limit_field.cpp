#include "widgets/pages/data/limit_field.h"

#include "core/data/base/number.h"
#include "widgets/controls/date_field.h"
#include "widgets/controls/number_field.h"

#include <QHBoxLayout>
#include <QToolButton>

namespace plateau {
namespace {

/// The first and the last time of a table of periods or failure times.
std::pair<double, double> extentOfRows(const Document& document)
{
    std::optional<double> first;
    double last = document.dataset.layout.end.value_or(0);
    for (const std::optional<RowValues>& row : document.reading.rows) {
        if (row) {
            first = first.value_or(document.dataset.layout.isDated() ? row->time - row->interval : 0);
            last = std::max(last, row->time);
        }
    }
    return {first.value_or(0), last};
}

} // namespace

LimitField::LimitField(Which which, QWidget* parent)
    : QWidget(parent),
      m_which(which),
      m_date(new DateField),
      m_number(new NumberField),
      m_reset(new QToolButton)
{
    const QString name = which == Which::Start ? "observedFrom" : "observedUntil";
    m_number->setObjectName(name);
    m_date->setObjectName(name + "Date");
    m_reset->setText(tr("Reset"));
    m_reset->setToolTip(tr("Take it from the data again"));
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_date, 1);
    layout->addWidget(m_number, 1);
    layout->addWidget(m_reset);
    connect(m_date, &DateField::chosen, this,
            [this](const DateTime& stamp) { emit chosen(m_which == Which::Start ? stamp.timestamp : stamp.end()); });
    connect(m_number, &NumberField::valueChanged, this, &LimitField::chosen);
    connect(m_reset, &QToolButton::clicked, this, [this] { emit chosen(std::nullopt); });
}

void LimitField::present(const Document& document)
{
    setEnabled(!document.reading.isPending);
    if (document.reading.isPending)
        return;
    const bool isStart = m_which == Which::Start;
    const bool isDated = document.dataset.layout.isDated();
    const std::optional<double> limit = isStart ? document.dataset.selection.start : document.dataset.selection.end;
    m_date->setVisible(isDated);
    m_number->setVisible(!isDated);
    m_reset->setEnabled(limit.has_value());
    setFocusProxy(isDated ? static_cast<QWidget*>(m_date) : m_number);

    const Series* series = document.reading.series.get();
    const Calendar* calendar = isDated && series && series->calendar ? &*series->calendar : nullptr;
    std::pair<double, double> extent = extentOfRows(document);
    if (calendar)
        extent = {calendar->origin(), calendar->timestampAt(series->end)};
    const double value = limit.value_or(isStart ? extent.first : extent.second);
    if (!isDated) {
        const double size = std::max({extent.second, value, smallestTime});
        m_number->present(value, 0, 1e4 * size, roundedUpToStep(size / 100), document.dataset.layout.unit);
    } else if (calendar && calendar->hasTimeOfDay()) {
        m_date->present({static_cast<Timestamp>(value), true});
    } else {
        m_date->present({roundedDown(static_cast<Timestamp>(value) - (isStart ? 0 : 1), secondsPerDay), false});
    }
}

} // namespace plateau
