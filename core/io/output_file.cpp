#include "core/io/output_file.h"

#include "core/io/number_style.h"

#include <QSaveFile>

namespace plateau {
namespace {

QByteArray escaped(const std::string& cell, Separator separator)
{
    QByteArray text = QByteArray::fromStdString(cell);
    if (cell.find_first_of("=+-@\t\r") == 0 && !isNumberInSomeStyle(cell))
        text.prepend('\'');
    if (cell.find_first_of(std::string("\"\r\n") + static_cast<char>(separator)) == std::string::npos)
        return text;
    return '"' + text.replace('"', "\"\"") + '"';
}

} // namespace

std::optional<Refusal> writeFile(const QString& path, const QByteArray& content)
{
    QSaveFile file(path);
    if (file.open(QIODevice::WriteOnly) && file.write(content) == content.size() && file.commit())
        return std::nullopt;
    return Refusal(Text::tr("%1 cannot be written: %2.").arg(path.toStdString()).arg(file.errorString().toStdString()));
}

QByteArray toDelimited(const std::vector<Row>& rows, Separator separator)
{
    QByteArray text;
    for (const Row& row : rows) {
        for (std::size_t column = 0; column < row.size(); ++column) {
            if (column > 0)
                text += static_cast<char>(separator);
            text += escaped(row[column], separator);
        }
        text += '\n';
    }
    return text;
}

} // namespace plateau
