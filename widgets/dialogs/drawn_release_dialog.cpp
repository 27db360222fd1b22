#include "widgets/dialogs/drawn_release_dialog.h"

#include "core/data/tracker/bugs.h"
#include "widgets/controls/date_field.h"
#include "widgets/controls/labels.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>

namespace plateau {

DrawnReleaseDialog::DrawnReleaseDialog(const Document& document, QWidget* parent)
    : QDialog(parent),
      m_others(document.drawnReleases),
      m_name(new QLineEdit),
      m_first(new DateField),
      m_hasEnded(new QCheckBox(tr("&Last day"))),
      m_last(new DateField),
      m_objection((new PlainLabel({}, PlainLabel::Tone::Muted))->wrapped())
{
    setWindowTitle(tr("New Release"));
    const Day asOf = document.reading.bugs->asOf();
    m_name->setObjectName("releaseName");
    m_name->setMaxLength(40);
    m_first->setObjectName("releaseFirstDay");
    m_first->present({startOfDay(asOf - 90)});
    m_last->setAccessibleName(tr("Last day"));
    m_last->present({startOfDay(asOf)});
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    m_add = buttons->button(QDialogButtonBox::Ok);

    auto* form = new QFormLayout(this);
    form->addRow((new PlainLabel(tr("The bugs created between these days count as the release's.")))->wrapped());
    form->addRow(tr("&Name"), m_name);
    form->addRow(tr("&First day"), m_first);
    form->addRow(m_hasEnded, m_last);
    form->addRow(m_objection);
    form->addRow(buttons);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_name, &QLineEdit::textChanged, this, &DrawnReleaseDialog::refresh);
    connect(m_hasEnded, &QCheckBox::toggled, this, &DrawnReleaseDialog::refresh);
    for (const DateField* field : {m_first, m_last})
        connect(field, &DateField::chosen, this, &DrawnReleaseDialog::refresh);
    refresh();
}

DrawnRelease DrawnReleaseDialog::release() const
{
    return {m_name->text().simplified().toStdString(), startOfDay(m_first->day()),
            m_hasEnded->isChecked() ? std::optional(endOfDay(m_last->day())) : std::nullopt};
}

QString DrawnReleaseDialog::objection() const
{
    const DrawnRelease own = release();
    if (own.name.empty())
        return tr("Give it a name.");
    if (std::ranges::count(m_others, own.name, &DrawnRelease::name) > 0)
        return tr("Another release has this name.");
    if (std::ranges::count(m_others, own.start, &DrawnRelease::start) > 0)
        return tr("Another release begins on this day.");
    return own.end && *own.end <= own.start ? tr("The last day lies before the first.") : QString();
}

void DrawnReleaseDialog::refresh()
{
    m_last->setEnabled(m_hasEnded->isChecked());
    m_objection->setText(objection());
    m_add->setEnabled(objection().isEmpty());
}

} // namespace plateau
