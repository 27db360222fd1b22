#pragma once

#include "core/io/paper_examples.h"

#include <QWidget>

class QTabBar;

namespace plateau {

class PlainLabel;

/// Stands above a paper's example, gives its source, what to look at and what differs from the paper, and leads to its
/// other parts.
class ExampleNote : public QWidget {
    Q_OBJECT

public:
    explicit ExampleNote(QWidget* parent = nullptr);

    void present(const PaperExample& example, int part);

signals:
    /// The note stays on its present part until `present` is called.
    void partChosen(const plateau::PaperExample* example, int part);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    const PaperExample* m_example = nullptr;
    int m_part = 0;
    QTabBar* m_parts;
    PlainLabel* m_source;
    PlainLabel* m_whatToSee;
    PlainLabel* m_differences;
};

} // namespace plateau
