#pragma once

#include "core/data/tracker/bugs.h"

#include <QWidget>

class QToolButton;
class QTreeWidget;
class QTreeWidgetItem;

namespace plateau {

class Project;

/// Lists every status, type and severity of an export with its count and its meaning, and marks the guesses. The user
/// can change any of them, order the severities, and take back any answer.
class MeaningsForm : public QWidget {
    Q_OBJECT

public:
    explicit MeaningsForm(Project& project, QWidget* parent = nullptr);

protected:
    void showEvent(QShowEvent* event) override;

private:
    /// One line of the list: a value of a field, or a doubt that the user has accepted.
    struct Entry {
        std::string field = {};
        std::string value = {};
        /// The meanings that the user can give it.
        std::vector<std::string> options = {};
        bool isSeverity = false;
        std::optional<Acceptance> acceptance = {};
    };

    void refresh();
    void addTerms(const BugList& list);
    void addSeverities(const BugList& list);
    void addOtherAnswers(const Answers& answers);
    void addEntry(Entry entry, std::optional<int> records, const QString& means, const QString& basis);
    /// Null if no line is selected.
    const Entry* chosen() const;
    void refreshButtons();
    void fillMenu();
    void moveSeverity(int step);
    void change(const QString& label, const std::function<void(Answers&)>& edit);

    Project& m_project;
    std::vector<Entry> m_entries;
    QTreeWidget* m_list;
    QToolButton* m_means;
    QToolButton* m_worse;
    QToolButton* m_milder;
};

} // namespace plateau
