#include "core/io/formats/delimited.h"

#include "core/data/base/number.h"
#include "core/io/refusal.h"

#include <algorithm>
#include <utility>

namespace plateau {
namespace {

bool isLineEnd(char c)
{
    return c == '\n' || c == '\r';
}

/// Reads one row after another.
class RowScanner {
public:
    RowScanner(std::string_view text, Dialect dialect, std::size_t widest = mostColumns)
        : m_text(text),
          m_separator(dialect.separator),
          m_quoting(dialect.quoting),
          m_widest(widest)
    {
        if (declaredSeparator(text)) {
            m_at = 5;
            passLineEnd();
        }
        m_isPadded = m_separator == Separator::Comma && text.substr(0, text.find_first_of("\r\n")).ends_with(';');
    }

    bool atEnd() const { return m_at >= m_text.size(); }
    std::size_t position() const { return m_at; }
    int line() const { return m_line; }
    /// The line of a quote that ran to the end of the text.
    std::optional<int> unclosedQuote() const { return m_unclosedQuote; }
    /// The first and last line of the first cell that ran over several, and then went on after its closing quote.
    std::optional<std::pair<int, int>> runawayQuote() const { return m_runawayQuote; }
    int flaws() const { return m_flaws; }

    /// Valid until the next call.
    const Row& next()
    {
        if (m_separator == Separator::Spaces)
            chooseGap();
        m_widthAbove = std::ssize(m_row);
        std::size_t width = 0;
        do {
            if (width == m_row.size())
                m_row.emplace_back();
            readCell(m_row[width++]);
        } while (width <= m_widest && passSeparator());
        m_row.resize(width);
        passLineEnd();
        if (m_isPadded)
            m_row.back().erase(m_row.back().find_last_not_of(';') + 1);
        if (m_quoting == Quoting::WholeRows && width == 1) {
            const std::string inner = m_row.front();
            m_row = RowScanner(inner, {m_separator}).next();
        }
        return m_row;
    }

    /// As `next`, without a copy of each cell, if every cell of the row stands in the text as it is to be kept.
    /// Otherwise it reads nothing, and gives no cell. Valid until the next call.
    std::span<const std::string_view> nextIfPlain()
    {
        if (m_separator == Separator::Spaces || m_quoting != Quoting::Doubled || m_isPadded)
            return {};
        const std::size_t start = m_at;
        m_views.clear();
        do {
            if (m_views.size() == m_widest || !viewPlainCell()) {
                m_at = start;
                return {};
            }
        } while (passSeparator());
        m_row.resize(m_views.size());
        passLineEnd();
        return m_views;
    }

private:
    /// False for a quoted cell that holds a quotation mark or a line end, or that goes on after its closing mark.
    bool viewPlainCell()
    {
        passBlanks();
        if (atEnd() || m_text[m_at] != '"') {
            const std::size_t start = std::exchange(m_at, endOfCell(m_at));
            m_views.push_back(trimmed(m_text.substr(start, m_at - start)));
            return true;
        }
        const std::size_t start = m_at + 1;
        const std::size_t mark = m_text.find('"', start);
        if (mark == std::string_view::npos || m_text.substr(mark).starts_with("\"\"") || !endsCellAt(mark + 1))
            return false;
        const std::string_view inner = m_text.substr(start, mark - start);
        m_views.push_back(trimmed(inner));
        m_at = mark + 1;
        return inner.find('\n') == std::string_view::npos;
    }

    /// In aligned text, a single space parts two numbers, but not the words of a widely spaced header, nor a date
    /// from its time.
    void chooseGap()
    {
        const std::string_view line = trimmed(m_text.substr(m_at, m_text.find_first_of("\r\n", m_at) - m_at));
        const bool isNumbers = !line.empty() && isDigit(line.front())
                               && line.find_first_not_of("0123456789.,+-/eEdD \t") == std::string_view::npos;
        m_needsWideGap = !isNumbers && line.find("  ") != std::string_view::npos;
    }

    bool isSeparatorAt(std::size_t at) const
    {
        const char c = m_text[at];
        if (m_separator != Separator::Spaces)
            return m_separator != Separator::None && c == static_cast<char>(m_separator);
        return c == '\t' || (c == ' ' && (!m_needsWideGap || m_text.substr(at).starts_with("  ")));
    }

