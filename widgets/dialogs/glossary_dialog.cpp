#include "widgets/dialogs/glossary_dialog.h"

#include "core/presentation/wording/glossary.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QLineEdit>
#include <QTextBrowser>
#include <QVBoxLayout>

namespace plateau {

void GlossaryDialog::show(QWidget* window)
{
    if (auto* open = window->findChild<QDialog*>("glossary")) {
        open->raise();
        open->activateWindow();
        return;
    }
    auto* dialog = new QDialog(window);
    dialog->setObjectName("glossary");
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(tr("Glossary"));
    auto* filter = new QLineEdit;
    filter->setPlaceholderText(tr("Search"));
    filter->setAccessibleName(tr("Search"));
    filter->setClearButtonEnabled(true);
    auto* text = new QTextBrowser;
    text->setAccessibleName(tr("Glossary"));
    const auto list = [text, terms = Glossary::all().rows](const QString& words) {
        QString html;
        for (const TextTable::Row& term : terms) {
            if (term.cells.join(' ').contains(words.trimmed(), Qt::CaseInsensitive))
                html += "<p><b>" + term.cells.first().toHtmlEscaped() + "</b><br>" + term.cells.last().toHtmlEscaped()
                        + "</p>";
        }
        text->setHtml(html.isEmpty() ? tr("No term matches.") : html);
    };
    list({});
    QObject::connect(filter, &QLineEdit::textChanged, text, list);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    auto* layout = new QVBoxLayout(dialog);
    for (QWidget* widget : std::initializer_list<QWidget*>{filter, text, buttons})
        layout->addWidget(widget);
    dialog->resize(560, 620);
    dialog->show();
}

} // namespace plateau
