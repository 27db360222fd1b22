#pragma once

#include "core/workspace/project.h"

#include <QWidget>

class QLabel;

namespace plateau {

class PlainLabel;

/// One line on how the current data set was read and what was left out, with a link to change that.
class ReadingLine : public QWidget {
    Q_OBJECT

public:
    explicit ReadingLine(Project& project, QWidget* parent = nullptr);

    QString text() const { return m_text; }

signals:
    void changeRequested();
    /// It is emitted only for a data set that has a tracker.
    void refreshRequested();

protected:
    void resizeEvent(QResizeEvent* event) override;

    void changeEvent(QEvent* event) override;

private:
    void showLinks();
    void refresh();
    void fitText();

    Project& m_project;
    QString m_text;
    /// Without what was left out, for when the whole does not fit.
    QString m_brief;

    PlainLabel* m_label;
    QLabel* m_link;
};

} // namespace plateau
