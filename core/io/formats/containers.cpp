#include "core/io/formats/containers.h"

#include "core/io/formats/archive.h"
#include "core/io/formats/format.h"
#include "core/io/formats/other_archives.h"
#include "core/io/refusal.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace plateau {
namespace {

constexpr int deepestArchive = 3;

/// A zip file that is one document, and no collection of files.
bool isOfficeDocument(const ZipReader& zip)
{
    return zip.find("[Content_Types].xml") || zip.find("xl/workbook.xml")
           || (zip.find("content.xml") && zip.find("mimetype"));
}

bool isClutter(const QString& name)
{
    return name.endsWith('/') || name.startsWith("__MACOSX/") || name.section('/', -1).startsWith('.');
}

std::string nameOnceDecompressed(const std::string& name)
{
    static const QRegularExpression ending(R"(\.(gz|xz|zst|bz2)$)", QRegularExpression::CaseInsensitiveOption);
    return QString::fromStdString(name).remove(ending).toStdString();
}

class Unpacker {
public:
    void add(Content content, int depth)
    {
        const QByteArray& bytes = content.bytes;
        if (isGzip(bytes) || isOtherCompressed(bytes)) {
            QByteArray inner = isGzip(bytes) ? gunzip(bytes) : decompressed(bytes);
            checkSize(m_unpacked += inner.size());
            // A compressed tar file is one archive.
            const int innerDepth = isTar(inner) ? depth : deeper(depth);
            add({nameOnceDecompressed(content.name), std::move(inner)}, innerDepth);
        } else if (isTar(bytes) || isSevenZip(bytes)) {
            // A tar file's bytes were counted when they were unpacked.
            const quint64 counted = isTar(bytes) ? std::min<quint64>(m_unpacked, bytes.size()) : 0;
            std::vector<Content> members = membersOf(std::exchange(content.bytes, {}));
            addMembers(std::move(members), depth, counted);
        } else if (!isZip(bytes) || !addZip(bytes, depth)) {
            m_files.push_back(std::move(content));
        }
    }

    std::vector<Content> takeFiles() { return std::move(m_files); }

private:
    static int deeper(int depth)
    {
        if (depth == deepestArchive)
            throw Refusal(Text::tr("Archives are nested more than %1 deep, which is the limit.").arg(deepestArchive));
        return depth + 1;
    }

    bool addZip(const QByteArray& bytes, int depth)
    {
        ZipReader zip(bytes);
        if (isOfficeDocument(zip))
            return false;
        std::vector<Content> members;
        for (int position = 0; position < zip.names().size(); ++position) {
            if (!isClutter(zip.names()[position]))
                members.push_back({zip.names()[position].toStdString(), zip.readAt(position)});
        }
        addMembers(std::move(members), depth, 0);
        return true;
    }

    void addMembers(std::vector<Content> members, int depth, quint64 alreadyCounted)
    {
        quint64 size = 0;
        for (const Content& member : members)
            size += member.bytes.size();
        checkSize(m_unpacked += size - std::min(size, alreadyCounted));
        checkMemberCount(m_members += members.size());
        std::ranges::stable_sort(members, {}, &Content::name);
        for (Content& member : members) {
            const QString path = QString::fromStdString(member.name);
            if (!isClutter(path))
                add({path.section('/', -1).toStdString(), std::move(member.bytes)}, deeper(depth));
        }
    }

    std::vector<Content> m_files;
    quint64 m_unpacked = 0;
    quint64 m_members = 0;
};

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
        // The file is read in pieces, since a pipe does not tell its size.
        for (QByteArray piece; !(piece = file.read(1 << 20)).isEmpty(); checkSize(bytes.size()))
            bytes += piece;
    }
    if (file.error() != QFile::NoError)
        throw Refusal(Text::tr("The file cannot be read: %1.").arg(file.errorString().toStdString()));
    return bytes;
}

std::vector<Content> unpack(Content content)
{
    Unpacker unpacker;
    unpacker.add(std::move(content), 0);
    std::vector<Content> files = unpacker.takeFiles();
    if (files.empty())
        throw Refusal(Text::tr("The archive is empty."));
    return files;
}

std::vector<Sheet> readSheets(const QByteArray& bytes, const ImportSettings& settings, const Progress& progress)
{
    const FormatInput input{bytes, settings, progress};
    return std::ranges::find_if(formats(), [&](const Format& format) { return format.recognises(input); })->read(input);
}

QString importablePatterns()
{
    QStringList endings;
    for (const Format& format : formats())
        endings += QString(format.endings).split(' ');
    endings += QString("zip 7z tar gz tgz xz zst bz2").split(' ');
    endings.removeDuplicates();
    return "*." + endings.join(" *.");
}

} // namespace plateau
