#include "core/io/formats/archive.h"

#include "core/io/formats/decoding.h"

#include <QScopeGuard>
#include <QtEndian>

#include <quazip.h>
#include <quazipfile.h>
#include <zlib.h>

namespace plateau {
namespace {

constexpr int pieceSize = 1 << 16;
constexpr int mostMembers = 10'000;

/// Hands each piece of the unpacked text to `take`.
template <typename Take>
void inflateGzip(const QByteArray& bytes, Take take)
{
    z_stream stream{};
    constexpr int withGzipHeader = 16 + MAX_WBITS;
    if (inflateInit2(&stream, withGzipHeader) != Z_OK)
        throw damagedArchive();
    const auto cleanUp = qScopeGuard([&stream] { inflateEnd(&stream); });
    stream.next_in = reinterpret_cast<Bytef*>(const_cast<char*>(bytes.constData()));
    stream.avail_in = static_cast<uInt>(bytes.size());
    quint64 size = 0;
    for (QByteArray piece(pieceSize, '\0');;) {
        stream.next_out = reinterpret_cast<Bytef*>(piece.data());
        stream.avail_out = pieceSize;
        const int status = inflate(&stream, Z_NO_FLUSH);
        if (status != Z_OK && status != Z_STREAM_END)
            throw damagedArchive();
        checkSize(size += pieceSize - stream.avail_out);
        take(QByteArrayView(piece).first(pieceSize - stream.avail_out));
        if (status == Z_OK)
            continue;
        // Rotated logs are often several streams, one after another.
        if (!isGzip(bytes.mid(bytes.size() - stream.avail_in, 2)))
            return;
        inflateReset(&stream);
    }
}

/// A zip file need not say how its names are encoded; Windows writes them in the code page of its language.
QStringList decodedNames(const QByteArrayList& names)
{
    QStringList decoded;
    try {
        decoded = QString::fromUtf8(decodeText(names.join('\n')).utf8).split('\n');
    } catch (const Refusal&) {
        decoded.clear();
    }
    const bool isAligned = decoded.size() == names.size();
    decoded.resize(names.size());
    for (qsizetype i = 0; i < names.size(); ++i) {
        if (names[i].isValidUtf8() || !isAligned)
            decoded[i] = QString::fromUtf8(names[i]);
        decoded[i].replace('\\', '/');
    }
    return decoded;
}

} // namespace

Refusal damagedArchive()
{
    return Refusal(Text::tr("The file is damaged or incomplete: its compressed data cannot be read."));
}

Refusal protectedByPassword()
{
    return Refusal(Text::tr("The file is protected by a password. Save a copy without one."));
}

void checkMemberCount(quint64 members)
{
    if (members > mostMembers)
        throw Refusal(Text::tr("The archive holds more than %1 files, which is the limit.").arg(mostMembers));
}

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
    // The last four bytes state the size, unless the file was cut short. A dry run tells which, in no memory.
    if (bytes.size() > 4 && qFromLittleEndian<quint32>(bytes.constData() + bytes.size() - 4) > mostBytes)
        inflateGzip(bytes, [](QByteArrayView) {});
    QByteArray text;
    inflateGzip(bytes, [&text](QByteArrayView piece) { text.append(piece); });
    return text;
}

ZipReader::ZipReader(const QByteArray& bytes) : m_zip(std::make_unique<QuaZip>(&m_buffer))
{
    m_buffer.setData(bytes);
    if (!m_zip->open(QuaZip::mdUnzip))
        throw damagedArchive();
    const int count = m_zip->getEntriesCount();
    checkMemberCount(count);
    unzFile file = m_zip->getUnzFile();
    QByteArrayList names;
    QByteArray name(pieceSize, '\0');
    quint64 stated = 0;
    for (int position = 0; position < count; ++position) {
        unz_file_info64 info{};
        unz64_file_pos place{};
        if ((position == 0 ? unzGoToFirstFile(file) : unzGoToNextFile(file)) != UNZ_OK
            || unzGetCurrentFileInfo64(file, &info, name.data(), name.size(), nullptr, 0, nullptr, 0) != UNZ_OK
            || unzGetFilePos64(file, &place) != UNZ_OK)
            throw damagedArchive();
        checkSize(info.uncompressed_size);
        checkSize(stated += info.uncompressed_size);
        if ((info.flag & 1U) != 0)
            throw protectedByPassword();
        names += QByteArray(name.constData(), static_cast<qsizetype>(info.size_filename));
        m_members.push_back({place.pos_in_zip_directory, info.uncompressed_size});
    }
    m_names = decodedNames(names);
    for (int position = 0; position < count; ++position)
        m_positions.insert(m_names[position].toLower(), position);
}

ZipReader::~ZipReader() = default;

std::optional<int> ZipReader::find(const QString& name) const
{
    const auto found = m_positions.find(name.toLower());
    return found == m_positions.end() ? std::nullopt : std::optional(*found);
}

QByteArray ZipReader::read(const QString& name)
{
    const std::optional<int> position = find(name);
    return position ? readAt(*position) : QByteArray();
}

QByteArray ZipReader::readAt(int position)
{
    const Member& member = m_members.at(position);
    checkSize(m_unpacked += member.size);
    unzFile file = m_zip->getUnzFile();
    const unz64_file_pos place{member.directoryOffset, static_cast<ZPOS64_T>(position)};
    if (unzGoToFilePos64(file, &place) != UNZ_OK || unzOpenCurrentFile(file) != UNZ_OK)
        throw damagedArchive();
    QByteArray bytes(static_cast<qsizetype>(member.size), Qt::Uninitialized);
    const bool isWhole = bytes.isEmpty() || unzReadCurrentFile(file, bytes.data(), bytes.size()) == bytes.size();
    // Closing compares the checksum.
    if (unzCloseCurrentFile(file) != UNZ_OK || !isWhole)
        throw damagedArchive();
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
