#include "widgets/report/web_page.h"

#include "core/io/keys.h"
#include "widgets/report/svg_picture.h"

#include <QBuffer>
#include <QCoreApplication>
#include <QPainter>

namespace plateau::report {
namespace {

// The charts are drawn for a white ground. On a narrow screen, tables and wide charts scroll by themselves.
constexpr auto webPageStyle = R"(
:root { color-scheme: only light; }
body { max-width: 56rem; margin: 0 auto; padding: 1.5rem 1rem 3rem; background: #fff; color: #15181c;
       font: 15px/1.45 system-ui, sans-serif; }
header { display: flex; gap: 1rem; justify-content: space-between; align-items: start; margin-bottom: 1rem;
         border-bottom: 1px solid #696b6e; }
header img { max-width: min(12rem, 30%); max-height: 4rem; }
h1, h2, h3, p, a { overflow-wrap: anywhere; }
h1 { margin: 0; font-size: 1.7rem; line-height: 1.2; }
h2 { margin: 2.2rem 0 .5rem; font-size: 1.3rem; }
h3 { margin: 1.5rem 0 .4rem; font-size: 1.05rem; }
p { margin: .5rem 0; white-space: pre-line; }
.lead { font-size: 1.2rem; }
.verdict { padding: .6rem 1rem; border-left: 6px solid; font-size: 1.4rem; font-weight: bold; }
.go { color: #1b7a4b; background: #e8f2ed; }
.wait { color: #b3261e; background: #f7e9e8; }
.unknown { color: #5c5f63; background: #efefef; }
.note { color: #5c5f63; font-size: .85rem; }
.warning { padding-left: .6rem; border-left: 4px solid #e69f00; }
nav { display: flex; flex-wrap: wrap; gap: .2rem 1.2rem; margin-top: 1.5rem; padding: .6rem 0; font-size: .9rem;
      border-block: 1px solid #e7e7e8; }
a { color: #1a62ae; }
.tiles, .charts { display: grid; gap: .6rem; margin: .8rem 0; }
.tiles { grid-template-columns: repeat(auto-fit, minmax(9rem, 1fr)); }
.tiles > div { padding: .6rem .8rem; border: 1px solid #d0d1d3; border-radius: 6px; }
.tiles p { margin: 0; }
.tiles strong { font-size: 1.35rem; }
.charts { grid-template-columns: repeat(auto-fit, minmax(min(100%, 20rem), 1fr)); }
.charts.small { grid-template-columns: repeat(auto-fit, minmax(min(100%, 14rem), 1fr)); }
figure, .table { margin: 0; overflow-x: auto; }
figure > svg { display: block; width: 100%; height: auto; font-family: "DejaVu Sans", Verdana, sans-serif; }
text { white-space: pre; }
.charts.wide figure > svg { min-width: 36rem; }
table { width: 100%; margin: .6rem 0; border-collapse: collapse; font-size: .87rem; }
th, td { padding: .25rem .7rem .25rem 0; border-bottom: 1px solid #e7e7e8; text-align: left; vertical-align: top; }
th { border-color: #696b6e; vertical-align: bottom; }
th:last-child, td:last-child { padding-right: 0; }
td { white-space: nowrap; }
td.prose { min-width: 11rem; white-space: normal; overflow-wrap: anywhere; }
.facts td:first-child { width: 1%; }
.figure { text-align: right; font-variant-numeric: tabular-nums; }
td > svg, h3 > svg { margin-right: .4rem; }
@media (max-width: 30rem) { .facts td:first-child { white-space: normal; } }
@media print { nav { display: none; } figure, tr, .tiles { break-inside: avoid; } h2, h3 { break-after: avoid; } }
)";

/// `content` is markup. So that users' text is never searched for place markers, nothing here uses QString::arg.
QString htmlElement(const QString& tag, const QString& classes, const QString& content)
{
    return '<' + tag + (classes.isEmpty() ? QString() : " class=\"" + classes + '"') + '>' + content + "</" + tag + '>';
}

QString htmlKeyOf(const Model* model)
{
    if (!model)
        return {};
    return svgOf({22, 10}, {}, [model](QPainter& painter) { paintSwatch(painter, Theme::paper(), model, {0, 5}, 22); });
}

/// Turns blocks into markup, and gathers links to the headings.
class WebPageWriter {
public:
    explicit WebPageWriter(const Artwork& artwork) : m_artwork(artwork) {}

    QString navigation() const { return m_links.size() < 2 ? QString() : htmlElement("nav", {}, m_links.join('\n')); }

    QString operator()(const Paragraph& paragraph)
    {
        const QString text = htmlKeyOf(paragraph.model) + asMarkup(paragraph.text);
        if (paragraph.decision)
            return htmlElement("p", "verdict " + keyOf(*paragraph.decision), text);
        if (paragraph.style == Style::Heading) {
            const QString id = "part-" + QString::number(m_links.size() + 1);
            m_links += "<a href=\"#" + id + "\">" + text + "</a>";
            return "<h2 id=\"" + id + "\">" + text + "</h2>";
        }
        if (paragraph.style <= Style::Subheading)
            return htmlElement(paragraph.style == Style::Title ? "h1" : "h3", {}, text);
        static const std::map<Style, QString> classes{
            {Style::Lead, "lead"}, {Style::Body, {}}, {Style::Note, "note"}, {Style::Warning, "warning"}};
        return htmlElement("p", classes.at(paragraph.style), text);
    }

    QString operator()(const Table& table) const
    {
        QString body;
        for (const Table::Row& row : table.rows)
            body += rowOf(table, row, "td");
        const bool hasHeader = !table.header.isEmpty();
        const QString head = hasHeader ? htmlElement("thead", {}, rowOf(table, {table.header}, "th")) : QString();
        return htmlElement("div", "table",
                           htmlElement("table", hasHeader ? "" : "facts", head + htmlElement("tbody", {}, body)));
    }

    QString operator()(const ChartRow& row) const
    {
        QString figures;
        for (const Chart& chart : row.charts) {
            const auto paint = [&](QPainter& painter) {
                m_artwork.drawingOf(chart).paint(painter);
                if (chart.marker)
                    m_artwork.drawingOf(chart).paintMarker(painter, *chart.marker);
            };
            figures += htmlElement("figure", {}, svgOf(chart.size, chart.spec.title, paint)) + '\n';
        }
        const std::array classes{"charts wide", "charts", "charts small"};
        return htmlElement("div", classes.at(std::min(row.charts.size(), classes.size()) - 1), figures);
    }

    QString operator()(const Letterhead& head) const
    {
        // Painted anew, so that nothing of an SVG logo but its look gets in.
        QBuffer png;
        const bool hasLogo = logoAt(head.logoPath).save(&png, "PNG");
        const QString words =
            htmlElement("h1", {}, asMarkup(head.title)) + htmlElement("p", "note", asMarkup(head.byline));
        const QString logo = R"(<img alt="" src="data:image/png;base64,)" + png.data().toBase64() + "\">";
        return htmlElement("header", {}, htmlElement("div", {}, words) + (hasLogo ? logo : QString()));
    }

    QString operator()(const Tiles& tiles) const
    {
        QString all;
        for (const Tile& tile : tiles)
            all += htmlElement("div", {},
                               htmlElement("p", "note", asMarkup(tile.title))
                                   + htmlElement("p", {}, htmlElement("strong", {}, asMarkup(tile.value)))
                                   + htmlElement("p", "note", asMarkup(tile.detail)));
        return htmlElement("div", "tiles", all);
    }

private:
    static QString rowOf(const Table& table, const Table::Row& row, const QString& tag)
    {
        QString cells;
        for (int column = 0; column < row.cells.size(); ++column) {
            QString classes = column == table.proseColumn ? "prose" : "";
            if (column >= table.firstFigure && column < table.endOfFigures)
                classes = "figure";
            cells +=
                htmlElement(tag, classes, htmlKeyOf(column == 0 ? row.model : nullptr) + asMarkup(row.cells[column]));
        }
        return htmlElement("tr", {}, cells) + '\n';
    }

    const Artwork& m_artwork;
    QStringList m_links;
};

QString headOfWebPage(const QString& title)
{
    const QString generator = QCoreApplication::applicationName() + ' ' + QCoreApplication::applicationVersion();
    const QString policy = "default-src 'none'; style-src 'unsafe-inline'; img-src data:";
    const QStringList lines{R"(<meta charset="utf-8">)",
                            R"(<meta http-equiv="Content-Security-Policy" content=")" + policy + "\">",
                            R"(<meta name="viewport" content="width=device-width, initial-scale=1">)",
                            R"(<meta name="generator" content=")" + asMarkup(generator) + "\">",
                            htmlElement("title", {}, asMarkup(title)),
                            htmlElement("style", {}, webPageStyle)};
    return htmlElement("head", {}, '\n' + lines.join('\n') + '\n');
}

} // namespace

std::optional<QByteArray> toHtml(const Artwork& artwork, const Progress& progress)
{
    const Contents& contents = artwork.contents();
    WebPageWriter writer(artwork);
    QStringList sections;
    for (const Section& section : contents.sections) {
        if (progress(static_cast<double>(sections.size()) / static_cast<double>(contents.sections.size()))
            == Proceed::Stop)
            return std::nullopt;
        QString blocks;
        for (const Block& block : section)
            blocks += '\n' + std::visit(writer, block);
        sections += htmlElement("section", {}, blocks + '\n');
    }
    sections.insert(std::min<qsizetype>(sections.size(), 1), writer.navigation());
    //: The code of this language, for a web page.
    const QString language = QCoreApplication::translate("Report", "en");
    const QString page = "<!DOCTYPE html>\n<html lang=\"" + language + "\">\n" + headOfWebPage(contents.title) + '\n'
                         + htmlElement("body", {}, '\n' + sections.join('\n') + '\n') + "\n</html>\n";
    return page.toUtf8();
}

} // namespace plateau::report
