#include "core/io/output/workbook_output.h"

#include "core/io/output/output_file.h"

#include <QDir>
#include <QFile>
#include <QRegularExpression>
#include <QSet>
#include <QTemporaryDir>

#include <cerrno>
#include <clocale>
#include <cmath>
#include <memory>
#include <xlsxwriter.h>
#include <zip.h>

/// QuaZip exports its own variant of minizip under minizip's names, so libxlsxwriter's calls land there. They mean the
/// same but for this one, where QuaZip would take the path for a QIODevice, and crash. QuaZip itself never calls it.
// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" zipFile zipOpen(voidpf file, int append)
{
    thread_local QFile device;
    device.close();
    device.setFileName(QFile::decodeName(static_cast<const char*>(file)));
    if (!device.open(QIODevice::WriteOnly | QIODevice::Unbuffered))
        return nullptr;
    zipFile archive = zipOpen2(static_cast<QIODevice*>(&device), append, nullptr, nullptr);
    zipClearFlags(archive, ZIP_WRITE_DATA_DESCRIPTOR);
    return archive;
}

namespace plateau {
namespace {

constexpr qsizetype longestCellText = 32'767;
constexpr qsizetype longestSheetName = 31;
/// In characters. Longer text wraps.
constexpr qsizetype widestSheetColumn = 90;

/// The library prints numbers with printf, which in a German locale would write 0,5 and spoil the file.
class PlainDecimalPoint {
public:
    PlainDecimalPoint() : m_plain(newlocale(LC_ALL_MASK, "C", nullptr)), m_before(uselocale(m_plain)) {}
    PlainDecimalPoint(const PlainDecimalPoint&) = delete;
    PlainDecimalPoint& operator=(const PlainDecimalPoint&) = delete;
    ~PlainDecimalPoint()
    {
        uselocale(m_before);
        freelocale(m_plain);
    }

private:
    locale_t m_plain;
    locale_t m_before;
};

/// Never between the halves of one character.
QString cutToLength(const QString& text, qsizetype most, const QString& mark = {})
{
    if (text.size() <= most)
        return text;
    const qsizetype kept = most - mark.size();
    return text.left(text.at(kept - 1).isHighSurrogate() ? kept - 1 : kept) + mark;
}

QByteArray textOfXlsxCell(const QString& text)
{
    // A spreadsheet reads _x0041_ as the letter A, unless the underscore is itself written that way.
    static const QRegularExpression escape("_(?=x[0-9A-Fa-f]{4}_)");
    return cutToLength(printable(text).replace(escape, "_x005F_"), longestCellText, QStringLiteral("…")).toUtf8();
}

Refusal workbookNotMade(std::string_view cause)
{
    return Refusal(Text::tr("The workbook cannot be put together in %1: %2.")
                       .arg(QDir::toNativeSeparators(QDir::tempPath()).toStdString())
                       .arg(cause));
}

void checkXlsx(lxw_error error)
{
    // The library does not check what it writes to its temporary files.
    if (errno == ENOSPC || errno == EDQUOT || errno == EFBIG)
        throw workbookNotMade(qt_error_string(errno).toStdString());
    if (error != LXW_NO_ERROR)
        throw workbookNotMade(lxw_strerror(error));
}

class XlsxWriter {
public:
    XlsxWriter(const QString& folder, const QString& title)
        : m_folder(QFile::encodeName(folder)),
          m_path(folder + "/book.xlsx"),
          m_book(nullptr, workbook_close)
    {
        lxw_workbook_options options{};
        options.constant_memory = LXW_TRUE;
        options.tmpdir = m_folder.data();
        errno = 0;
        m_book.reset(workbook_new_opt(QFile::encodeName(m_path).constData(), &options));
        checkXlsx(m_book ? LXW_NO_ERROR : LXW_ERROR_MEMORY_MALLOC_FAILED);
        QByteArray name = cutToLength(printable(title), 255).toUtf8();
        lxw_doc_properties properties{};
        properties.title = name.data();
        checkXlsx(workbook_set_properties(m_book.get(), &properties));
        m_plain = makeFormat("General");
        m_text = makeFormat("@");
        m_prose = makeFormat("General");
        format_set_text_wrap(m_prose);
        m_header = makeFormat("@");
        format_set_bold(m_header);
        format_set_bottom(m_header, LXW_BORDER_THIN);
        m_share = makeFormat("0.0%");
        m_date = makeFormat("yyyy-mm-dd");
        m_moment = makeFormat("yyyy-mm-dd hh:mm:ss");
    }

