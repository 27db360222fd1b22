#pragma once

#include "core/io/refusal.h"

#include <QString>

#include <map>

namespace plateau {

Refusal damagedWorkbook();

/// The container of Office 97 to 2003, a small file system ([MS-CFB]). Refers to its bytes, and throws a Refusal where
/// they are damaged.
class CompoundFile {
public:
    static bool recognises(const QByteArray& bytes) { return bytes.startsWith("\xD0\xCF\x11\xE0"); }
    explicit CompoundFile(std::string_view bytes);

    /// One at the top level, whatever the case of its name.
    std::optional<std::string> stream(const QString& name) const;

private:
    struct Entry {
        quint32 firstSector;
        quint32 size;
    };

    std::string_view sector(quint32 number) const;
    void readAllocationTable();
    void readDirectory();
    std::string chain(quint32 first) const;
    std::string smallChain(quint32 first) const;

    std::string_view m_bytes;
    std::size_t m_sectorSize = 0;
    /// For each sector, the number of the next in its stream.
    std::string m_allocation;
    Entry m_smallSectors{};
    std::map<QString, Entry> m_streams;
};

} // namespace plateau
