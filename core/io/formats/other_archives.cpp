#include "core/io/formats/other_archives.h"

#include "core/io/formats/archive.h"

#include <archive.h>
#include <archive_entry.h>
#include <functional>

namespace plateau {
namespace {

using ArchiveSupport = int (*)(archive*);

bool isXz(const QByteArray& bytes)
{
    return bytes.startsWith(QByteArrayView("\xFD\x37\x7A\x58\x5A\x00", 6));
}

bool isZstd(const QByteArray& bytes)
{
    return bytes.startsWith("\x28\xB5\x2F\xFD");
}

bool isBzip2(const QByteArray& bytes)
{
    return bytes.startsWith("BZh") && bytes.mid(4, 6) == "1AY&SY";
}

class ArchiveStream {
public:
    ArchiveStream(const QByteArray& bytes, const std::vector<ArchiveSupport>& supports)
        : m_bytes(bytes),
          m_supports(supports)
    {
        // Anything but ARCHIVE_OK means that libarchive would start another program for it.
        const bool isSupported = std::ranges::all_of(
            supports, [this](ArchiveSupport support) { return support(m_archive.get()) == ARCHIVE_OK; });
        if (!isSupported || archive_read_open_memory(m_archive.get(), bytes.constData(), bytes.size()) != ARCHIVE_OK)
            throw damagedArchive();
    }

    /// Null at the end.
    archive_entry* next()
    {
        archive_entry* entry = nullptr;
        const int status = archive_read_next_header(m_archive.get(), &entry);
        if (status == ARCHIVE_EOF)
            return nullptr;
        // A warning is about a name or an owner.
        if (status != ARCHIVE_OK && status != ARCHIVE_WARN)
            throw failure();
        checkMemberCount(++m_entries);
        checkSize(std::max<la_int64_t>(archive_entry_size(entry), 0));
        return entry;
    }

    QByteArray read()
    {
        constexpr quint64 largeSize = 32 << 20;
        QByteArray bytes;
        readPieces([&](QByteArrayView piece) {
            if (m_unpacked > largeSize && !m_isMeasured)
                measure();
            bytes.append(piece);
        });
        return bytes;
    }

private:
    /// A dry run refuses what is over the limit before it fills the memory.
    void measure()
    {
        for (ArchiveStream again(m_bytes, m_supports); again.next();)
            again.readPieces([](QByteArrayView) {});
        m_isMeasured = true;
    }

    void readPieces(const std::function<void(QByteArrayView)>& take)
    {
        for (QByteArray piece(1 << 16, Qt::Uninitialized);;) {
            const la_ssize_t size = archive_read_data(m_archive.get(), piece.data(), piece.size());
            if (size < 0)
                throw failure();
            if (size == 0)
                return;
            checkSize(m_unpacked += size);
            take(QByteArrayView(piece).first(size));
        }
    }

    /// Call this only for an archive that has opened. If no format took it, libarchive crashes when asked about
    /// encryption.
    Refusal failure() const
    {
        return archive_read_has_encrypted_entries(m_archive.get()) > 0 ? protectedByPassword() : damagedArchive();
    }

    QByteArray m_bytes;
    std::vector<ArchiveSupport> m_supports;
    bool m_isMeasured = false;
    std::unique_ptr<archive, ArchiveSupport> m_archive{archive_read_new(), archive_read_free};
    quint64 m_entries = 0;
    quint64 m_unpacked = 0;
};

} // namespace

bool isOtherCompressed(const QByteArray& bytes)
{
    return isXz(bytes) || isZstd(bytes) || isBzip2(bytes);
}

QByteArray decompressed(const QByteArray& bytes)
{
    ArchiveSupport filter = archive_read_support_filter_bzip2;
    if (isXz(bytes))
        filter = archive_read_support_filter_xz;
    else if (isZstd(bytes))
        filter = archive_read_support_filter_zstd;
    ArchiveStream stream(bytes, {filter, archive_read_support_format_raw, archive_read_support_format_empty});
    QByteArray inner = stream.next() ? stream.read() : QByteArray();
    // libarchive passes on what it does not recognise.
    if (inner == bytes)
        throw damagedArchive();
    return inner;
}

bool isTar(const QByteArray& bytes)
{
    // A name's padding tells it from text that has the word in that place.
    return bytes.mid(257, 5) == "ustar" && bytes.left(257).contains('\0');
}

bool isSevenZip(const QByteArray& bytes)
{
    return bytes.startsWith("\x37\x7A\xBC\xAF\x27\x1C");
}

std::vector<Content> membersOf(const QByteArray& bytes)
{
    ArchiveStream stream(bytes, {isTar(bytes) ? archive_read_support_format_tar : archive_read_support_format_7zip});
    std::vector<Content> members;
    while (archive_entry* entry = stream.next()) {
        if (archive_entry_filetype(entry) != AE_IFREG || archive_entry_hardlink(entry))
            continue;
        const char* name = archive_entry_pathname(entry);
        members.push_back(
            {name ? QString::fromUtf8(name).toStdString() : std::to_string(members.size() + 1), stream.read()});
    }
    return members;
}

} // namespace plateau
