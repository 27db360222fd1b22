#include "core/io/formats/workbook.h"
#include "core/io/refusal.h"

#include <QScopeGuard>
#include <QTemporaryFile>

#include <freexl.h>

namespace plateau {
namespace {

void check(int status)
{
    if (status != FREEXL_OK)
        throw Refusal(Text::tr("The file is damaged, protected, or not a workbook (error %1). Save it as xlsx or CSV.")
                          .arg(status));
}

std::string textOf(const FreeXL_CellValue& cell)
{
    switch (cell.type) {
    case FREEXL_CELL_NULL:
        return {};
    case FREEXL_CELL_INT:
        return std::to_string(cell.value.int_value);
    case FREEXL_CELL_DOUBLE:
        return std::isfinite(cell.value.double_value) ? cellNumberText(cell.value.double_value) : "#NUM!";
    default:
        return std::string(trimmed(QString::fromUtf8(cell.value.text_value).toStdString()));
    }
}

Sheet readSheet(const void* book, unsigned short index)
{
    const char* name = nullptr;
    unsigned int rows = 0;
    unsigned short columns = 0;
    check(freexl_get_worksheet_name(book, index, &name));
    check(freexl_select_active_worksheet(book, index));
    check(freexl_worksheet_dimensions(book, &rows, &columns));
    Sheet sheet{QString::fromUtf8(name).toStdString(), {}, SheetFormat::Workbook};
    Row cells(columns);
    for (unsigned int row = 0; row < rows; ++row) {
        for (unsigned short column = 0; column < columns; ++column) {
            FreeXL_CellValue cell{};
            check(freexl_get_cell_value(book, row, column, &cell));
            cells[column] = textOf(cell);
        }
        appendWithinLimits(sheet.cells, cells, static_cast<int>(row + 1));
    }
    return sheet;
}

} // namespace

std::vector<Sheet> readXls(const QByteArray& bytes)
{
    // FreeXL reads only files, and these bytes may have come out of an archive.
    QTemporaryFile file;
    if (!file.open() || file.write(bytes) != bytes.size() || !file.flush())
        throw Refusal(
            Text::tr("A working copy of the workbook cannot be written: %1.").arg(file.errorString().toStdString()));
    const void* book = nullptr;
    const auto cleanUp = qScopeGuard([&book] { freexl_close(book); });
    check(freexl_open(QFile::encodeName(file.fileName()).constData(), &book));
    unsigned int info = 0;
    check(freexl_get_info(book, FREEXL_BIFF_PASSWORD, &info));
    if (info == FREEXL_BIFF_OBFUSCATED)
        throw Refusal(Text::tr("The file is protected by a password. Save a copy without one."));
    check(freexl_get_info(book, FREEXL_BIFF_SHEET_COUNT, &info));
    std::vector<Sheet> sheets;
    for (unsigned int index = 0; index < info; ++index)
        sheets.push_back(readSheet(book, static_cast<unsigned short>(index)));
    return sheets;
}

} // namespace plateau