    /// The rows from `first` up to `end`, under the header.
    void addSheet(const OutputSheet& table, std::size_t first, std::size_t end, const Progress& progress)
    {
        lxw_worksheet* sheet = workbook_add_worksheet(m_book.get(), freeName(table.name).toUtf8().constData());
        checkXlsx(sheet ? LXW_NO_ERROR : LXW_ERROR_CREATING_TMPFILE);
        fitColumns(sheet, table, first, end);
        lxw_row_t row = 0;
        if (!table.header.isEmpty()) {
            for (qsizetype column = 0; column < table.header.size(); ++column)
                checkXlsx(worksheet_write_string(sheet, 0, column, textOfXlsxCell(table.header[column]).constData(),
                                                 m_header));
            worksheet_freeze_panes(sheet, ++row, 0);
        }
        for (std::size_t index = first; index < end; ++index, ++row) {
            if (index % 1024 == 0)
                reportOrStop(progress, static_cast<double>(index) / static_cast<double>(table.rowCount));
            const SheetRow cells = table.rowAt(index);
            for (std::size_t column = 0; column < cells.size(); ++column)
                checkXlsx(write(sheet, row, column, cells[column]));
        }
    }

    QByteArray finish()
    {
        checkXlsx(workbook_close(m_book.release()));
        QFile file(m_path);
        if (!file.open(QIODevice::ReadOnly))
            throw workbookNotMade(file.errorString().toStdString());
        return file.readAll();
    }

private:
    lxw_format* makeFormat(const char* numbers)
    {
        lxw_format* format = workbook_add_format(m_book.get());
        format_set_num_format(format, numbers);
        format_set_align(format, LXW_ALIGN_VERTICAL_TOP);
        return format;
    }

    QString freeName(const QString& wish)
    {
        static const QRegularExpression forbidden(R"([\[\]:*?/\\])");
        const QString stem = printable(wish).replace(forbidden, " ").replace('\'', QChar(0x2019)).simplified();
        QString name = cutToLength(stem, longestSheetName).trimmed();
        for (int number = 2; m_names.contains(name.toCaseFolded()); ++number) {
            const QString suffix = QStringLiteral(" (%1)").arg(number);
            name = (cutToLength(stem, longestSheetName - suffix.size()) + suffix).trimmed();
        }
        m_names += name.toCaseFolded();
        return name;
    }

    /// By the first rows. A date that does not fit its column would show as ####.
    static void fitColumns(lxw_worksheet* sheet, const OutputSheet& table, std::size_t first, std::size_t end)
    {
        constexpr qsizetype ofANumber = 11;
        constexpr qsizetype ofAMoment = 19;
        std::vector<qsizetype> widths;
        const auto take = [&](const SheetRow& cells) {
            widths.resize(std::max(widths.size(), cells.size()), ofANumber);
            for (std::size_t column = 0; column < cells.size(); ++column) {
                const auto* stamp = std::get_if<DateTime>(&cells[column].value);
                // A character of Japanese is as wide as two, and takes three bytes.
                if (const auto* text = std::get_if<QString>(&cells[column].value))
                    widths[column] = std::max(widths[column], (text->size() + text->toUtf8().size()) / 2);
                else if (stamp && stamp->hasTime)
                    widths[column] = std::max(widths[column], ofAMoment);
            }
        };
        take(SheetRow(table.header.begin(), table.header.end()));
        for (std::size_t index = first; index < std::min(end, first + 200); ++index)
            take(table.rowAt(index));
        checkXlsx(widths.size() > LXW_COL_MAX ? LXW_ERROR_WORKSHEET_INDEX_OUT_OF_RANGE : LXW_NO_ERROR);
        for (std::size_t column = 0; column < widths.size(); ++column)
            worksheet_set_column(sheet, column, column,
                                 1.1 * static_cast<double>(std::min(widths[column], widestSheetColumn)) + 2, nullptr);
    }

