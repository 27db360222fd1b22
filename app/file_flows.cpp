#include "app/file_flows.h"

#include "core/io/formats/containers.h"
#include "core/io/output/output_file.h"
#include "core/io/output/series_export.h"
#include "core/io/refresh.h"
#include "core/io/translation.h"
#include "widgets/controls/notice.h"
#include "widgets/dialogs/import_dialog.h"
#include "widgets/dialogs/save_dialog.h"

#include <QFileDialog>
#include <QMessageBox>
#include <QPushButton>

namespace plateau {
namespace {

std::vector<Source> sourcesOf(const QStringList& paths)
{
    std::vector<Source> sources;
    std::ranges::transform(paths, std::back_inserter(sources), Source::ofFile);
    return sources;
}

/// The files that a data set came from; or, if they are gone, its own table.
std::vector<Source> sourcesOf(const Dataset& dataset, ImportSettings& settings)
{
    QStringList paths;
    std::ranges::transform(dataset.origin.files, std::back_inserter(paths), toQString);
    if (!paths.isEmpty() && std::ranges::all_of(paths, [](const QString& path) { return QFile::exists(path); }))
        return sourcesOf(paths);
    settings = {};
    std::vector<Row> rows(1);
    for (const Column& column : dataset.layout.columns) {
        if (column.role == ColumnRole::LeftOut)
            continue;
        rows[0].push_back(column.name);
        settings.roles[column.name.empty() ? std::to_string(rows[0].size()) : column.name] = column.role;
    }
    for (int row = 0; row < dataset.table.rowCount(); ++row) {
        rows.push_back(dataset.table.row(row));
        rows.back().resize(rows[0].size());
    }
    settings.headerLine = std::ranges::all_of(rows[0], &std::string::empty) ? 0 : 1;
    return {{toQString(dataset.name), {}, toDelimited(rows, Separator::Tab)}};
}

QMessageBox* makeQuestion(QWidget* window, const QString& title, const QString& text)
{
    auto* box = new QMessageBox(QMessageBox::Question, title, text, QMessageBox::NoButton, window);
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    return box;
}

} // namespace

FileFlows::FileFlows(Workspace& workspace, Notice& notice) : m_workspace(workspace), m_notice(notice)
{
    connect(&workspace.opener, &Opener::refused, this, &FileFlows::followRefusal);
    connect(&workspace.opener, &Opener::refreshed, this,
            [this](const QString& message, const std::vector<Source>& sources) {
                const auto separate = [this, sources, revision = m_workspace.project.revision()] {
                    if (revision == m_workspace.project.revision())
                        m_workspace.project.undoStack()->undo();
                    m_notice.clear();
                    m_workspace.opener.openSeparately(sources);
                };
                m_notice.display(Notice::Level::Information, message,
                                 sources.empty() ? Notice::Action() : Notice::Action{tr("Open Separately"), separate});
            });
    connect(&workspace.opener, &Opener::lossFound, this, &FileFlows::askAboutLoss);
    connect(&workspace.store, &ProjectStore::failed, this, &FileFlows::showError);
    connect(&workspace.store, &ProjectStore::changedOnDisk, this, &FileFlows::askAboutChangedFile);
    connect(&workspace.store, &ProjectStore::saved, this, [this] {
        if (const std::function<void()> then = std::exchange(m_afterSave, {}))
            leaveWork(then);
    });
    connect(&workspace.recovery, &Recovery::failed, this, &FileFlows::showError);
}

void FileFlows::chooseFiles()
{
    chooseFilesThen(tr("Open"), &FileFlows::open);
}

void FileFlows::open(const QStringList& paths)
{
    m_notice.clear();
    const auto project = std::ranges::find_if(paths, isProjectFile);
    if (project != paths.end() && paths.size() > 1)
        showError(
            tr("Open “%1” by itself first, and then drop the other files on it.").arg(QFileInfo(*project).fileName()));
    else if (project != paths.end())
        leaveWork([this, path = *project] { m_workspace.store.load(path); });
    else if (!paths.isEmpty())
        m_workspace.opener.open(sourcesOf(paths));
}

void FileFlows::chooseNewerExport()
{
    chooseFilesThen(tr("Refresh from a Newer Export"), &FileFlows::refreshCurrent);
}

void FileFlows::refreshCurrent(const QStringList& paths)
{
    m_notice.clear();
    if (std::ranges::any_of(paths, isProjectFile) || !m_workspace.project.current())
        open(paths);
    else
        m_workspace.opener.refreshCurrent(sourcesOf(paths),
                                          settingsForFiles(m_workspace.project.current()->dataset.origin));
}

void FileFlows::changeImportOptions()
{
    const Dataset& dataset = m_workspace.project.current()->dataset;
    ImportSettings settings = dataset.origin.settings;
    const std::vector<Source> sources = sourcesOf(dataset, settings);
    auto* dialog = new ImportDialog(sources, settings, window());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QDialog::accepted, this,
            [this, dialog, sources] { m_workspace.opener.rereadCurrent(sources, dialog->settings()); });
    dialog->open();
}

