#include "core/io/formats/containers.h"

#include "core/io/formats/archive.h"
#include "core/io/formats/decoding.h"
#include "core/io/formats/json_records.h"
#include "core/io/formats/plain_text.h"
#include "core/io/formats/workbook.h"
#include "core/io/refusal.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace plateau {
namespace {

constexpr int deepestArchive = 3;

bool isWorkbook(const ZipReader& zip)
{
    return zip.names().contains("xl/workbook.xml")
           || (zip.names().contains("content.xml") && zip.names().contains("mimetype"));
}

bool isClutter(const QString& name)
{
    return name.endsWith('/') || name.startsWith("__MACOSX/") || name.section('/', -1).startsWith('.');
}

void unpackInto(std::vector<Content>& files, Content content, int depth, quint64& unpacked)
{
    const auto descend = [&](std::string name, QByteArray bytes) {
        if (depth == deepestArchive)
            throw Refusal(Text::tr("Archives are nested more than %1 deep, which is the limit.").arg(deepestArchive));
        checkSize(unpacked += bytes.size());
        unpackInto(files, {std::move(name), std::move(bytes)}, depth + 1, unpacked);
    };
    if (isGzip(content.bytes)) {
        descend(content.name.ends_with(".gz") ? content.name.substr(0, content.name.size() - 3) : content.name,
                gunzip(content.bytes));
        return;
    }
    std::optional<ZipReader> zip;
    if (isZip(content.bytes))
        zip.emplace(content.bytes);
    if (!zip || isWorkbook(*zip)) {
        files.push_back(std::move(content));
        return;
    }
    if (zip->names().contains("[Content_Types].xml"))
        throw Refusal(Text::tr("This kind of office document cannot be read. Save the table as xlsx or CSV."));
    QStringList names = zip->names();
    names.sort();
    for (const QString& name : names) {
        if (!isClutter(name))
            descend(name.section('/', -1).toStdString(), zip->read(name));
    }
}

std::vector<Sheet> readWorkbook(const QByteArray& bytes, const Progress& progress)
{
    ZipReader zip(bytes);
    const PartReader part = [&zip](const QString& name) {
        return zip.names().contains(name) ? zip.read(name) : QByteArray();
    };
    return zip.names().contains("xl/workbook.xml") ? readXlsx(part, progress) : readOds(part("content.xml"), progress);
}

} // namespace

QByteArray readFile(const QString& path)
{
    const QFileInfo info(path);
    if (!info.exists())
        throw Refusal(Text::tr("There is no such file."));
    if (info.isDir())
        throw Refusal(Text::tr("This is a folder. Choose the files in it."));
    checkSize(info.size());
    QFile file(path);
    QByteArray bytes;
    if (file.open(QIODevice::ReadOnly)) {
        bytes.reserve(info.size());
        // In pieces, since a pipe does not tell its size.
        for (QByteArray piece; !(piece = file.read(1 << 20)).isEmpty(); checkSize(bytes.size()))
            bytes += piece;
    }
    if (file.error() != QFile::NoError)
        throw Refusal(Text::tr("The file cannot be read: %1.").arg(file.errorString().toStdString()));
    return bytes;
}

std::vector<Content> unpack(Content content)
{
    std::vector<Content> files;
    quint64 unpacked = 0;
    unpackInto(files, std::move(content), 0, unpacked);
    if (files.empty())
        throw Refusal(Text::tr("The archive is empty."));
    return files;
}

std::vector<Sheet> readSheets(const QByteArray& bytes, const ImportSettings& settings, const Progress& progress)
{
    if (isZip(bytes))
        return readWorkbook(bytes, progress);
    if (bytes.startsWith("\xD0\xCF\x11\xE0"))
        return readXls(bytes);
    std::vector<Sheet> sheets;
    if (settings.logPattern.empty() && !settings.separator && looksLikeJson(bytes.left(1000).toStdString()))
        sheets.push_back(readJsonRecords(decodeText(bytes, settings.encoding).utf8.toStdString(), progress));
    else
        sheets.push_back(readPlainText(bytes, settings, progress));
    return sheets;
}

} // namespace plateau
