#include "core/io/formats/archive.h"

#include "core/io/refusal.h"

#include <QScopeGuard>
#include <QtEndian>

#include <quazip.h>
#include <quazipfile.h>
#include <zlib.h>

namespace plateau {
namespace {

constexpr int pieceSize = 1 << 16;
constexpr int mostMembers = 10'000;

Refusal damaged()
{
    return Refusal(Text::tr("The file is damaged or incomplete: its compressed data cannot be read."));
}

} // namespace

bool isZip(const QByteArray& bytes)
{
    return bytes.startsWith("PK\x03\x04") || bytes.startsWith("PK\x05\x06");
}

bool isGzip(const QByteArray& bytes)
{
    return bytes.startsWith("\x1F\x8B");
}

QByteArray gunzip(const QByteArray& bytes)
{
    z_stream stream{};
    constexpr int withGzipHeader = 16 + MAX_WBITS;
    if (inflateInit2(&stream, withGzipHeader) != Z_OK)
        throw damaged();
    const auto cleanUp = qScopeGuard([&stream] { inflateEnd(&stream); });
    // The stated size is garbage in a file cut short, so it only counts if deflate could reach it.
    if (const quint32 stated = bytes.size() > 4 ? qFromLittleEndian<quint32>(bytes.last(4).constData()) : 0;
        stated / 1040 < bytes.size())
        checkSize(stated);
    stream.next_in = reinterpret_cast<Bytef*>(const_cast<char*>(bytes.constData()));
    stream.avail_in = static_cast<uInt>(bytes.size());
    QByteArray text;
    for (QByteArray piece(pieceSize, '\0');;) {
        stream.next_out = reinterpret_cast<Bytef*>(piece.data());
        stream.avail_out = pieceSize;
        const int status = inflate(&stream, Z_NO_FLUSH);
        if (status != Z_OK && status != Z_STREAM_END)
            throw damaged();
        text.append(piece.constData(), pieceSize - stream.avail_out);
        checkSize(text.size());
        if (status == Z_OK)
            continue;
        // Rotated logs are often several streams, one after another.
        if (!isGzip(bytes.last(stream.avail_in).left(2)))
            return text;
        inflateReset(&stream);
    }
}

ZipReader::ZipReader(const QByteArray& bytes) : m_zip(std::make_unique<QuaZip>(&m_buffer))
{
    m_buffer.setData(bytes);
    if (!m_zip->open(QuaZip::mdUnzip))
        throw damaged();
    if (m_zip->getEntriesCount() > mostMembers)
        throw Refusal(Text::tr("The archive holds more than %1 files, which is the limit.").arg(mostMembers));
    quint64 stated = 0;
    for (const QuaZipFileInfo64& member : m_zip->getFileInfoList64()) {
        checkSize(member.uncompressedSize);
        checkSize(stated += member.uncompressedSize);
        if (member.isEncrypted())
            throw Refusal(Text::tr("The file is protected by a password. Save a copy without one."));
        m_names += member.name;
    }
    if (m_zip->getZipError() != UNZ_OK)
        throw damaged();
}

ZipReader::~ZipReader() = default;

QByteArray ZipReader::read(const QString& name)
{
    QuaZipFile file(m_zip.get());
    if (!m_zip->setCurrentFile(name, QuaZip::csSensitive) || !file.open(QIODevice::ReadOnly))
        throw damaged();
    QByteArray bytes;
    for (QByteArray piece; !(piece = file.read(pieceSize)).isEmpty();) {
        checkSize(m_unpacked += piece.size());
        bytes += piece;
    }
    const bool isWhole = bytes.size() == file.usize();
    // Closing compares the checksum.
    file.close();
    if (!isWhole || file.getZipError() != UNZ_OK)
        throw damaged();
    return bytes;
}

QByteArray zipOf(const std::vector<Content>& members)
{
    QBuffer buffer;
    QuaZip zip(&buffer);
    bool written = zip.open(QuaZip::mdCreate);
    for (const Content& member : members) {
        QuaZipNewInfo info(QString::fromStdString(member.name));
        info.setPermissions(QFile::ReadOwner | QFile::WriteOwner | QFile::ReadGroup | QFile::ReadOther);
        QuaZipFile file(&zip);
        written = written && file.open(QIODevice::WriteOnly, info, nullptr, 0, Z_DEFLATED, Z_BEST_SPEED)
                  && file.write(member.bytes) == member.bytes.size();
        file.close();
        written = written && file.getZipError() == ZIP_OK;
    }
    zip.close();
    if (!written || zip.getZipError() != ZIP_OK)
        throw Refusal(Text::tr("The data could not be compressed."));
    return buffer.data();
}

} // namespace plateau
