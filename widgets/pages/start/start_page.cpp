#include "widgets/pages/start/start_page.h"

#include "core/io/translation.h"
#include "core/presentation/wording/wording.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/page_parts.h"
#include "widgets/controls/theme.h"

#include <QFileInfo>
#include <QMenu>
#include <QPainter>
#include <QPushButton>
#include <QSvgRenderer>
#include <QToolButton>
#include <QVBoxLayout>

namespace plateau {
namespace {

/// A dashed frame under the program's emblem. The whole window takes drops; this only says so.
class DropZone : public QWidget {
public:
    static constexpr int emblemSize = 8 * gridStep;

protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        const Theme theme(palette());
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(mixed(theme.background, theme.text, 0.35), 1.5, Qt::DashLine));
        painter.setBrush(theme.shade);
        painter.drawRoundedRect(QRectF(rect()).adjusted(1, 1, -1, -1), gridStep, gridStep);
        QSvgRenderer(QStringLiteral(":/icons/plateau.svg"))
            .render(&painter, QRectF((width() - emblemSize) / 2.0, 5 * gridStep, emblemSize, emblemSize));
    }
};

/// A button with a line of explanation under its name.
class OfferButton : public QPushButton {
public:
    OfferButton(const Text& name, const Text& summary, const Text& credit)
    {
        setAccessibleName(translated(name));
        setToolTip(Wording::toolTip(translated(credit)));
        auto* lines = new QVBoxLayout(this);
        lines->setContentsMargins(2 * gridStep, gridStep + 4, 2 * gridStep, gridStep + 4);
        lines->addWidget((new PlainLabel(translated(name)))->emphasised());
        lines->addWidget(new PlainLabel(translated(summary), PlainLabel::Tone::Muted));
    }

    QSize sizeHint() const override { return layout()->sizeHint(); }
    QSize minimumSizeHint() const override { return sizeHint(); }
};

} // namespace

StartPage::StartPage(QWidget* parent) : QWidget(parent), m_tables(new QMenu(this)), m_recent(new QWidget)
{
    paintAsSheet(this);

    auto* column = new QVBoxLayout;
    column->setSpacing(gridStep);
    column->addStretch(2);
    column->addWidget(makeDropZone());
    column->addSpacing(gridStep);
    column->addLayout(makeOffers());
    column->addSpacing(2 * gridStep);
    column->addWidget(m_recent);
    column->addStretch(3);
    auto* layout = new QHBoxLayout(this);
    layout->addStretch();
    layout->addLayout(column);
    layout->addStretch();
}

QWidget* StartPage::makeDropZone()
{
    auto* choose = new QPushButton(themedIcon("open"), tr("Choose a File…"));
    connect(choose, &QPushButton::clicked, this, &StartPage::openRequested);
    auto* tracker = new QPushButton(themedIcon("connect"), tr("Connect to a Tracker…"));
    tracker->setObjectName("connectTracker");
    connect(tracker, &QPushButton::clicked, this, &StartPage::connectRequested);
    auto* table = new QPushButton(themedIcon("table"), tr("Type a Table"));
    table->setObjectName("typeTable");
    table->setMenu(m_tables);
    auto* ways = new QHBoxLayout;
    ways->addStretch();
    ways->addWidget(choose);
    ways->addWidget(tracker);
    ways->addWidget(table);
    ways->addStretch();
    auto* zone = new DropZone;
    auto* invitation = new QVBoxLayout(zone);
    invitation->setContentsMargins(4 * gridStep, 7 * gridStep + DropZone::emblemSize, 4 * gridStep, 5 * gridStep);
    invitation->setSpacing(gridStep);
    invitation->addWidget((new PlainLabel(tr("Drop your failure log here")))->emphasised(1.7), 0, Qt::AlignHCenter);
    invitation->addWidget(new PlainLabel(tr("See whether to release, which bugs block, and how many faults remain.")),
                          0, Qt::AlignHCenter);
    invitation->addSpacing(gridStep);
    invitation->addLayout(ways);
    invitation->addSpacing(gridStep);
    invitation->addWidget(
        new PlainLabel(tr("A tracker export, a spreadsheet, a server log or a table of counts. Pasting works too."),
                       PlainLabel::Tone::Muted),
        0, Qt::AlignHCenter);
    return zone;
}

QLayout* StartPage::makeOffers()
{
    constexpr int firstOfExamples = 3;
    auto* grid = new QGridLayout;
    grid->setSpacing(gridStep);
    grid->setColumnMinimumWidth(firstOfExamples - 1, gridStep);
    grid->addWidget(new PlainLabel(tr("Or try a sample"), PlainLabel::Tone::Muted), 0, 0, 1, 2);
    int place = 1;
    for (const Sample& sample : samples()) {
        auto* button = new OfferButton(sample.name, sample.summary, sample.credit);
        button->setObjectName(toQString(sample.file));
        connect(button, &QPushButton::clicked, this, [this, &sample] { emit sampleChosen(&sample); });
        // The first has a row to itself.
        grid->addWidget(button, 1 + place / 2, place == 1 ? 0 : place % 2, 1, place == 1 ? 2 : 1);
        ++place;
    }
    grid->addWidget(new PlainLabel(tr("Or see a paper's example"), PlainLabel::Tone::Muted), 0, firstOfExamples, 1, 2);
    place = 0;
    for (const PaperExample& example : paperExamples()) {
        auto* button = new OfferButton(example.name, example.summary, example.source);
        button->setObjectName(toQString(example.id));
        connect(button, &QPushButton::clicked, this, [this, &example] { emit exampleChosen(&example); });
        grid->addWidget(button, 1 + place / 2, firstOfExamples + place % 2);
        ++place;
    }
    auto* team = new QPushButton(tr("Plan a Team Without Data"));
    team->setObjectName("planTeam");
    connect(team, &QPushButton::clicked, this, &StartPage::teamRequested);
    auto* demonstration = new QPushButton(tr("Demonstrate an Objective"));
    demonstration->setObjectName("startDemonstration");
    connect(demonstration, &QPushButton::clicked, this, &StartPage::demonstrationRequested);
    const int lastRow = grid->rowCount() - 1;
    grid->addWidget(team, lastRow, firstOfExamples, Qt::AlignBottom);
    grid->addWidget(demonstration, lastRow, firstOfExamples + 1, Qt::AlignBottom);
    return grid;
}

void StartPage::setTableActions(const QList<QAction*>& actions)
{
    m_tables->addActions(actions);
}

void StartPage::setRecentProjects(const QStringList& paths)
{
    qDeleteAll(m_recent->children());
    m_recent->setVisible(!paths.isEmpty());
    QVBoxLayout* lines = makeTightColumn(m_recent);
    lines->addWidget(new PlainLabel(tr("Recent projects"), PlainLabel::Tone::Muted));
    lines->addSpacing(gridStep / 2);
    for (const QString& path : paths.mid(0, 4)) {
        auto* button = new QToolButton;
        button->setObjectName("recentProject");
        button->setText(
            fontMetrics().elidedText(QFileInfo(path).fileName(), Qt::ElideMiddle, 80 * gridStep).replace('&', "&&"));
        button->setToolTip(Wording::toolTip(path));
        button->setIcon(themedIcon("table"));
        button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        button->setAutoRaise(true);
        connect(button, &QToolButton::clicked, this, [this, path] { emit projectChosen(path); });
        lines->addWidget(button);
    }
}

} // namespace plateau
