#include "widgets/pages/overview/question_panel.h"

#include "core/io/translation.h"
#include "core/workspace/project.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/theme.h"

#include <QHBoxLayout>
#include <QPainter>
#include <QPushButton>

namespace plateau {
namespace {

/// The next questions move up as these are answered.
constexpr std::size_t mostQuestionsShown = 2;

} // namespace

QuestionPanel::QuestionPanel(Project& project, QWidget* parent) : QWidget(parent), m_project(project)
{
    setObjectName("questions");
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(gridStep + 4, gridStep / 2, gridStep / 2, gridStep / 2);
    layout->setSpacing(gridStep / 2);
    hide();
}

void QuestionPanel::present(const std::vector<Question>& questions)
{
    const std::span<const Question> shown = std::span(questions).first(std::min(questions.size(), mostQuestionsShown));
    QStringList texts;
    for (const Question& question : shown)
        texts += translated(question.text) + toQString(question.field + question.value);
    if (texts == m_texts)
        return;
    m_texts = texts;
    // This may run inside the click of one of their buttons.
    for (QWidget* row : std::exchange(m_rows, {})) {
        row->hide();
        row->deleteLater();
    }
    for (const Question& question : shown)
        layout()->addWidget(m_rows.emplace_back(makeRow(question)));
    setVisible(!shown.empty());
}

QWidget* QuestionPanel::makeRow(const Question& question)
{
    auto* row = new QWidget;
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins({});
    auto* text = (new PlainLabel(translated(question.text)))->wrapped();
    text->setObjectName("question");
    layout->addWidget(text, 1);
    for (const Answer& answer : question.answers) {
        auto* button = new QPushButton(translated(answer.label).replace('&', "&&"));
        button->setObjectName("answer-" + QString::number(layout->count()));
        connect(button, &QPushButton::clicked, this, [this, question, answer] { m_project.answer(question, answer); });
        layout->addWidget(button);
    }
    return row;
}

void QuestionPanel::paintEvent(QPaintEvent* /*event*/)
{
    const Theme theme(palette());
    QPainter painter(this);
    painter.fillRect(rect(), mixed(theme.background, theme.accent, 0.1));
    painter.fillRect(0, 0, gridStep / 2, height(), theme.accent);
}

} // namespace plateau
