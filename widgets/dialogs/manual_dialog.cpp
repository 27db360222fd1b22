#include "widgets/dialogs/manual_dialog.h"

#include "widgets/controls/theme.h"

#include <QDialogButtonBox>
#include <QFileInfo>
#include <QPushButton>
#include <QRegularExpression>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>
#include <QVBoxLayout>

namespace plateau {
namespace {

constexpr int widthOfManualPictures = 780;

QUrl addressOfManualPage(const QString& page)
{
    return {"qrc:/docs/" + page};
}

/// The name by which a link refers to a heading: "A first look" is "a-first-look".
QString anchorOfHeading(const QString& heading)
{
    static const QRegularExpression punctuation(R"([^\w -])");
    return heading.toLower().remove(punctuation).replace(' ', '-');
}

/// Qt's Markdown gives headings no anchors, leaves pictures at their full size, and packs tables tightly.
class ManualBrowser : public QTextBrowser {
public:
    ManualBrowser()
    {
        setOpenLinks(false);
        document()->setDocumentMargin(20);
        connect(this, &QTextBrowser::anchorClicked, this, [this](const QUrl& link) {
            if (const QUrl target = source().resolved(link);
                target.scheme() == "qrc" && QFileInfo(':' + target.path()).isFile())
                setSource(target);
        });
    }

protected:
    void doSetSource(const QUrl& address, QTextDocument::ResourceType type) override
    {
        QTextBrowser::doSetSource(address, type);
        dress();
        if (address.hasFragment())
            scrollToAnchor(address.fragment());
    }

    void changeEvent(QEvent* event) override
    {
        if (event->type() == QEvent::PaletteChange)
            dress();
        QTextBrowser::changeEvent(event);
    }

    QVariant loadResource(int type, const QUrl& name) override
    {
        if (type != QTextDocument::ImageResource)
            return QTextBrowser::loadResource(type, name);
        QImage picture(':' + source().resolved(name).path());
        if (picture.isNull())
            return {};
        picture = picture.scaledToWidth(qRound(widthOfManualPictures * devicePixelRatio()), Qt::SmoothTransformation);
        picture.setDevicePixelRatio(devicePixelRatio());
        return picture;
    }

private:
    void dress()
    {
        const Theme theme(palette());
        for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
            QTextCursor cursor(block);
            for (const QTextLayout::FormatRange& range : block.textFormats()) {
                QTextCharFormat format;
                if (!range.format.anchorHref().isEmpty()) {
                    format.setForeground(theme.accent);
                } else if (block.blockFormat().headingLevel() > 0 && range.start == 0) {
                    format.setAnchor(true);
                    format.setAnchorNames({anchorOfHeading(block.text())});
                } else {
                    continue;
                }
                cursor.setPosition(block.position() + range.start);
                cursor.setPosition(block.position() + range.start + range.length, QTextCursor::KeepAnchor);
                cursor.mergeCharFormat(format);
            }
            if (block.blockFormat().headingLevel() > 0) {
                QTextBlockFormat spacing;
                spacing.setTopMargin(18);
                spacing.setBottomMargin(8);
                cursor.mergeBlockFormat(spacing);
            }
        }
        for (QTextFrame* frame : document()->rootFrame()->childFrames()) {
            if (auto* table = qobject_cast<QTextTable*>(frame)) {
                QTextTableFormat format = table->format();
                format.setBorderCollapse(true);
                format.setBorderBrush(theme.grid);
                format.setCellPadding(4);
                table->setFormat(format);
            }
        }
    }
};

} // namespace

ManualDialog::ManualDialog(QWidget* parent) : QDialog(parent), m_text(new ManualBrowser)
{
    setObjectName("manual");
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Manual"));
    m_text->setObjectName("manualText");
    m_text->setAccessibleName(tr("Manual"));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QPushButton* back = buttons->addButton(tr("&Back"), QDialogButtonBox::ResetRole);
    QPushButton* contents = buttons->addButton(tr("C&ontents"), QDialogButtonBox::ResetRole);
    contents->setObjectName("manualContents");
    back->setEnabled(false);
    connect(m_text, &QTextBrowser::backwardAvailable, back, &QWidget::setEnabled);
    connect(back, &QPushButton::clicked, m_text, &QTextBrowser::backward);
    connect(contents, &QPushButton::clicked, this, [this] { m_text->setSource(addressOfManualPage("README.md")); });
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(m_text);
    layout->addWidget(buttons);
    resize(widthOfManualPictures + 90, 700);
}

void ManualDialog::display(QWidget* window, const QString& page)
{
    auto* manual = window->findChild<ManualDialog*>();
    if (!manual)
        manual = new ManualDialog(window);
    manual->show();
    manual->raise();
    manual->m_text->setSource(addressOfManualPage(page));
}

} // namespace plateau
