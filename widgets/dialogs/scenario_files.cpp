#include "widgets/dialogs/scenario_files.h"

#include "core/io/output/output_file.h"
#include "core/io/translation.h"
#include "widgets/controls/notice.h"
#include "widgets/dialogs/save_dialog.h"

#include <QFileDialog>
#include <QJsonDocument>

namespace plateau {

void ScenarioFiles::open(QWidget* parent, const Taker& take)
{
    auto* dialog = new QFileDialog(parent, tr("Open Scenario"), {}, tr("Scenario") + " (*.json)");
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(QFileDialog::ExistingFile);
    QObject::connect(dialog, &QFileDialog::fileSelected, parent, [parent, take](const QString& path) {
        try {
            take(readScenarioFile(path), QFileInfo(path).completeBaseName());
        } catch (const Refusal& refusal) {
            Notice::showError(
                parent, tr("“%1” was not opened. %2").arg(QFileInfo(path).fileName(), translated(refusal.reason)));
        }
    });
    dialog->open();
}

void ScenarioFiles::save(QWidget* parent, const QString& name, const QJsonObject& scenario)
{
    askWhereToSave(parent, tr("Save Scenario"), name, {{tr("Scenario"), "json"}},
                   [parent, scenario](const QString& path) {
                       if (const std::optional<Refusal> refusal = writeFile(path, QJsonDocument(scenario).toJson()))
                           Notice::showError(parent, translated(refusal->reason));
                   });
}

} // namespace plateau