    bool endsCellAt(std::size_t at) const { return at >= m_text.size() || isLineEnd(m_text[at]) || isSeparatorAt(at); }

    std::size_t endOfCell(std::size_t at) const
    {
        if (m_separator == Separator::Spaces) {
            while (!endsCellAt(at))
                ++at;
            return at;
        }
        const char separator = m_separator == Separator::None ? '\n' : static_cast<char>(m_separator);
        const char* const begin = m_text.data();
        const char* const end = begin + m_text.size();
        const char* next = begin + at;
        while (next != end && *next != separator && *next != '\n' && *next != '\r')
            ++next;
        return next - begin;
    }

    void passBlanks()
    {
        while (!atEnd() && (m_text[m_at] == ' ' || (m_text[m_at] == '\t' && m_separator != Separator::Tab)))
            ++m_at;
    }

    bool passSeparator()
    {
        if (atEnd() || isLineEnd(m_text[m_at]))
            return false;
        ++m_at;
        if (m_separator != Separator::Spaces)
            return true;
        passBlanks();
        return !atEnd() && !isLineEnd(m_text[m_at]);
    }

    void passLineEnd()
    {
        if (m_text.substr(m_at).starts_with("\r\r\n"))
            m_at += 3;
        else if (m_text.substr(m_at).starts_with("\r\n"))
            m_at += 2;
        else if (!atEnd())
            ++m_at;
        ++m_line;
    }

    void readCell(std::string& cell)
    {
        cell.clear();
        passBlanks();
        if (!atEnd() && m_text[m_at] == '"')
            readQuotedCell(cell);
        const std::size_t start = std::exchange(m_at, endOfCell(m_at));
        cell.append(m_text.data() + start, m_at - start);
        if (const std::string_view inner = trimmed(cell); inner.size() != cell.size())
            cell = std::string(inner);
    }

    /// A mark that is not closed where its cell ends may be part of the text, as in `"Save fails`.
    void readQuotedCell(std::string& cell)
    {
        const std::size_t start = m_at;
        const int firstLine = m_line;
        const bool isClosed = readQuoted(cell);
        if (isClosed && (endsCellAt(m_at) || trimmed(m_text.substr(m_at, endOfCell(m_at) - m_at)).empty()))
            return;
        ++m_flaws;
        const bool ranOn = !isClosed || m_line > firstLine;
        if (ranOn && (isClosed || m_separator == Separator::Tab) && isWholeRowWithoutQuotes(start)) {
            cell.clear();
            m_at = start;
            m_line = firstLine;
        } else if (!isClosed) {
            m_unclosedQuote = firstLine;
        } else if (ranOn && !m_runawayQuote) {
            m_runawayQuote = {firstLine, m_line};
        }
    }

    /// Whether the line of this mark has no other after it, and as many cells as the row above.
    bool isWholeRowWithoutQuotes(std::size_t mark) const
    {
        const std::size_t start = m_text.find_last_of("\r\n", mark) + 1;
        const std::string_view line = m_text.substr(start, m_text.find_first_of("\r\n", mark) - start);
        return m_widthAbove > 1 && line.rfind('"') == mark - start
               && std::ranges::count(line, static_cast<char>(m_separator)) + 1 == m_widthAbove;
    }

    /// False if the text ends first.
    bool readQuoted(std::string& cell)
    {
        while (true) {
            ++m_at;
            const std::size_t mark =
                m_quoting == Quoting::Backslashed ? m_text.find_first_of("\"\\", m_at) : m_text.find('"', m_at);
            if (mark == std::string_view::npos) {
                m_at = m_text.size();
                return false;
            }
            const std::string_view piece = m_text.substr(m_at, mark - m_at);
            cell.append(piece);
            m_line += static_cast<int>(std::ranges::count(piece, '\n'));
            m_at = mark + 1;
            const char following = atEnd() ? '\n' : m_text[m_at];
            const bool isEscape = m_text[mark] == '\\' && (following == '"' || following == '\\');
            if (isEscape || (m_text[mark] == '"' && following == '"' && m_quoting != Quoting::Bare)) {
                cell += following;
            } else if (m_text[mark] == '\\' || (m_quoting == Quoting::Bare && !endsCellAt(m_at))) {
                cell += m_text[mark];
                m_at = mark;
            } else {
                return true;
            }
        }
    }

