#include "widgets/controls/page_parts.h"

#include "core/forecast/catalogue.h"
#include "core/io/translation.h"
#include "widgets/controls/theme.h"

#include <QComboBox>
#include <QHBoxLayout>
#include <QMenu>
#include <QToolButton>

namespace plateau {

QVBoxLayout* makeTightColumn(QWidget* parent)
{
    auto* column = new QVBoxLayout(parent);
    column->setContentsMargins({});
    column->setSpacing(0);
    return column;
}

QHBoxLayout* makeToolRow()
{
    auto* row = new QHBoxLayout;
    row->setContentsMargins(2 * gridStep, gridStep, gridStep, gridStep);
    row->setSpacing(gridStep);
    return row;
}

void addLabelled(QHBoxLayout* row, const QString& label, QWidget* field)
{
    auto* caption = new PlainLabel(label);
    caption->setBuddy(field);
    if (row->count() > 0)
        row->addSpacing(gridStep);
    row->addWidget(caption);
    row->addWidget(field);
}

void addButtons(QHBoxLayout* row, const QList<QAction*>& actions)
{
    row->addStretch();
    for (QAction* action : actions) {
        auto* button = new QToolButton;
        button->setDefaultAction(action);
        button->setToolButtonStyle(action->icon().isNull() ? Qt::ToolButtonTextOnly : Qt::ToolButtonTextBesideIcon);
        row->addWidget(button);
    }
}

QToolButton* makeMenuButton(const QString& text, QMenu* menu)
{
    auto* button = new QToolButton;
    // The spaces make room for the arrow.
    button->setText(text + "  ");
    menu->setParent(button, menu->windowFlags());
    button->setMenu(menu);
    button->setPopupMode(QToolButton::InstantPopup);
    return button;
}

QComboBox* makeModelBox(const char* name, const std::function<void(const Model*)>& chosen)
{
    auto* box = new QComboBox;
    box->setObjectName(name);
    box->setMaxVisibleItems(24);
    for (const Model& model : catalogue())
        box->insertItem(&model == recommended() ? 0 : box->count(), modelIcon(&model), translated(model.info.name),
                        toQString(model.info.id));
    QObject::connect(box, &QComboBox::activated, box,
                     [box, chosen] { chosen(findModel(box->currentData().toString().toStdString())); });
    return box;
}

void showModel(QComboBox* box, const Model* model)
{
    box->setCurrentIndex(box->findData(toQString(model->info.id)));
}

PlainLabel* makeVerdictLabel(const char* name, double scale)
{
    auto* label = (new PlainLabel)->wrapped();
    QFont large = label->font();
    large.setPointSizeF(scale * QFontInfo(large).pointSizeF());
    label->setFont(large);
    label->setObjectName(name);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    label->setAlignment(Qt::AlignTop);
    label->setMinimumHeight(2 * QFontMetrics(large).lineSpacing() + 2);
    return label;
}

void paintAsSheet(QWidget* widget)
{
    widget->setBackgroundRole(QPalette::Base);
    widget->setAutoFillBackground(true);
}

void keepRoomWhenHidden(QWidget* widget)
{
    QSizePolicy policy = widget->sizePolicy();
    policy.setRetainSizeWhenHidden(true);
    widget->setSizePolicy(policy);
}

} // namespace plateau
