#pragma once

#include <QString>

#include <vector>

namespace plateau {

/// Steps through the records of an xls workbook ([MS-XLS]). A record and the CONTINUE records after it read as one.
/// Reading past the end of either throws a Refusal.
class BiffRecords {
public:
    BiffRecords(std::string_view stream, std::size_t offset) : m_stream(stream), m_next(offset) {}

    /// Moves to the next record, and returns its type.
    quint16 next();
    /// Where the next record starts.
    std::size_t offset() const { return m_next; }
    /// The bytes of the current record that have not been read.
    std::size_t bytesLeft() const { return m_bytesLeft; }

    /// A little-endian number of up to eight bytes.
    quint64 read(int bytes);
    int readWord() { return static_cast<int>(read(2)); }
    void skip(std::size_t bytes);
    QByteArray readBytes(std::size_t count);
    /// A string of Excel 97 or later, from the flags after its length.
    QString readUnicode(std::size_t characters);

private:
    std::string_view takePart();
    /// The rest of the current part, or else the next one.
    std::string_view& part();

    std::string_view m_stream;
    std::size_t m_next;
    std::vector<std::string_view> m_parts;
    std::size_t m_part = 0;
    std::size_t m_bytesLeft = 0;
};

} // namespace plateau
