#include "widgets/pages/models/parameter_form.h"

#include "core/io/translation.h"
#include "core/presentation/wording/fit_wording.h"
#include "core/presentation/wording/wording.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/notice.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QLineEdit>

namespace plateau {

ParameterForm::ParameterForm(Project& project, const Model& model, QWidget* parent)
    : QWidget(parent),
      m_project(project),
      m_model(model),
      m_rangeHeader((new PlainLabel(tr("Interval")))->emphasised()),
      m_widenedHeader((new PlainLabel(tr("Widened")))->emphasised()),
      m_derived((new PlainLabel({}, PlainLabel::Tone::Muted))->wrapped())
{
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setHorizontalSpacing(gridStep + 4);
    grid->setVerticalSpacing(gridStep / 4);
    const auto header = [](const QString& text) { return (new PlainLabel(text))->emphasised(); };
    const std::array headers{header(tr("Value")), m_rangeHeader, m_widenedHeader, header(tr("Hold")),
                             header(tr("Meaning"))};
    for (int column = 0; column < std::ssize(headers); ++column)
        grid->addWidget(headers.at(column), 0, column + 1);
    for (const Parameter& parameter : model.parameters) {
        const std::size_t index = m_lines.size();
        const int row = static_cast<int>(index) + 1;
        const QString name = toQString(parameter.name);
        const Line& line = m_lines.emplace_back(Line{new QLineEdit, new PlainLabel, new PlainLabel, new QCheckBox});
        line.value->setObjectName("value-" + name);
        line.value->setAccessibleName(name);
        line.value->setAlignment(Qt::AlignRight);
        line.value->setFixedWidth(12 * gridStep);
        line.value->setToolTip(tr("Type a value that you know, to hold the parameter at it"));
        line.range->setObjectName("range-" + name);
        line.widened->setObjectName("widened-" + name);
        line.hold->setObjectName("hold-" + name);
        line.hold->setAccessibleName(tr("Hold %1").arg(name));
        grid->addWidget(new PlainLabel(name), row, 0);
        grid->addWidget(line.value, row, 1);
        grid->addWidget(line.range, row, 2);
        grid->addWidget(line.widened, row, 3);
        grid->addWidget(line.hold, row, 4, Qt::AlignCenter);
        grid->addWidget((new PlainLabel(translated(parameter.meaning), PlainLabel::Tone::Muted))->wrapped(), row, 5);
        connect(line.value, &QLineEdit::editingFinished, this, [this, index] { readValue(index); });
        connect(line.hold, &QCheckBox::clicked, this,
                [this, index](bool holds) { hold(index, holds ? m_lines[index].shown : std::nullopt); });
    }
    grid->addWidget(m_derived, grid->rowCount(), 0, 1, -1);
    grid->setRowStretch(grid->rowCount(), 1);
    grid->setColumnStretch(5, 1);
}

void ParameterForm::present(const Fit* fit)
{
    const HeldValues held = m_project.current()->optionsFor(m_model, {}).held;
    const bool hasValues = fit && fit->curve;
    const bool isWidened = fit && fit->widened;
    if (fit && fit->intervals)
        m_rangeHeader->setText(tr("%1% interval").arg(Wording::number(100 * fit->intervals->level)));
    m_widenedHeader->setVisible(isWidened);
    for (std::size_t i = 0; i < m_lines.size(); ++i) {
        Line& line = m_lines[i];
        const auto given = held.find(m_model.parameters[i].name);
        const bool isWithheld = hasValues && fit->parameters[i].isWithheld;
        line.shown = hasValues && !isWithheld ? std::optional(fit->parameters[i].value) : std::nullopt;
        line.value->setPlaceholderText(isWithheld ? FitWording::valueOf(fit->parameters[i]) : QString());
        if (given != held.end())
            line.shown = given->second;
        if (!line.value->isModified())
            line.value->setText(line.shown ? Wording::parameter(*line.shown) : QString());
        line.range->setText(hasValues ? Wording::rangeOf(*fit, i) : QString());
        line.widened->setText(isWidened ? FitWording::widenedRangeOf(*fit, i) : QString());
        line.widened->setVisible(isWidened);
        line.hold->setChecked(given != held.end());
        line.hold->setEnabled(line.shown.has_value());
    }
    m_derived->setText(hasValues ? Wording::estimatesFrom(*fit, m_lines.size()) : QString());
}

void ParameterForm::readValue(std::size_t index)
{
    QLineEdit* field = m_lines[index].value;
    if (!field->isModified() || !m_project.current())
        return;
    field->setModified(false);
    const QString text = field->text().trimmed();
    const std::optional<double> value = Wording::typedNumber(text);
    if (text.isEmpty() || (value && m_model.parameters[index].admits(*value))) {
        hold(index, value);
        return;
    }
    Notice::showError(this,
                      tr("%1 cannot be held at “%2”.").arg(toQString(m_model.parameters[index].name), text.left(40)));
    field->setText(m_lines[index].shown ? Wording::parameter(*m_lines[index].shown) : QString());
}

void ParameterForm::hold(std::size_t index, std::optional<double> value)
{
    m_project.hold(m_model, m_model.parameters[index].name, value);
}

} // namespace plateau
