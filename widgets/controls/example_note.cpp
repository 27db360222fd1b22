#include "widgets/controls/example_note.h"

#include "core/io/translation.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/theme.h"

#include <QPainter>
#include <QTabBar>
#include <QToolButton>
#include <QVBoxLayout>

namespace plateau {

ExampleNote::ExampleNote(QWidget* parent)
    : QWidget(parent),
      m_parts(new QTabBar),
      m_source((new PlainLabel)->emphasised()),
      m_whatToSee((new PlainLabel)->wrapped()),
      m_differences((new PlainLabel)->wrapped())
{
    m_parts->setObjectName("exampleParts");
    m_parts->setAccessibleName(tr("Parts of the example"));
    m_parts->setDrawBase(false);
    m_parts->setUsesScrollButtons(false);
    m_whatToSee->setObjectName("exampleWhatToSee");
    auto* dismiss = new QToolButton;
    dismiss->setIcon(themedIcon("close"));
    dismiss->setToolTip(tr("Dismiss"));
    dismiss->setAccessibleName(tr("Dismiss"));
    dismiss->setAutoRaise(true);

    auto* top = new QHBoxLayout;
    top->addWidget(m_source, 1);
    top->addWidget(m_parts);
    top->addWidget(dismiss);
    auto* columns = new QHBoxLayout;
    columns->setSpacing(3 * gridStep);
    for (PlainLabel* label : {m_whatToSee, m_differences}) {
        label->setAlignment(Qt::AlignTop);
        label->setTextInteractionFlags(Qt::TextSelectableByMouse);
        columns->addWidget(label, label == m_whatToSee ? 4 : 5);
    }
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(2 * gridStep, gridStep / 2, gridStep, gridStep / 2);
    layout->setSpacing(0);
    layout->addLayout(top);
    layout->addLayout(columns);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    hide();

    connect(dismiss, &QToolButton::clicked, this, &QWidget::hide);
    connect(m_parts, &QTabBar::currentChanged, this, [this](int part) {
        // The user may yet decline to leave their changes.
        present(*m_example, m_part);
        emit partChosen(m_example, part);
    });
}

void ExampleNote::present(const PaperExample& example, int part)
{
    const QSignalBlocker blocker(m_parts);
    if (std::exchange(m_example, &example) != &example) {
        while (m_parts->count() > 0)
            m_parts->removeTab(0);
        for (const ExamplePart& each : example.parts)
            m_parts->addTab(translated(each.name));
    }
    m_part = part;
    m_parts->setCurrentIndex(part);
    m_source->setText(translated(example.source));
    m_whatToSee->setText(translated(example.parts.at(part).whatToSee));
    m_differences->setText(translated(example.differences));
    show();
    // A tab bar that was filled while hidden keeps the width of its former tabs.
    m_parts->updateGeometry();
}

void ExampleNote::paintEvent(QPaintEvent* /*event*/)
{
    const Theme theme(palette());
    QPainter painter(this);
    painter.fillRect(rect(), mixed(theme.background, theme.accent, 0.14));
    painter.fillRect(0, 0, gridStep / 2, height(), theme.accent);
}

} // namespace plateau
