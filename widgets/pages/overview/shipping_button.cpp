#include "widgets/pages/overview/shipping_button.h"

#include "core/planning/readiness/criteria_today.h"
#include "core/workspace/project.h"
#include "widgets/controls/date_field.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>

namespace plateau {

ShippingButton::ShippingButton(Project& project, QWidget* parent) : QToolButton(parent), m_project(project)
{
    setObjectName("markShipped");
    connect(this, &QToolButton::clicked, this, [this] {
        if (m_project.current()->choices().shipped)
            m_project.choose(tr("Mark as Not Shipped"), [](Choices& choices) { choices.shipped.reset(); });
        else
            askForDay();
    });
}

void ShippingButton::refresh()
{
    const Document* document = m_project.current();
    setVisible(document && document->reading.bugs && document->reading.bugs->isDated);
    setText(document && document->choices().shipped ? tr("Mark as Not Shipped") : tr("Mark as Shipped…"));
}

void ShippingButton::askForDay()
{
    auto* dialog = new QDialog(window());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(tr("Mark as Shipped"));
    auto* day = new DateField;
    day->setObjectName("shippedOn");
    day->present({startOfDay(m_project.current()->reading.bugs->asOf()), false});
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    auto* form = new QFormLayout(dialog);
    form->addRow(tr("&Shipped on"), day);
    form->addRow(buttons);
    connect(buttons, &QDialogButtonBox::accepted, dialog, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    connect(&m_project, &Project::readingAboutToChange, dialog, &QDialog::reject);
    connect(dialog, &QDialog::accepted, this, [this, day] {
        if (day->takeTypedDate())
            m_project.choose(tr("Mark as Shipped"), [day](Choices& choices) { choices.shipped = day->day(); });
    });
    dialog->open();
}

} // namespace plateau
