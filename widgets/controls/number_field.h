#pragma once

#include "core/data/base/time_unit.h"

#include <QDoubleSpinBox>

namespace plateau {

/// A field for a time of any size: no trailing zeros, and it reports only when the user has finished typing.
class NumberField : public QDoubleSpinBox {
    Q_OBJECT

public:
    explicit NumberField(QWidget* parent = nullptr);

    /// Shows a value without announcing it.
    void present(double value, double minimum, double maximum, double step, TimeUnit unit);
    void present(double value, double minimum, double maximum, double step, const QString& unit);
    /// Shows a rate of failures per unit of time.
    void presentRate(double value, double minimum, double maximum, double step, TimeUnit unit);

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override { return sizeHint(); }

protected:
    QString textFromValue(double value) const override;
    void wheelEvent(QWheelEvent* event) override;

private:
    /// The longer of the suffixes that it may show.
    QString m_longSuffix;
};

} // namespace plateau
