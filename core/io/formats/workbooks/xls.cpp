#include "core/io/formats/archive.h"
#include "core/io/formats/format.h"
#include "core/io/formats/workbook.h"
#include "core/io/formats/workbooks/biff_records.h"
#include "core/io/formats/workbooks/compound_file.h"
#include "core/io/formats/workbooks/number_format.h"
#include "core/io/formats/workbooks/workbook_builder.h"

#include <QStringDecoder>

#include <bit>

namespace plateau {
namespace {

/// The kinds of record, by their names in [MS-XLS].
enum class Biff : quint16 {
    Formula = 0x06,
    Eof = 0x0A,
    Date1904 = 0x22,
    FilePass = 0x2F,
    CodePage = 0x42,
    BoundSheet = 0x85,
    MulRk = 0xBD,
    RString = 0xD6,
    Xf = 0xE0,
    MergeCells = 0xE5,
    Sst = 0xFC,
    LabelSst = 0xFD,
    Number = 0x203,
    Label = 0x204,
    BoolErr = 0x205,
    String = 0x207,
    Rk = 0x27E,
    Format = 0x41E,
    Bof = 0x809,
};

/// Thirty bits of an integer or of a double, perhaps in hundredths.
double valueOfRk(quint32 rk)
{
    const double value =
        (rk & 2U) != 0 ? static_cast<qint32>(rk) >> 2 : std::bit_cast<double>(static_cast<quint64>(rk & ~3U) << 32U);
    return (rk & 1U) != 0 ? value / 100 : value;
}

std::string_view textOfBoolOrError(quint64 value, bool isError)
{
    if (!isError)
        return value != 0 ? "TRUE" : "FALSE";
    static const std::map<quint64, std::string_view> errors{{0x00, "#NULL!"}, {0x07, "#DIV/0!"}, {0x0F, "#VALUE!"},
                                                            {0x17, "#REF!"},  {0x1D, "#NAME?"},  {0x24, "#NUM!"}};
    const auto error = errors.find(value);
    return error == errors.end() ? "#N/A" : error->second;
}

/// Reads the workbooks of Excel 5 to 2003: BIFF5 and BIFF8.
class BiffReader {
public:
    BiffReader(std::string_view stream, const Progress& progress)
        : m_stream(stream),
          m_progress(progress),
          m_records(stream, 0)
    {}

    std::vector<Sheet> read()
    {
        readGlobals();
        std::size_t bytesRead = 0;
        for (const SheetEntry& sheet : m_sheets) {
            m_book.startSheet(sheet.name, sheet.isHidden);
            m_records = BiffRecords(m_stream, sheet.offset);
            readSheet();
            bytesRead += m_records.offset() - sheet.offset;
            if (bytesRead > m_stream.size())
                throw damagedWorkbook();
        }
        return m_book.finish();
    }

private:
    struct SheetEntry {
        std::size_t offset;
        bool isHidden;
        std::string name;
    };

    Biff next() { return static_cast<Biff>(m_records.next()); }

    std::string readString(int lengthBytes)
    {
        const std::size_t length = m_records.read(lengthBytes);
        if (m_isUnicode)
            return m_records.readUnicode(length).toStdString();
        const QByteArray bytes = m_records.readBytes(length);
        return (m_codePage.isValid() ? QString(m_codePage.decode(bytes)) : QString::fromLatin1(bytes)).toStdString();
    }

    void readGlobals()
    {
        constexpr int biff8 = 0x600;
        if (next() != Biff::Bof)
            throw damagedWorkbook();
        m_isUnicode = m_records.readWord() >= biff8;
        for (Biff type = next(); type != Biff::Eof; type = next())
            readGlobal(type);
    }

    void readGlobal(Biff type)
    {
        switch (type) {
        case Biff::FilePass:
            throw protectedByPassword();
        case Biff::Date1904:
            if (m_records.readWord() == 1)
                m_book.useDatesFrom1904();
            break;
        case Biff::CodePage:
            m_codePage = QStringDecoder(("cp" + std::to_string(m_records.readWord())).c_str());
            break;
        case Biff::Format: {
            const int id = m_records.readWord();
            m_formats.define(id, readString(m_isUnicode ? 2 : 1));
            break;
        }
        case Biff::Xf:
            m_records.skip(2);
            m_formats.addStyle(m_records.readWord());
            break;
        case Biff::BoundSheet:
            readSheetEntry();
            break;
        case Biff::Sst:
            m_records.skip(4);
            for (quint64 count = m_records.read(4); count > 0 && m_records.bytesLeft() > 0; --count)
                m_strings.push_back(readString(2));
            break;
        default:
            break;
        }
    }

