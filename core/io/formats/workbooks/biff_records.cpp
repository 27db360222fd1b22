#include "core/io/formats/workbooks/biff_records.h"

#include "core/io/formats/workbooks/compound_file.h"

#include <QtEndian>

namespace plateau {

quint16 BiffRecords::next()
{
    constexpr quint16 continuation = 0x3C;
    const auto typeAhead = [this] {
        return m_next + 4 <= m_stream.size() ? qFromLittleEndian<quint16>(m_stream.data() + m_next) : quint16(0);
    };
    const quint16 type = typeAhead();
    m_parts.clear();
    m_part = 0;
    m_bytesLeft = 0;
    do {
        m_parts.push_back(takePart());
        m_bytesLeft += m_parts.back().size();
    } while (typeAhead() == continuation);
    return type;
}

std::string_view BiffRecords::takePart()
{
    if (m_next + 4 > m_stream.size())
        throw damagedWorkbook();
    const std::size_t size = qFromLittleEndian<quint16>(m_stream.data() + m_next + 2);
    m_next += 4 + size;
    if (m_next > m_stream.size())
        throw damagedWorkbook();
    return m_stream.substr(m_next - size, size);
}

std::string_view& BiffRecords::part()
{
    if (m_bytesLeft == 0)
        throw damagedWorkbook();
    while (m_parts[m_part].empty())
        ++m_part;
    return m_parts[m_part];
}

quint64 BiffRecords::read(int bytes)
{
    quint64 value = 0;
    for (int i = 0; i < bytes; ++i) {
        std::string_view& rest = part();
        value |= static_cast<quint64>(static_cast<quint8>(rest.front())) << (8 * i);
        rest.remove_prefix(1);
        --m_bytesLeft;
    }
    return value;
}

void BiffRecords::skip(std::size_t bytes)
{
    while (bytes > 0) {
        std::string_view& rest = part();
        const std::size_t size = std::min(bytes, rest.size());
        rest.remove_prefix(size);
        m_bytesLeft -= size;
        bytes -= size;
    }
}

QByteArray BiffRecords::readBytes(std::size_t count)
{
    QByteArray bytes;
    for (std::size_t i = 0; i < count; ++i)
        bytes += static_cast<char>(read(1));
    return bytes;
}

QString BiffRecords::readUnicode(std::size_t characters)
{
    enum : quint64 { IsWide = 1, HasPhonetics = 4, HasRuns = 8 };
    if (characters == 0 && m_bytesLeft == 0)
        return {};
    quint64 flags = read(1);
    const std::size_t runs = (flags & HasRuns) != 0 ? read(2) : 0;
    const std::size_t phoneticBytes = (flags & HasPhonetics) != 0 ? read(4) : 0;
    QString text;
    for (std::size_t i = 0; i < characters; ++i) {
        // Where a string runs on into a CONTINUE record, its width is stated anew.
        if (m_parts[m_part].empty())
            flags = read(1);
        text += QChar(static_cast<char16_t>(read((flags & IsWide) != 0 ? 2 : 1)));
    }
    skip(4 * runs + phoneticBytes);
    return text;
}

} // namespace plateau