void FileFlows::newProject(const ProjectContent& content, const std::function<void()>& then)
{
    leaveWork([this, content, then] {
        m_notice.clear();
        m_workspace.opener.cancel();
        m_workspace.store.startAfresh(content);
        if (then)
            then();
    });
}

void FileFlows::save(const std::function<void()>& then)
{
    if (m_workspace.store.path().isEmpty())
        saveAs(then);
    else
        saveTo(m_workspace.store.path(), then);
}

void FileFlows::saveAs(const std::function<void()>& then)
{
    const Document* document = m_workspace.project.current();
    askWhereToSave(
        window(), tr("Save Project"), document ? toQString(document->dataset.name) : tr("project"),
        {{tr("Plateau project"), "plateau"}}, [this, then](const QString& path) { saveTo(path, then); },
        Saving::Project);
}

void FileFlows::leaveWork(const std::function<void()>& then)
{
    if (!m_workspace.store.isModified()) {
        then();
        return;
    }
    QMessageBox* box = makeQuestion(window(), tr("Unsaved Work"), tr("Save this work as a project first?"));
    box->setStandardButtons(QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel);
    box->setDefaultButton(QMessageBox::Save);
    connect(box, &QMessageBox::finished, this, [this, then](int answer) {
        if (answer == QMessageBox::Save)
            save(then);
        else if (answer == QMessageBox::Discard)
            then();
    });
    box->open();
}

void FileFlows::offerRecovery()
{
    const QStringList copies = Recovery::leftBehind();
    if (copies.isEmpty())
        return;
    const QString& copy = copies.front();
    QMessageBox* box = makeQuestion(window(), tr("Unsaved Work"),
                                    tr("Plateau stopped before your work of %1 was saved. Restore it?")
                                        .arg(QLocale().toString(QFileInfo(copy).lastModified(), QLocale::ShortFormat)));
    QPushButton* restore = box->addButton(tr("&Restore"), QMessageBox::AcceptRole);
    restore->setObjectName("restore");
    const QPushButton* discard = box->addButton(QMessageBox::Discard);
    box->setEscapeButton(box->addButton(tr("Ask &Later"), QMessageBox::RejectRole));
    box->setDefaultButton(restore);
    connect(box, &QMessageBox::finished, this, [this, box, restore, discard, copy] {
        if (box->clickedButton() == restore)
            leaveWork([this, copy] { m_workspace.store.restore(copy); });
        else if (box->clickedButton() == discard && QFile::remove(copy))
            offerRecovery();
    });
    box->open();
}

void FileFlows::exportSeries()
{
    const QString name = tr("%1 series").arg(toQString(m_workspace.project.current()->dataset.name));
    askWhereToSave(window(), tr("Export Series"), name, {{tr("CSV table"), "csv"}},
                   [this, series = m_workspace.analysis.series()](const QString& path) {
                       if (const std::optional<Refusal> refusal = writeFile(path, toCsv(*series)))
                           showError(translated(refusal->reason));
                       else
                           m_notice.announceFile(path);
                   });
}

