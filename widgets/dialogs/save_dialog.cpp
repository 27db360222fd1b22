#include "widgets/dialogs/save_dialog.h"

#include "core/io/project/project_replacement.h"
#include "widgets/controls/notice.h"

#include <QCoreApplication>
#include <QFileDialog>

namespace plateau {

void askWhereToSave(QWidget* parent, const QString& title, const QString& suggestedName,
                    const std::vector<FileType>& types, const std::function<void(const QString&)>& chosen,
                    Saving saving)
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
    QObject::connect(dialog, &QFileDialog::fileSelected, parent, [parent, chosen, saving](const QString& path) {
        if (saving == Saving::Project || !holdsProject(path))
            chosen(path);
        else
            Notice::showError(
                parent,
                QCoreApplication::translate(
                    "SaveDialog", "“%1” is a project, and an export does not write over one. Choose another name.")
                    .arg(QFileInfo(path).fileName()));
    });
    dialog->open();
}

} // namespace plateau
