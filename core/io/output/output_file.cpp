#include "core/io/output/output_file.h"

#include "core/io/layouts/number_style.h"

#include <QFileInfo>
#include <QRegularExpression>
#include <QSaveFile>

namespace plateau {
namespace {

void appendCell(QByteArray& text, std::string_view cell, Separator separator)
{
    const bool isFormula = cell.substr(0, 1).find_first_of("=+-@\t\r") == 0 && !isNumberInSomeStyle(cell);
    const bool needsQuotes = std::ranges::any_of(
        cell, [separator](char c) { return c == '"' || c == '\r' || c == '\n' || c == static_cast<char>(separator); });
    if (needsQuotes)
        text += '"';
    if (isFormula)
        text += '\'';
    if (needsQuotes)
        text += QByteArray(cell.data(), std::ssize(cell)).replace('"', "\"\"") + '"';
    else
        text.append(cell.data(), std::ssize(cell));
}

/// A pipe, a device, or a name such as /dev/stdout for something that is already open.
bool isStream(const QString& path)
{
    static const QRegularExpression descriptor(R"(^/dev/std(out|err)$|^/(dev|proc/\w+)/fd/\d+$)");
    const QFileInfo info(path);
    return info.exists() && !info.isDir() && (!info.isFile() || descriptor.match(info.absoluteFilePath()).hasMatch());
}

Refusal notWritten(const QFileDevice& file)
{
    return Refusal(
        Text::tr("%1 cannot be written: %2.").arg(file.fileName().toStdString()).arg(file.errorString().toStdString()));
}

} // namespace

std::optional<Refusal> writeFile(const QString& path, const QByteArray& content,
                                 const std::function<bool()>& mayReplace)
{
    if (isStream(path)) {
        QFile stream(path);
        // What the shell opened with >> keeps its content.
        const QIODevice::OpenMode mode = QFileInfo(path).isFile() ? QIODevice::Append : QIODevice::WriteOnly;
        if (stream.open(mode | QIODevice::ExistingOnly) && stream.write(content) == content.size() && stream.flush())
            return std::nullopt;
        return notWritten(stream);
    }
    QSaveFile file(path);
    // Without the flush, Qt 6.4 commits a short file when the disk fills up while its buffer is written out.
    if (file.open(QIODevice::WriteOnly) && file.write(content) == content.size() && file.flush()) {
        if (mayReplace && !mayReplace())
            return std::nullopt;
        if (file.commit())
            return std::nullopt;
    }
    return notWritten(file);
}

QString printable(QString text)
{
    const QList<uint> characters = text.replace("\r\n", "\n").replace('\r', '\n').toUcs4();
    QString kept;
    for (const char32_t each : characters) {
        const bool isControl = QChar::category(each) == QChar::Other_Control && each != '\t' && each != '\n';
        kept +=
            QChar::fromUcs4(isControl || QChar::isNonCharacter(each) ? char32_t(QChar::ReplacementCharacter) : each);
    }
    return kept;
}

QByteArray toDelimited(const std::vector<Row>& rows, Separator separator)
{
    QByteArray text;
    for (const Row& row : rows)
        appendDelimited(text, row, separator);
    return text;
}

void appendDelimited(QByteArray& text, const Row& row, Separator separator)
{
    for (std::size_t column = 0; column < row.size(); ++column) {
        if (column > 0)
            text += static_cast<char>(separator);
        appendCell(text, row[column], separator);
    }
    text += '\n';
}

} // namespace plateau