void FileFlows::showError(const QString& message)
{
    followRefusal(message, {}, Remedy::None);
}

void FileFlows::chooseFilesThen(const QString& title, void (FileFlows::*take)(const QStringList&))
{
    auto* dialog =
        new QFileDialog(window(), title, {},
                        tr("Projects and failure data (%1);;All files (*)").arg("*.plateau " + importablePatterns()));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(QFileDialog::ExistingFiles);
    connect(dialog, &QFileDialog::filesSelected, this, take);
    dialog->open();
}

void FileFlows::followRefusal(const QString& message, const std::vector<Source>& sources, Remedy remedy)
{
    if (remedy == Remedy::Question && !window()->findChild<ImportDialog*>()) {
        importWithOptions(sources);
        return;
    }
    // Several files in one drop may each be refused.
    QStringList lines = m_notice.level() == Notice::Level::Error ? m_notice.text().split('\n') : QStringList();
    lines.removeAll(message);
    lines += message;
    Notice::Action action;
    if (remedy != Remedy::None)
        action = {tr("Import Options…"), [this, sources] { importWithOptions(sources); }};
    m_notice.display(Notice::Level::Error, lines.last(std::min<qsizetype>(lines.size(), 5)).join('\n'), action);
}

void FileFlows::askAboutLoss(const QString& message, const std::function<void()>& proceed)
{
    QMessageBox* box = makeQuestion(window(), tr("Fewer Data"), message);
    box->setIcon(QMessageBox::Warning);
    const QPushButton* refresh = box->addButton(tr("&Refresh Anyway"), QMessageBox::DestructiveRole);
    QPushButton* keep = box->addButton(tr("&Keep What I Have"), QMessageBox::RejectRole);
    box->setDefaultButton(keep);
    box->setEscapeButton(keep);
    connect(box, &QMessageBox::finished, this, [box, refresh, proceed] {
        if (box->clickedButton() == refresh)
            proceed();
    });
    box->open();
}

void FileFlows::askAboutChangedFile(const QString& path)
{
    QMessageBox* box = makeQuestion(
        window(), tr("The File Has Changed"),
        tr("“%1” has changed since you opened or saved it, perhaps in another window or by a command.\n\n"
           "Save your work under another name, or replace the file. If you replace it, the other version is kept "
           "as “%1.bak”.")
            .arg(QFileInfo(path).fileName()));
    QPushButton* elsewhere = box->addButton(tr("Save &As…"), QMessageBox::AcceptRole);
    const QPushButton* replace = box->addButton(tr("&Replace"), QMessageBox::DestructiveRole);
    box->setEscapeButton(box->addButton(QMessageBox::Cancel));
    box->setDefaultButton(elsewhere);
    connect(box, &QMessageBox::finished, this,
            [this, box, elsewhere, replace, path, then = std::exchange(m_afterSave, {})] {
                if (box->clickedButton() == elsewhere)
                    saveAs(then);
                else if (box->clickedButton() == replace)
                    saveTo(path, then, ProjectStore::IfChanged::Replace);
            });
    box->open();
}

void FileFlows::importWithOptions(const std::vector<Source>& sources)
{
    auto* dialog = new ImportDialog(sources, {}, window());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QDialog::accepted, this, [this, dialog] {
        m_notice.clear();
        m_workspace.opener.add(dialog->imported());
    });
    dialog->open();
}

void FileFlows::saveTo(const QString& path, const std::function<void()>& then, ProjectStore::IfChanged ifChanged)
{
    m_notice.clear();
    m_afterSave = then;
    m_workspace.store.save(path, ifChanged);
}

QWidget* FileFlows::window() const
{
    return m_notice.window();
}

} // namespace plateau
