#include "widgets/dialogs/waiver_dialog.h"

#include "core/io/translation.h"
#include "core/presentation/tables/bug_tables.h"
#include "widgets/controls/date_field.h"
#include "widgets/controls/labels.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>

namespace plateau {

WaiverDialog::WaiverDialog(std::string key, std::string_view title, Day today, QWidget* parent)
    : QDialog(parent->window()),
      m_key(std::move(key)),
      m_reason(new QLineEdit),
      m_by(new QLineEdit),
      m_expires(new QCheckBox(tr("&Until"))),
      m_until(new DateField)
{
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Waive a Bug"));
    m_reason->setObjectName("waiverReason");
    m_reason->setPlaceholderText(tr("A waiver needs a reason. The report prints it."));
    m_by->setObjectName("waiverBy");
    m_until->present({startOfDay(today + 30), false}, startOfDay(today));
    m_until->setAccessibleName(tr("The last day of the waiver"));
    m_until->setEnabled(false);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    QPushButton* waive = buttons->addButton(tr("Waive"), QDialogButtonBox::AcceptRole);
    waive->setObjectName("acceptWaiver");
    waive->setDefault(true);
    waive->setEnabled(false);

    auto* form = new QFormLayout(this);
    form->addRow(
        (new PlainLabel(toQString(excerpt(m_key)) + "  " + BugTables::shortened(title, 200)))->emphasised()->wrapped());
    form->addRow(tr("&Reason"), m_reason);
    form->addRow(tr("&By"), m_by);
    form->addRow(m_expires, m_until);
    form->addRow(buttons);
    setMinimumWidth(60 * gridStep);

    connect(m_reason, &QLineEdit::textChanged, waive,
            [waive](const QString& text) { waive->setEnabled(!text.trimmed().isEmpty()); });
    connect(m_expires, &QCheckBox::toggled, m_until, &QWidget::setEnabled);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
}

Waiver WaiverDialog::waiver() const
{
    Waiver waiver{m_key, m_reason->text().trimmed().toStdString(), m_by->text().trimmed().toStdString()};
    if (m_expires->isChecked())
        waiver.until = m_until->day();
    return waiver;
}

} // namespace plateau
