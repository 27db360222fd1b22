#include "widgets/dialogs/save_dialog.h"

#include <QFileDialog>

namespace plateau {

void askWhereToSave(QWidget* parent, const QString& title, const QString& suggestedName,
                    const std::vector<FileType>& types, const std::function<void(const QString&)>& chosen)
{
    QStringList filters;
    for (const FileType& type : types)
        filters += QStringLiteral("%1 (*.%2)").arg(type.name, type.suffix);
    auto* dialog = new QFileDialog(parent, title);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setNameFilters(filters);
    dialog->setDefaultSuffix(types.front().suffix);
    dialog->selectFile(QString(suggestedName).replace('/', '-') + '.' + types.front().suffix);
    QObject::connect(dialog, &QFileDialog::filterSelected, dialog, [dialog, filters, types](const QString& filter) {
        dialog->setDefaultSuffix(types.at(filters.indexOf(filter)).suffix);
    });
    QObject::connect(dialog, &QFileDialog::fileSelected, parent, chosen);
    dialog->open();
}

} // namespace plateau
