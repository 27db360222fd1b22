#include "widgets/controls/field_form.h"

#include "core/data/base/number.h"
#include "core/planning/queries.h"
#include "core/presentation/wording/wording.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/number_field.h"
#include "widgets/controls/time_field.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QStyle>

namespace plateau {
namespace {

/// Keeps the end of a label such as "Share found, at least" on one line.
QString wrappingAtItsComma(const QString& label)
{
    const qsizetype comma = label.lastIndexOf(", ");
    return comma < 0 ? label : label.left(comma + 2) + label.mid(comma + 2).replace(' ', QChar::Nbsp);
}

} // namespace

FieldForm::FieldForm(QWidget* parent) : QScrollArea(parent), m_grid(new QGridLayout)
{
    setFrameShape(NoFrame);
    setWidgetResizable(true);
    setFocusPolicy(Qt::NoFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setFixedWidth(fontMetrics().horizontalAdvance('0') * 36);
    setWidget(new QWidget);
    auto* layout = new QVBoxLayout(widget());
    layout->setContentsMargins(2 * gridStep, gridStep, gridStep + 4, gridStep);
    layout->addLayout(m_grid);
    layout->addStretch();
    m_grid->setHorizontalSpacing(gridStep / 2);
    m_grid->setVerticalSpacing(gridStep / 2);
    m_grid->setColumnStretch(1, 1);
}

void FieldForm::addHeading(const QString& text)
{
    auto* label = (new PlainLabel(text))->emphasised()->wrapped();
    label->setContentsMargins(0, m_row == 0 ? 0 : gridStep, 0, 0);
    addWide(label);
}

void FieldForm::addField(const FormField& field, Kind kind, Binding binding)
{
    const Editor editor = kind == Kind::Time ? makeTimeEditor(field, binding) : makeNumberEditor(field, kind, binding);
    auto* tick = binding.usual ? new QCheckBox : nullptr;
    if (tick) {
        tick->setObjectName(QString(field.name) + "Tick");
        m_grid->addWidget(tick, m_row, 0);
        connect(tick, &QCheckBox::clicked, this,
                [binding](bool isOn) { binding.change(isOn ? std::optional(binding.usual()) : std::nullopt); });
    }
    addLabel(field, editor.widget, tick ? 1 : 0);
    m_presenters.emplace_back([editor, tick, binding = std::move(binding)] {
        const std::optional<double> value = binding.value();
        editor.widget->setEnabled(value.has_value());
        editor.present(value ? *value : binding.usual());
        if (tick) {
            tick->setChecked(value.has_value());
            tick->setAccessibleName(editor.widget->accessibleName());
        }
    });
}

void FieldForm::addWidget(const FormField& field, QWidget* widget, std::function<void()> present)
{
    widget->setObjectName(field.name);
    addLabel(field, widget, 0);
    m_presenters.push_back(std::move(present));
}

void FieldForm::addWide(QWidget* widget)
{
    m_grid->addWidget(widget, m_row++, 0, 1, 3);
}

void FieldForm::enableLastWhile(std::function<bool()> hasEffect)
{
    m_presenters.emplace_back([this, row = m_row - 1, hasEffect = std::move(hasEffect)] {
        for (const int column : {1, 2})
            m_grid->itemAtPosition(row, column)->widget()->setEnabled(hasEffect());
    });
}

void FieldForm::refresh(TimeUnit unit, const Series* series)
{
    m_unit = unit;
    m_series = series;
    for (const std::function<void()>& present : m_presenters)
        present();
    m_series = nullptr;
}

QString FieldForm::labelOfChange(const QString& label) const
{
    return tr("Change “%1”").arg(Wording::withUnits(label, m_unit));
}

FieldForm::Editor FieldForm::makeTimeEditor(const FormField& field, const Binding& binding)
{
    auto* time = new TimeField(field.name);
    connect(time, &TimeField::chosen, this, binding.change);
    return {time, [this, time](double value) { time->present(value, *m_series, lookAhead * m_series->end); }};
}

FieldForm::Editor FieldForm::makeNumberEditor(const FormField& field, Kind kind, const Binding& binding)
{
    const double factor = kind == Kind::Percent ? 100 : 1;
    auto* number = new NumberField;
    number->setObjectName(field.name);
    connect(number, &NumberField::valueChanged, this, [change = binding.change, factor, kind](double value) {
        change(kind == Kind::Whole ? std::round(value) : value / factor);
    });
    const auto present = [=](double value) {
        const double shown = factor * value;
        const double step = shown > 0 && kind == Kind::Number ? roundedUpToStep(shown / 20) : 1;
        number->present(shown, std::min(field.least, shown), std::max(field.most, shown), step,
                        kind == Kind::Percent ? QLocale().percent() : QString());
    };
    return {number, present};
}

void FieldForm::addLabel(const FormField& field, QWidget* buddy, int column)
{
    auto* label = (new PlainLabel)->wrapped();
    for (QWidget* widget : {static_cast<QWidget*>(label), buddy})
        widget->setToolTip(Wording::toolTip(field.meaning));
    buddy->setFixedWidth(fontMetrics().horizontalAdvance('0') * 15);
    m_grid->addWidget(label, m_row, column, 1, 2 - column);
    m_grid->addWidget(buddy, m_row++, 2);
    m_presenters.emplace_back([this, label, buddy, text = field.label] {
        buddy->setAccessibleName(Wording::withUnits(text, m_unit));
        label->setText(wrappingAtItsComma(buddy->accessibleName()));
    });
}

} // namespace plateau
