#include "widgets/controls/dataset_search_box.h"

#include "widgets/controls/dataset_table_model.h"
#include "widgets/controls/labels.h"

#include <QHBoxLayout>
#include <QLineEdit>
#include <QShortcut>

namespace plateau {

DatasetSearchBox::DatasetSearchBox(const Project& project, DatasetTableModel& model)
    : m_project(project),
      m_model(model),
      m_words(new QLineEdit),
      m_count(new PlainLabel({}, PlainLabel::Tone::Muted))
{
    m_words->setObjectName("searchRows");
    m_words->setPlaceholderText(tr("Search"));
    m_words->setAccessibleName(tr("Search the records"));
    m_words->setClearButtonEnabled(true);
    m_words->setMaximumWidth(32 * gridStep);
    m_count->setObjectName("rowsFound");
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(gridStep, 0, 0, 0);
    row->addWidget(m_words, 1);
    row->addWidget(m_count);
    row->addStretch();

    connect(new QShortcut(QKeySequence::Find, this), &QShortcut::activated, m_words, [this] {
        m_words->setFocus();
        m_words->selectAll();
    });
    connect(new QShortcut(QKeySequence::Cancel, m_words, nullptr, nullptr, Qt::WidgetShortcut), &QShortcut::activated,
            m_words, &QLineEdit::clear);
    connect(m_words, &QLineEdit::textChanged, &model, &DatasetTableModel::setSearch);
    connect(m_words, &QLineEdit::returnPressed, this, &DatasetSearchBox::finished);
    connect(&model, &DatasetTableModel::arranged, this, &DatasetSearchBox::refreshCount);
    connect(&project, &Project::readingChanged, this, &DatasetSearchBox::refreshCount);
    connect(&project, &Project::tableReset, this, [this] {
        const Document* document = m_project.current();
        if (std::exchange(m_searched, document) != document
            || (document && document->dataset.layout.kind() != TableKind::Records))
            m_words->clear();
    });
}

void DatasetSearchBox::refreshCount()
{
    const Document* document = m_project.current();
    const bool isNarrowed = document && !m_words->text().simplified().isEmpty() && !m_model.isSearching();
    m_count->setText(isNarrowed ? tr("%L1 of %L2").arg(m_model.shownRows()).arg(document->dataset.table.rowCount())
                                : QString());
}

} // namespace plateau
