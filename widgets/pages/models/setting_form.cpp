#include "widgets/pages/models/setting_form.h"

#include "core/io/translation.h"
#include "core/presentation/wording/wording.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/number_field.h"

#include <QComboBox>
#include <QGridLayout>

namespace plateau {

SettingForm::SettingForm(Project& project, const Model& model, QWidget* parent)
    : QWidget(parent),
      m_project(project),
      m_model(model),
      m_derived((new PlainLabel({}, PlainLabel::Tone::Muted))->wrapped())
{
    m_derived->setObjectName("derived");
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setHorizontalSpacing(gridStep + 4);
    grid->setVerticalSpacing(gridStep / 2);
    int row = 0;
    for (const Setting& setting : model.settings) {
        QWidget* field = makeField(setting);
        field->setObjectName("setting-" + toQString(setting.name));
        field->setAccessibleName(translated(setting.meaning));
        field->setFixedWidth(13 * gridStep);
        grid->addWidget(new PlainLabel(toQString(setting.name)), row, 0);
        grid->addWidget(field, row, 1);
        grid->addWidget((new PlainLabel(translated(setting.meaning), PlainLabel::Tone::Muted))->wrapped(), row++, 2);
    }
    grid->addWidget(m_derived, row, 0, 1, 3);
    grid->setRowStretch(row + 1, 1);
    grid->setColumnStretch(2, 1);
}

void SettingForm::present(const Fit* fit)
{
    const HeldValues held = m_project.current()->optionsFor(m_model, {}).held;
    for (std::size_t i = 0; i < m_presenters.size(); ++i)
        m_presenters[i](m_model.settings[i].valueIn(held));
    m_derived->setText(fit ? Wording::estimatesFrom(*fit, 0) : QString());
}

QWidget* SettingForm::makeField(const Setting& setting)
{
    if (setting.kind == SettingKind::Grade) {
        auto* box = new QComboBox;
        // The choices go in half grades.
        box->addItems({tr("Low"), tr("Rather low"), tr("Medium"), tr("Rather high"), tr("High")});
        connect(box, &QComboBox::activated, this, [this, &setting](int index) { change(setting, index / 2.0); });
        m_presenters.emplace_back([box](double grade) { box->setCurrentIndex(qRound(2 * grade)); });
        return box;
    }
    auto* field = new NumberField;
    const bool isWhole = setting.kind == SettingKind::Whole;
    connect(field, &NumberField::valueChanged, this,
            [this, &setting, isWhole](double value) { change(setting, isWhole ? std::round(value) : value); });
    m_presenters.emplace_back([field, &setting, isWhole](double value) {
        field->present(value, setting.least, setting.most, isWhole ? 1 : 0.1, QString());
    });
    return field;
}

void SettingForm::change(const Setting& setting, double value)
{
    if (m_project.current())
        m_project.hold(m_model, setting.name, value == setting.usual ? std::nullopt : std::optional(value));
}

} // namespace plateau
