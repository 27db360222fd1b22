#pragma once

#include <QWidget>

class QLineEdit;

namespace plateau {

class DatasetTableModel;
class Document;
class PlainLabel;
class Project;

/// Narrows the editor to the records that hold some words, and says how many those are. The analysis is not affected.
class DatasetSearchBox : public QWidget {
    Q_OBJECT

public:
    DatasetSearchBox(const Project& project, DatasetTableModel& model);

signals:
    /// The user has pressed Enter, to go on in the table.
    void finished();

private:
    void refreshCount();

    const Project& m_project;
    DatasetTableModel& m_model;
    QLineEdit* m_words;
    PlainLabel* m_count;
    /// The data set that the words were typed for.
    const Document* m_searched = nullptr;
};

} // namespace plateau