    std::string_view m_text;
    Separator m_separator;
    Quoting m_quoting;
    std::size_t m_widest;
    std::size_t m_at = 0;
    int m_line = 1;
    bool m_needsWideGap = false;
    /// Whether a spreadsheet that expected semicolons has put some at the end of each row.
    bool m_isPadded = false;
    std::ptrdiff_t m_widthAbove = 0;
    int m_flaws = 0;
    std::optional<int> m_unclosedQuote;
    std::optional<std::pair<int, int>> m_runawayQuote;
    Row m_row;
    std::vector<std::string_view> m_views;
};

/// For a table like its first rows, which took this share of the text. Rows of empty cells are no guide to the rest,
/// so the cells never get more room than twice the text.
void reserveLikeFirstRows(Table& table, double share, std::size_t textSize)
{
    const double rows = std::min<double>(1.25 * table.rowCount() / share, mostRows);
    const double cells = std::min(rows * table.width(table.rowCount() - 1), textSize / 4.0);
    table.reserveRows(static_cast<std::size_t>(rows), static_cast<std::size_t>(cells));
}

void refuseUnclosedQuote(const RowScanner& scanner)
{
    if (const std::optional<int> quote = scanner.unclosedQuote())
        throw Refusal(Text::tr("Row %1: a quotation mark opens a cell, and none closes it.").arg(*quote),
                      Remedy::Options);
}

} // namespace

std::optional<Separator> declaredSeparator(std::string_view utf8)
{
    if (utf8.size() > 5 && utf8.starts_with("sep=") && isLineEnd(utf8[5]))
        return static_cast<Separator>(utf8[4]);
    return std::nullopt;
}

Sheet readDelimited(std::string_view utf8, Dialect dialect, const Progress& progress)
{
    constexpr int rowsAtOnce = 4096;
    Sheet sheet;
    sheet.separator = dialect.separator;
    // The text gets room for dates to grow as they are put into their standard form.
    sheet.cells.reserveText(utf8.size() + utf8.size() / 2);
    RowScanner scanner(utf8, dialect);
    while (!scanner.atEnd()) {
        const double share = static_cast<double>(scanner.position()) / utf8.size();
        if (sheet.cells.rowCount() % rowsAtOnce == 0)
            reportOrStop(progress, share);
        if (sheet.cells.rowCount() == rowsAtOnce)
            reserveLikeFirstRows(sheet.cells, share, utf8.size());
        const int line = scanner.line();
        if (const std::span<const std::string_view> cells = scanner.nextIfPlain(); !cells.empty())
            appendViewsWithinLimits(sheet.cells, cells, line);
        else
            appendWithinLimits(sheet.cells, scanner.next(), line);
        refuseUnclosedQuote(scanner);
    }
    if (const auto lines = scanner.runawayQuote())
        sheet.warnings.push_back(Text::tr("The quotation marks from row %1 to row %2 do not balance, and those rows "
                                          "were read as one. Check that no record is lost there.")
                                     .arg(lines->first)
                                     .arg(lines->second));
    return sheet;
}

Table readDelimited(std::string_view utf8, Separator separator, int spareColumns)
{
    Table table;
    table.reserveText(utf8.size());
    for (RowScanner scanner(utf8, {separator}, mostColumns + spareColumns); !scanner.atEnd();) {
        const int line = scanner.line();
        const Row& cells = scanner.next();
        if (std::ssize(cells) > mostColumns && std::ssize(cells) <= mostColumns + spareColumns)
            table.append(cells, line);
        else
            appendWithinLimits(table, cells, line);
        refuseUnclosedQuote(scanner);
    }
    return table;
}

DelimitedSample sampleDelimited(std::string_view utf8, Dialect dialect)
{
    constexpr int mostSampleRows = 200;
    constexpr std::size_t mostSampleBytes = 1 << 20;
    DelimitedSample sample;
    RowScanner scanner(utf8, dialect);
    for (int filled = 0; !scanner.atEnd() && filled < mostSampleRows && scanner.position() < mostSampleBytes;) {
        const int line = scanner.line();
        const Row& cells = scanner.next();
        if (scanner.unclosedQuote())
            break;
        sample.cells.append(cells, line);
        filled += cells.size() > 1 || !cells.front().empty() ? 1 : 0;
    }
    sample.flaws = scanner.flaws();
    return sample;
}

} // namespace plateau
