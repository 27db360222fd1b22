#include "widgets/controls/number_field.h"

#include "core/presentation/wording/wording.h"

#include <QWheelEvent>

#include <cmath>

namespace plateau {

NumberField::NumberField(QWidget* parent) : QDoubleSpinBox(parent)
{
    setKeyboardTracking(false);
    setAlignment(Qt::AlignRight);
    setFocusPolicy(Qt::StrongFocus);
}

void NumberField::present(double value, double minimum, double maximum, double step, TimeUnit unit)
{
    present(value, minimum, maximum, step, Wording::unitFor(value, unit));
    m_longSuffix = ' ' + Wording::units(unit);
}

void NumberField::present(double value, double minimum, double maximum, double step, const QString& unit)
{
    const QSignalBlocker blocker(this);
    setDecimals(std::max(0, 6 - static_cast<int>(std::floor(std::log10(step)))));
    setRange(minimum, maximum);
    setSingleStep(step);
    m_longSuffix = unit.isEmpty() ? unit : ' ' + unit;
    if (m_longSuffix != suffix())
        setSuffix(m_longSuffix);
    setValue(value);
}

void NumberField::presentRate(double value, double minimum, double maximum, double step, TimeUnit unit)
{
    present(value, minimum, maximum, step,
            tr("%1", "after a number of failures: per week").arg(Wording::perUnit(unit)));
}

QSize NumberField::sizeHint() const
{
    const QSize base = QDoubleSpinBox::sizeHint();
    const int digits = std::max(5, static_cast<int>(textFromValue(singleStep()).size()) + 3);
    return {fontMetrics().horizontalAdvance(QString(digits, '0') + m_longSuffix) + base.height() + 8, base.height()};
}

QString NumberField::textFromValue(double value) const
{
    return Wording::editable(value);
}

void NumberField::wheelEvent(QWheelEvent* event)
{
    // Without this, scrolling a form would change its values.
    if (hasFocus())
        QDoubleSpinBox::wheelEvent(event);
    else
        event->ignore();
}

} // namespace plateau
