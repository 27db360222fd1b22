#include "core/io/importer.h"

#include "core/io/decoding.h"
#include "core/io/number_table.h"

#include <QFileInfo>

namespace plateau {
namespace {

constexpr qint64 mostBytes = qint64(1) << 30;

QByteArray readFile(const QString& path)
{
    const QFileInfo info(path);
    if (!info.exists())
        throw Refusal(Text::tr("There is no such file."));
    if (info.isDir())
        throw Refusal(Text::tr("This is a folder. Choose a file in it."));
    const Text tooLarge = Text::tr("The file is larger than 1 GiB, which is the limit.");
    if (info.size() > mostBytes)
        throw Refusal(tooLarge);
    QFile file(path);
    QByteArray bytes;
    if (file.open(QIODevice::ReadOnly)) {
        bytes.reserve(info.size());
        // In pieces, since a pipe does not tell its size.
        for (QByteArray piece; !(piece = file.read(1 << 20)).isEmpty() && bytes.size() <= mostBytes;)
            bytes += piece;
    }
    if (file.error() != QFile::NoError)
        throw Refusal(Text::tr("The file cannot be read: %1.").arg(file.errorString().toStdString()));
    if (bytes.size() > mostBytes)
        throw Refusal(tooLarge);
    return bytes;
}

Text describe(const Dataset& dataset, const std::vector<CellProblem>& problems)
{
    const CellProblem& first = problems.front();
    const std::string& column = dataset.layout.columns[first.column].name;
    const int line = dataset.table.sourceLine(first.row);
    Text text = column.empty() ? Text::tr("Row %1: %2").arg(line).arg(first.reason)
                               : Text::tr("Row %1, column “%2”: %3").arg(line).arg(excerpt(column)).arg(first.reason);
    if (problems.size() == 1)
        return text;
    return Text::tr("%1 Further down, %n more cell(s) need mending.", nullptr, static_cast<int>(problems.size() - 1))
        .arg(text);
}

} // namespace

ImportResult importBytes(const QByteArray& bytes, const QString& name, const Progress& progress)
{
    try {
        const QByteArray decoded = decodeText(bytes);
        const std::string_view text(decoded.constData(), decoded.size());
        const Separator separator = detectSeparator(text);
        const std::optional<Table> raw = readDelimited(text, separator, progress);
        if (!raw)
            return Cancelled();
        Imported imported{readNumberTable(*raw, separator), {}};
        imported.dataset.name = name.toStdString();
        imported.reading = readSeries(imported.dataset);
        if (!imported.reading.problems.empty())
            return Refusal(describe(imported.dataset, imported.reading.problems));
        if (imported.reading.shortage)
            return Refusal(*imported.reading.shortage);
        return imported;
    } catch (const Refusal& refusal) {
        return refusal;
    }
}

ImportResult importFile(const QString& path, const Progress& progress)
{
    try {
        return importBytes(readFile(path), QFileInfo(path).completeBaseName(), progress);
    } catch (const Refusal& refusal) {
        return refusal;
    }
}

} // namespace plateau