    lxw_error write(lxw_worksheet* sheet, lxw_row_t row, lxw_col_t column, const SheetCell& cell) const
    {
        const auto writeNumber = [&](double number, lxw_format* format) {
            return std::isfinite(number) ? worksheet_write_number(sheet, row, column, number, format) : LXW_NO_ERROR;
        };
        if (const auto* number = std::get_if<double>(&cell.value))
            return writeNumber(*number, m_plain);
        if (const auto* share = std::get_if<Share>(&cell.value))
            return writeNumber(share->value, m_share);
        if (const auto* truth = std::get_if<bool>(&cell.value))
            return worksheet_write_boolean(sheet, row, column, *truth ? 1 : 0, m_plain);
        if (const auto* text = std::get_if<QString>(&cell.value); text && !text->isEmpty())
            return worksheet_write_string(sheet, row, column, textOfXlsxCell(*text).constData(),
                                          text->size() > widestSheetColumn || text->contains('\n') ? m_prose : m_text);
        if (const auto* stamp = std::get_if<DateTime>(&cell.value)) {
            const CivilDate date = dateOf(stamp->timestamp);
            const auto seconds = static_cast<int>(stamp->timestamp - roundedDown(stamp->timestamp, secondsPerDay));
            lxw_datetime moment{date.year,      date.month,        date.day,
                                seconds / 3600, seconds / 60 % 60, static_cast<double>(seconds % 60)};
            return worksheet_write_datetime(sheet, row, column, &moment, stamp->hasTime ? m_moment : m_date);
        }
        return LXW_NO_ERROR;
    }

    PlainDecimalPoint m_decimalPoint;
    QByteArray m_folder;
    QString m_path;
    /// Only closing it frees its temporary files.
    std::unique_ptr<lxw_workbook, decltype(&workbook_close)> m_book;
    /// Excel keeps the second for itself.
    QSet<QString> m_names{QString(), QStringLiteral("history")};
    lxw_format* m_plain = nullptr;
    /// Stays text when the cell is edited, even if it begins with "=".
    lxw_format* m_text = nullptr;
    lxw_format* m_prose = nullptr;
    lxw_format* m_header = nullptr;
    lxw_format* m_share = nullptr;
    lxw_format* m_date = nullptr;
    lxw_format* m_moment = nullptr;
};

} // namespace

QByteArray toXlsx(const QString& title, const std::vector<OutputSheet>& sheets, const Progress& progress,
                  std::size_t rowsOnASheet)
{
    const QTemporaryDir folder;
    if (!folder.isValid())
        throw workbookNotMade(folder.errorString().toStdString());
    XlsxWriter writer(folder.path(), title);
    for (std::size_t place = 0; place < sheets.size(); ++place) {
        const OutputSheet& table = sheets[place];
        const auto own = [&](double fraction) {
            return progress((static_cast<double>(place) + fraction) / static_cast<double>(sheets.size()));
        };
        const std::size_t room = rowsOnASheet - 1;
        for (std::size_t first = 0; first == 0 || first < table.rowCount; first += room)
            writer.addSheet(table, first, std::min(first + room, table.rowCount), own);
    }
    return writer.finish();
}

} // namespace plateau