    void readSheetEntry()
    {
        const std::size_t offset = m_records.read(4);
        const bool isHidden = (m_records.read(1) & 3U) != 0;
        // The others are charts and macros.
        const bool isWorksheet = m_records.read(1) == 0;
        if (isWorksheet)
            m_sheets.push_back({offset, isHidden, readString(1)});
    }

    void readSheet()
    {
        if (next() != Biff::Bof)
            throw damagedWorkbook();
        // A chart stands between a BOF and an EOF of its own, with copies of the cells that it shows.
        for (int depth = 1; depth > 0;) {
            reportOrStop(m_progress, static_cast<double>(m_records.offset()) / m_stream.size());
            const Biff type = next();
            if (type == Biff::Bof)
                ++depth;
            else if (type == Biff::Eof)
                --depth;
            else if (depth == 1)
                readSheetRecord(type);
        }
    }

    void readPlace()
    {
        m_row = m_records.readWord();
        m_column = m_records.readWord();
        readStyle();
    }

    void readStyle() { m_shown = m_formats.kindOfStyle(m_records.readWord()); }
    void putText(std::string_view text) { m_book.putText(m_row, m_column, text); }
    void putNumber(double value) { m_book.putNumber(m_row, m_column, value, m_shown); }

    void readSheetRecord(Biff type)
    {
        switch (type) {
        case Biff::Number:
            readPlace();
            putNumber(std::bit_cast<double>(m_records.read(8)));
            break;
        case Biff::Rk:
        case Biff::MulRk:
            readPlace();
            readRks();
            break;
        case Biff::Label:
        case Biff::RString:
            readPlace();
            putText(readString(2));
            break;
        case Biff::LabelSst:
            readPlace();
            putSharedString(m_records.read(4));
            break;
        case Biff::BoolErr: {
            readPlace();
            const quint64 value = m_records.read(1);
            putText(textOfBoolOrError(value, m_records.read(1) != 0));
            break;
        }
        case Biff::Formula:
            readPlace();
            putFormulaResult(m_records.read(8));
            break;
        case Biff::String:
            // The result of the formula before it.
            putText(readString(2));
            break;
        case Biff::MergeCells:
            readMerges();
            break;
        default:
            break;
        }
    }

    void readRks()
    {
        putNumber(valueOfRk(m_records.read(4)));
        while (m_records.bytesLeft() >= 6) {
            ++m_column;
            readStyle();
            putNumber(valueOfRk(m_records.read(4)));
        }
    }

    void putSharedString(std::size_t index)
    {
        if (index >= m_strings.size())
            throw damagedWorkbook();
        putText(m_strings[index]);
    }

    /// A result that is no number is a NaN, with its kind in the first byte and its value in the third.
    void putFormulaResult(quint64 bits)
    {
        enum : quint64 { Boolean = 1, Error = 2 };
        const quint64 kind = bits & 0xFFU;
        if (bits >> 48U != 0xFFFF)
            putNumber(std::bit_cast<double>(bits));
        else if (kind == Boolean || kind == Error)
            putText(textOfBoolOrError(bits >> 16U & 0xFFU, kind == Error));
    }

    void readMerges()
    {
        for (int count = m_records.readWord(); count > 0 && m_records.bytesLeft() >= 8; --count) {
            CellRange range;
            range.firstRow = m_records.readWord();
            range.lastRow = m_records.readWord();
            range.firstColumn = m_records.readWord();
            range.lastColumn = m_records.readWord();
            m_book.merge(range);
        }
    }

    std::string_view m_stream;
    const Progress& m_progress;
    BiffRecords m_records;
    bool m_isUnicode = true;
    QStringDecoder m_codePage;
    NumberFormats m_formats;
    std::vector<std::string> m_strings;
    std::vector<SheetEntry> m_sheets;
    WorkbookBuilder m_book;
    int m_row = 0;
    int m_column = 0;
    CellKind m_shown = CellKind::Number;
};

std::vector<Sheet> readXls(const FormatInput& input)
{
    const CompoundFile file(viewOfBytes(input.bytes));
    for (const char* name : {"Workbook", "Book"}) {
        if (const std::optional<std::string> stream = file.stream(name))
            return readBiff(*stream, input.progress);
    }
    // An xlsx file with a password is kept in this container too.
    if (file.stream("EncryptionInfo"))
        throw protectedByPassword();
    throw Refusal(Text::tr("This kind of office document cannot be read. Save the table as xlsx or CSV."));
}

} // namespace

std::vector<Sheet> readBiff(std::string_view stream, const Progress& progress)
{
    return BiffReader(stream, progress).read();
}

Format xlsFormat()
{
    return {"xls", [](const FormatInput& input) { return CompoundFile::recognises(input.bytes); }, readXls};
}

} // namespace plateau
