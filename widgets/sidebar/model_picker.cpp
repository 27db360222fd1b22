#include "widgets/sidebar/model_picker.h"

#include "core/io/translation.h"
#include "core/presentation/wording/fit_wording.h"
#include "core/presentation/wording/wording.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/theme.h"

#include <QHeaderView>
#include <QLineEdit>
#include <QPushButton>
#include <QRegularExpression>
#include <QTreeWidget>
#include <QVBoxLayout>

namespace plateau {
namespace {

const char* iconNameOf(FitStatus status)
{
    switch (status) {
    case FitStatus::Ok:
        return "check";
    case FitStatus::Limit:
        return "limit";
    case FitStatus::Unbounded:
        return "unbounded";
    case FitStatus::NotApplicable:
        return "not-applicable";
    case FitStatus::Failed:
        return "warning";
    }
    return "warning";
}

constexpr int nameColumn = 0;
constexpr int statusColumn = 1;

QIcon statusIcon(const Fit* fit, bool isFitting)
{
    static std::map<std::string_view, QIcon> icons;
    if (!fit && !isFitting)
        return {};
    const bool isDoubted = fit && (fit->isRejected() || fit->looseMultiple);
    const char* name = fit ? iconNameOf(isDoubted ? FitStatus::Failed : fit->status) : "waiting";
    if (!icons.contains(name))
        icons[name] = themedIcon(name);
    return icons[name];
}

} // namespace

ModelPicker::ModelPicker(Analysis& analysis, ModelFinder& finder, QWidget* parent)
    : QWidget(parent),
      m_analysis(analysis),
      m_tree(new QTreeWidget),
      m_name((new PlainLabel)->emphasised()->wrapped()),
      m_description((new PlainLabel({}, PlainLabel::Tone::Muted))->wrapped())
{
    m_tree->setObjectName("models");
    auto* filter = new QLineEdit;
    filter->setObjectName("modelFilter");
    filter->setPlaceholderText(tr("Filter"));
    filter->setAccessibleName(tr("Filter the models"));
    filter->setClearButtonEnabled(true);
    auto* heading = new QHBoxLayout;
    heading->setSpacing(2 * gridStep);
    heading->addWidget((new PlainLabel(tr("MODELS"), PlainLabel::Tone::Muted))->emphasised(0.9));
    heading->addWidget(filter);

    m_tree->setAccessibleName(tr("Models"));
    m_tree->setFrameShape(QFrame::NoFrame);
    m_tree->setColumnCount(2);
    m_tree->setHeaderHidden(true);
    m_tree->setIndentation(gridStep + 4);
    m_tree->header()->setStretchLastSection(false);
    m_tree->header()->setMinimumSectionSize(0);
    m_tree->header()->setSectionResizeMode(nameColumn, QHeaderView::Stretch);
    m_tree->header()->resizeSection(statusColumn, 3 * gridStep);
    addModels();
    m_tree->setMinimumWidth(static_cast<QAbstractItemView*>(m_tree)->sizeHintForColumn(nameColumn) + 3 * gridStep
                            + style()->pixelMetric(QStyle::PM_ScrollBarExtent));
    // The tree is collapsed only now, so that the width allows for every name.
    m_tree->collapseAll();
    m_tree->topLevelItem(0)->setExpanded(true);

    auto* find = new QPushButton(tr("Find Models That Fit"));
    find->setObjectName("findModels");
    find->setToolTip(
        Wording::toolTip(tr("Tries every model that has a test of fit, and ticks the best that pass it.")));
    connect(find, &QPushButton::clicked, &finder, &ModelFinder::start);
    connect(&analysis, &Analysis::seriesChanged, find,
            [this, find] { find->setEnabled(m_analysis.series() != nullptr); });

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(gridStep);
    layout->addLayout(heading);
    layout->addWidget(m_tree, 1);
    layout->addWidget(find);
    layout->addWidget(m_name);
    layout->addWidget(m_description);

    connect(filter, &QLineEdit::textChanged, this, &ModelPicker::applyFilter);
    connect(m_tree, &QTreeWidget::itemChanged, this, &ModelPicker::followTicks);
    connect(m_tree, &QTreeWidget::currentItemChanged, this, [this](const QTreeWidgetItem* item) {
        describe();
        if (const Model* model = modelOf(item))
            emit modelChosen(model);
    });
    connect(&analysis, &Analysis::fitsChanged, this, &ModelPicker::refresh);
    refresh();
}

void ModelPicker::addModels()
{
    const QSize rowSize(0, fontMetrics().height() + gridStep);
    std::map<ModelFamily, QTreeWidgetItem*> families;
    for (const Model* model : allModels()) {
        QTreeWidgetItem*& family = families[model->info.family];
        if (!family)
            family = new QTreeWidgetItem(m_tree, {Wording::name(model->info.family)});
        auto* item = new QTreeWidgetItem(family, {translated(model->info.name)});
        item->setIcon(nameColumn, modelIcon(model));
        item->setToolTip(nameColumn, Wording::toolTip(translated(model->info.description)));
        for (QTreeWidgetItem* row : {family, item}) {
            row->setCheckState(nameColumn, Qt::Unchecked);
            row->setSizeHint(statusColumn, rowSize);
        }
        m_items[model] = item;
    }
    m_tree->expandAll();
}

void ModelPicker::refresh()
{
    const QSignalBlocker blocker(m_tree);
    std::map<QTreeWidgetItem*, int> tickedIn;
    for (const auto& [model, item] : m_items) {
        const bool isTicked = m_analysis.isTicked(model);
        const std::shared_ptr<const Fit> fit = isTicked ? m_analysis.fit(model) : nullptr;
        item->setCheckState(nameColumn, isTicked ? Qt::Checked : Qt::Unchecked);
        item->setIcon(statusColumn, statusIcon(fit.get(), isTicked && m_analysis.isFitting()));
        item->setData(statusColumn, Qt::AccessibleTextRole, fit ? Wording::status(*fit) : QString());
        item->setToolTip(statusColumn, fit ? Wording::toolTip(FitWording::statusMeaning({model, fit})) : QString());
        tickedIn[item->parent()] += isTicked ? 1 : 0;
    }
    for (const auto& [family, ticked] : tickedIn) {
        const Qt::CheckState some = ticked == family->childCount() ? Qt::Checked : Qt::PartiallyChecked;
        family->setCheckState(nameColumn, ticked == 0 ? Qt::Unchecked : some);
        family->setText(statusColumn, ticked == 0 ? QString() : QString::number(ticked));
        family->setToolTip(statusColumn, ticked == 0 ? QString() : tr("Ticked in this family"));
    }
    describe();
}

void ModelPicker::followTicks(const QTreeWidgetItem* item)
{
    std::vector<const Model*> ticked;
    for (const auto& [model, row] : m_items) {
        const bool followsFamily = row->parent() == item && !row->isHidden();
        if ((followsFamily ? item : row)->checkState(nameColumn) == Qt::Checked)
            ticked.push_back(model);
    }
    const bool ticks = item->checkState(nameColumn) == Qt::Checked;
    m_analysis.tick(std::move(ticked), (ticks ? tr("Tick %1") : tr("Untick %1")).arg(item->text(nameColumn)));
    // A family whose tick changed no model must show its true state again.
    refresh();
}

void ModelPicker::applyFilter(const QString& filter)
{
    const QStringList words = filter.split(QRegularExpression(R"([\s-]+)"), Qt::SkipEmptyParts);
    std::map<QTreeWidgetItem*, bool> hasMatch;
    for (const auto& [model, item] : m_items) {
        const QString text = item->text(nameColumn) + ' ' + toQString(model->info.id) + ' '
                             + translated(model->info.source) + ' ' + translated(model->info.otherNames);
        item->setHidden(!std::ranges::all_of(
            words, [&text](const QString& word) { return text.contains(word, Qt::CaseInsensitive); }));
        hasMatch[item->parent()] |= !item->isHidden();
    }
    for (const auto& [family, matches] : hasMatch) {
        m_wasExpanded.try_emplace(family, family->isExpanded());
        family->setHidden(!matches);
        family->setExpanded(!words.isEmpty() || m_wasExpanded[family]);
    }
    if (words.isEmpty())
        m_wasExpanded.clear();
}

void ModelPicker::describe()
{
    const Model* model = modelOf(m_tree->currentItem());
    const std::shared_ptr<const Fit> fit = m_analysis.fit(model);
    m_name->setVisible(model != nullptr);
    if (!model) {
        m_description->setText(tr("Tick a model to fit it. Select one to read what it assumes."));
        return;
    }
    m_name->setText(translated(model->info.name));
    m_description->setText((translated(model->info.description) + ' ' + FitWording::otherNames(model->info)).trimmed()
                           + (fit && !fit->notes.empty() ? "\n\n" + Wording::sentences(fit->notes) : QString()));
}

const Model* ModelPicker::modelOf(const QTreeWidgetItem* item) const
{
    const auto found = std::ranges::find(m_items, item, [](const auto& entry) { return entry.second; });
    return found == m_items.end() ? nullptr : found->first;
}

} // namespace plateau
