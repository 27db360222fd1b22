#include "core/io/formats/workbooks/compound_file.h"

#include <QtEndian>

#include <set>

namespace plateau {
namespace {

/// Numbers from here on mark the end of a chain, or a free place.
constexpr quint32 firstMarker = 0xFFFFFFFA;

/// Places in the header.
constexpr std::size_t sectorShiftAt = 30;
constexpr std::size_t allocationSectorsAt = 44;
constexpr std::size_t directoryAt = 48;
constexpr std::size_t smallAllocationAt = 60;
constexpr std::size_t furtherIndexAt = 68;
constexpr std::size_t indexAt = 76;
constexpr std::size_t compoundHeaderSize = 512;

template <typename Integer = quint32>
Integer integerAt(std::string_view bytes, std::size_t offset)
{
    if (offset + sizeof(Integer) > bytes.size())
        throw damagedWorkbook();
    return qFromLittleEndian<Integer>(bytes.data() + offset);
}

/// Joins the sectors of a stream. One that is longer than `limit` runs in a circle.
template <typename SectorOf>
std::string followChain(quint32 first, std::string_view allocation, std::size_t limit, SectorOf sectorOf)
{
    std::string joined;
    for (std::size_t number = first; number < firstMarker; number = integerAt(allocation, 4 * number)) {
        const std::string_view part = sectorOf(static_cast<quint32>(number));
        joined += part;
        if (part.empty() || joined.size() > limit)
            throw damagedWorkbook();
    }
    return joined;
}

} // namespace

Refusal damagedWorkbook()
{
    return Refusal(
        Text::tr("The workbook is damaged or incomplete. Open it in a spreadsheet, and save it as xlsx or CSV."));
}

CompoundFile::CompoundFile(std::string_view bytes) : m_bytes(bytes)
{
    const auto shift = integerAt<quint16>(bytes, sectorShiftAt);
    if ((shift != 9 && shift != 12) || bytes.size() < compoundHeaderSize)
        throw damagedWorkbook();
    m_sectorSize = std::size_t(1) << shift;
    readAllocationTable();
    readDirectory();
}

std::optional<std::string> CompoundFile::stream(const QString& name) const
{
    const auto found = m_streams.find(name.toLower());
    if (found == m_streams.end())
        return std::nullopt;
    constexpr quint32 smallestLargeStream = 4096;
    const Entry& entry = found->second;
    std::string bytes = entry.size < smallestLargeStream ? smallChain(entry.firstSector) : chain(entry.firstSector);
    if (bytes.size() < entry.size)
        throw damagedWorkbook();
    bytes.resize(entry.size);
    return bytes;
}

std::string_view CompoundFile::sector(quint32 number) const
{
    const std::size_t offset = (static_cast<std::size_t>(number) + 1) * m_sectorSize;
    if (offset >= m_bytes.size())
        throw damagedWorkbook();
    return m_bytes.substr(offset, m_sectorSize);
}

/// The header lists its first 109 sectors, and a chain of index sectors the rest.
void CompoundFile::readAllocationTable()
{
    const std::size_t count = integerAt(m_bytes, allocationSectorsAt);
    if (count > m_bytes.size() / m_sectorSize)
        throw damagedWorkbook();
    std::string index(m_bytes.substr(indexAt, compoundHeaderSize - indexAt));
    for (quint32 next = integerAt(m_bytes, furtherIndexAt); index.size() < 4 * count;) {
        const std::string_view further = sector(next);
        next = integerAt(further, m_sectorSize - 4);
        index += further.substr(0, m_sectorSize - 4);
    }
    for (std::size_t i = 0; i < count; ++i)
        m_allocation += sector(integerAt(index, 4 * i));
}

/// The entries of a folder form a tree. Those of other folders belong to embedded objects.
void CompoundFile::readDirectory()
{
    constexpr std::size_t entrySize = 128;
    enum : std::size_t { NameSize = 64, Type = 66, Left = 68, Right = 72, Child = 76, FirstSector = 116, Size = 120 };
    constexpr quint8 streamType = 2;
    const std::string directory = chain(integerAt(m_bytes, directoryAt));
    m_smallSectors = {integerAt(directory, FirstSector), integerAt(directory, Size)};
    std::set<quint32> seen{0};
    for (std::vector<quint32> waiting{integerAt(directory, Child)}; !waiting.empty();) {
        const quint32 number = waiting.back();
        waiting.pop_back();
        const std::size_t at = number * entrySize;
        if (at + entrySize > directory.size() || seen.contains(number))
            continue;
        seen.insert(number);
        waiting.push_back(integerAt(directory, at + Left));
        waiting.push_back(integerAt(directory, at + Right));
        QString name;
        for (std::size_t i = 0; i < NameSize && integerAt<quint16>(directory, at + i) != 0; i += 2)
            name += QChar(integerAt<quint16>(directory, at + i));
        if (integerAt<quint8>(directory, at + Type) == streamType)
            m_streams[name.toLower()] = {integerAt(directory, at + FirstSector), integerAt(directory, at + Size)};
    }
}

std::string CompoundFile::chain(quint32 first) const
{
    return followChain(first, m_allocation, m_bytes.size(), [this](quint32 number) { return sector(number); });
}

std::string CompoundFile::smallChain(quint32 first) const
{
    constexpr std::size_t smallSize = 64;
    const std::string sectors = chain(m_smallSectors.firstSector);
    return followChain(first, chain(integerAt(m_bytes, smallAllocationAt)), sectors.size(), [&sectors](quint32 number) {
        return std::string_view(sectors).substr(std::min(number * smallSize, sectors.size()), smallSize);
    });
}

} // namespace plateau
