#pragma once

#include "core/planning/readiness/question.h"

#include <QWidget>

namespace plateau {

class Project;

/// The questions that could change the verdict, each with a button for every answer. It hides while there is none.
class QuestionPanel : public QWidget {
    Q_OBJECT

public:
    explicit QuestionPanel(Project& project, QWidget* parent = nullptr);

    void present(const std::vector<Question>& questions);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QWidget* makeRow(const Question& question);

    Project& m_project;
    QStringList m_texts;
    QList<QWidget*> m_rows;
};

} // namespace plateau
