#include "widgets/dialogs/settings_form.h"

#include "core/io/formats/decoding.h"
#include "core/io/keys.h"
#include "core/io/translation.h"
#include "widgets/controls/labels.h"

#include <QCheckBox>
#include <QComboBox>
#include <QGridLayout>
#include <QLineEdit>
#include <QSpinBox>

namespace plateau {
namespace {

/// Makes a combo box with "automatic" before the choices.
QComboBox* makeCombo(const char* name, const QStringList& choices, std::optional<int> chosen)
{
    auto* combo = new QComboBox;
    combo->setObjectName(name);
    combo->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    combo->addItem(SettingsForm::tr("automatic"));
    combo->addItems(choices);
    combo->setCurrentIndex(chosen.value_or(-1) + 1);
    return combo;
}

std::optional<int> choiceIn(const QComboBox* combo)
{
    return combo->currentIndex() > 0 ? std::optional(combo->currentIndex() - 1) : std::nullopt;
}

int indexOf(Separator separator)
{
    return static_cast<int>(std::ranges::find(allSeparators, separator) - allSeparators.begin());
}

QComboBox* makeTextCombo(const char* name, QStringList choices, const std::string& chosen)
{
    if (!chosen.empty() && !choices.contains(toQString(chosen)))
        choices += toQString(chosen);
    return makeCombo(name, choices,
                     chosen.empty() ? std::nullopt : std::optional<int>(choices.indexOf(toQString(chosen))));
}

} // namespace

SettingsForm::SettingsForm(const ImportSettings& settings, QWidget* parent)
    : QWidget(parent),
      m_sheet(makeTextCombo("sheet", {}, settings.sheet)),
      m_series(makeTextCombo("series", {}, settings.series)),
      m_header(new QSpinBox),
      m_encoding(makeTextCombo("encoding", {knownEncodings.begin(), knownEncodings.end()}, settings.encoding)),
      m_separator(makeCombo("separator", {tr("comma"), tr("semicolon"), tr("tab"), tr("bar"), tr("spaces"), tr("none")},
                            settings.separator ? std::optional(indexOf(*settings.separator)) : std::nullopt)),
      m_decimal(makeCombo("decimalMark", {tr("point: 1,234.5"), tr("comma: 1.234,5")},
                          settings.decimalMark ? std::optional(settings.decimalMark == DecimalMark::Point ? 0 : 1)
                                               : std::nullopt)),
      m_dateOrder(makeCombo("dateOrder", {tr("day first: 31/12"), tr("month first: 12/31"), tr("year first: 26/12/31")},
                            settings.dateOrder ? std::optional(static_cast<int>(*settings.dateOrder)) : std::nullopt)),
      m_pattern(new QLineEdit(toQString(settings.logPattern))),
      m_swap(new QCheckBox(tr("S&wap day and month in date cells")))
{
    m_header->setObjectName("headerRow");
    m_header->setRange(-1, mostRows);
    m_header->setSpecialValueText(tr("automatic"));
    m_header->setToolTip(tr("0 if the table has no header"));
    m_header->setValue(settings.headerLine.value_or(-1));
    m_pattern->setObjectName("logPattern");
    m_pattern->setPlaceholderText(
        tr("for a log of its own layout: %1").arg(R"(^(?<time>\S+ \S+) (?<level>\w+) (?<message>.*))"));
    m_swap->setChecked(settings.swapDateCells);

    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setHorizontalSpacing(gridStep);
    const auto place = [grid](const QString& text, QWidget* field, int row, int column, int span = 1) {
        auto* label = new PlainLabel(text);
        label->setBuddy(field);
        grid->addWidget(label, row, 2 * column, Qt::AlignRight);
        grid->addWidget(field, row, 2 * column + 1, 1, span);
        grid->setColumnStretch(2 * column + 1, 1);
    };
    place(tr("&Sheet"), m_sheet, 0, 0);
    place(tr("&Encoding"), m_encoding, 0, 1);
    place(tr("Se&parator"), m_separator, 0, 2);
    place(tr("&Header row"), m_header, 1, 0);
    place(tr("Decimal &mark"), m_decimal, 1, 1);
    place(tr("&Date order"), m_dateOrder, 1, 2);
    place(tr("Se&ries"), m_series, 2, 0);
    grid->addWidget(m_swap, 2, 5);
    place(tr("&Log pattern"), m_pattern, 3, 0, 5);

    for (const QComboBox* combo : {m_sheet, m_encoding, m_separator})
        connect(combo, &QComboBox::currentIndexChanged, this, &SettingsForm::columnsChanged);
    connect(m_header, &QSpinBox::valueChanged, this, &SettingsForm::columnsChanged);
    connect(m_pattern, &QLineEdit::textChanged, this, &SettingsForm::columnsChanged);
    for (const QComboBox* combo : {m_sheet, m_encoding, m_separator, m_decimal, m_dateOrder, m_series})
        connect(combo, &QComboBox::currentIndexChanged, this, &SettingsForm::changed);
    connect(m_header, &QSpinBox::valueChanged, this, &SettingsForm::changed);
    connect(m_pattern, &QLineEdit::textChanged, this, &SettingsForm::changed);
    connect(m_swap, &QCheckBox::toggled, this, &SettingsForm::changed);
}

void SettingsForm::writeInto(ImportSettings& settings) const
{
    const auto textOf = [](const QComboBox* combo) {
        return choiceIn(combo) ? combo->currentText().toStdString() : std::string();
    };
    settings.sheet = textOf(m_sheet);
    settings.series = textOf(m_series);
    settings.encoding = textOf(m_encoding);
    settings.headerLine = m_header->value() < 0 ? std::nullopt : std::optional(m_header->value());
    settings.separator = choiceIn(m_separator) ? std::optional(allSeparators.at(*choiceIn(m_separator))) : std::nullopt;
    settings.decimalMark = choiceIn(m_decimal)
                               ? std::optional(choiceIn(m_decimal) == 0 ? DecimalMark::Point : DecimalMark::Comma)
                               : std::nullopt;
    settings.dateOrder =
        choiceIn(m_dateOrder) ? std::optional(static_cast<DateOrder>(*choiceIn(m_dateOrder))) : std::nullopt;
    settings.logPattern = m_pattern->text().toStdString();
    settings.swapDateCells = m_swap->isChecked();
}

void SettingsForm::present(const Inspection& inspection)
{
    const QSignalBlocker blocker(this);
    const Sheet& sheet = inspection.sheet;
    const auto automatic = [](bool isInUse, const QString& found) {
        return isInUse && !found.isEmpty() ? tr("automatic (%1)").arg(found) : tr("automatic");
    };
    for (const std::string& name : inspection.sheetNames) {
        if (m_sheet->findText(toQString(name)) < 0)
            m_sheet->addItem(toQString(name));
    }
    for (const std::string& name : inspection.seriesNames) {
        if (m_series->findText(toQString(name)) < 0)
            m_series->addItem(toQString(name));
    }
    m_series->setEnabled(m_series->count() > 1);
    const bool isText = inspection.sheetNames.empty();
    m_sheet->setEnabled(!isText);
    for (QWidget* field : std::initializer_list<QWidget*>{m_encoding, m_separator, m_pattern})
        field->setEnabled(isText);
    m_sheet->setItemText(0, automatic(!choiceIn(m_sheet), toQString(sheet.name)));
    m_encoding->setItemText(0, automatic(!choiceIn(m_encoding), toQString(sheet.encoding)));
    m_separator->setItemText(0, automatic(!choiceIn(m_separator) && sheet.format == SheetFormat::Text,
                                          m_separator->itemText(indexOf(sheet.separator) + 1)));
    m_header->setSpecialValueText(
        automatic(m_header->value() < 0 && inspection.headerLine > 0, QString::number(inspection.headerLine)));
}

void SettingsForm::focusDateOrder()
{
    m_dateOrder->setFocus();
}

} // namespace plateau
