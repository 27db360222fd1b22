#include "core/io/project/project_replacement.h"

#include "core/io/formats/archive.h"
#include "core/io/formats/containers.h"
#include "core/io/output/output_file.h"

#include <QCryptographicHash>
#include <QFileInfo>
#include <QJsonDocument>
#include <QJsonObject>

namespace plateau {
namespace {

/// A pipe or a device is not read, because that would take its content away.
bool isFileWithContent(const QString& path)
{
    const QFileInfo info(path);
    return info.isFile() && info.size() > 0;
}

/// The format that a project states, wherever project.json is in the zip. Absent for any other file.
std::optional<double> statedFormatOf(const QString& path)
{
    QFile file(path);
    if (!isFileWithContent(path) || !file.open(QIODevice::ReadOnly) || !isZip(file.read(4)))
        return std::nullopt;
    try {
        const QJsonObject index = QJsonDocument::fromJson(ZipReader(readFile(path)).read("project.json")).object();
        return index["format"] == "plateau-project" ? std::optional(index["version"].toDouble()) : std::nullopt;
    } catch (const Refusal&) {
        return std::nullopt;
    }
}

void refuseToReplaceNewer(const QString& path)
{
    if (statedFormatOf(path) > projectFormatVersion)
        throw Refusal(Text::tr("%1 was saved by a newer Plateau, so this one does not replace it. Choose another name.")
                          .arg(path.toStdString()));
}

void keepCopyOf(const QString& path)
{
    const QString copy = path + ".bak";
    refuseToReplaceNewer(copy);
    try {
        if (const std::optional<Refusal> refusal = writeFile(copy, readFile(path)))
            throw Refusal(*refusal);
    } catch (const Refusal& refusal) {
        throw Refusal(Text::tr("%1 was not replaced, because no copy of it could be kept. %2")
                          .arg(path.toStdString())
                          .arg(refusal.reason));
    }
    QFile::setPermissions(copy, QFile::permissions(path));
}

} // namespace

Fingerprint fingerprintOf(const QString& path)
{
    QFile file(path);
    QCryptographicHash hash(QCryptographicHash::Sha256);
    return isFileWithContent(path) && file.open(QIODevice::ReadOnly) && hash.addData(&file) ? hash.result().toHex()
                                                                                            : Fingerprint();
}

bool holdsProject(const QString& path)
{
    return isFileWithContent(path) && (isProjectFile(path) || statedFormatOf(path));
}

ReplacementResult replaceProject(const ProjectContent& content, const QString& path,
                                 const std::optional<Fingerprint>& known, const Progress& progress)
{
    const std::variant<Refusal, QByteArray> packed = packProject(content, progress);
    if (const auto* refusal = std::get_if<Refusal>(&packed))
        return *refusal;
    const auto& bytes = std::get<QByteArray>(packed);
    // The old file is looked at last, so that another writer has little time to come in between, and so that a
    // save which fails leaves the earlier copy alone.
    bool hasChanged = false;
    const auto mayReplace = [&] {
        refuseToReplaceNewer(path);
        hasChanged = known && isFileWithContent(path) && (known->isEmpty() || fingerprintOf(path) != *known);
        if (!known && holdsProject(path))
            keepCopyOf(path);
        return !hasChanged;
    };
    try {
        if (const std::optional<Refusal> refusal = writeFile(path, bytes, mayReplace))
            return *refusal;
    } catch (const Refusal& refusal) {
        return refusal;
    }
    if (hasChanged)
        return ChangedOnDisk();
    return QCryptographicHash::hash(bytes, QCryptographicHash::Sha256).toHex();
}

} // namespace plateau
