#include "widgets/dialogs/about_box.h"

#include "core/io/samples.h"
#include "core/io/translation.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/table_view.h"

#include <QApplication>
#include <QDialogButtonBox>
#include <QVBoxLayout>

namespace plateau {

AboutBox::AboutBox(QWidget* parent) : QDialog(parent)
{
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("About Plateau"));
    auto* emblem = new QLabel;
    emblem->setPixmap(QIcon(":/icons/plateau.svg").pixmap(8 * gridStep));

    TextTable licences{{tr("Library"), tr("Licence")}, {}, 0, 0, {}};
    licences.rows = {{{QStringLiteral("Qt ") + qVersion(), "LGPL 3"}},
                     {{"Qt Charts", "GPL 3"}},
                     {{"Boost.Math, Boost.Random, dlib", "Boost Software License 1.0"}},
                     {{"Eigen", "MPL 2.0"}},
                     {{"libarchive", "BSD 2-Clause"}},
                     {{"libxml2", "MIT"}},
                     {{"OpenSSL", "Apache 2.0"}},
                     {{"QtKeychain", "BSD 2-Clause"}},
                     {{"QuaZip", "LGPL 2.1+"}},
                     {{"uchardet", "MPL 1.1 / GPL 2+ / LGPL 2.1+"}},
                     {{"zlib", "zlib"}}};
    auto* table = new TableView("licences", tr("Licence"));
    table->present(licences);
    table->setFixedHeight(table->heightFor(table->rowCount()));

    auto* text = new QVBoxLayout;
    text->setSpacing(gridStep + 4);
    text->addWidget((new PlainLabel(tr("Plateau %1").arg(QApplication::applicationVersion())))->emphasised(1.5));
    text->addWidget((new PlainLabel(tr(
                         "A workbench for software reliability. It uses Qt Charts, so it is distributed under the GNU "
                         "General Public License, version 3, and comes without any warranty.")))
                        ->wrapped());
    text->addWidget(table);
    text->addWidget((new PlainLabel(translated(creditForRealSamples()) + '\n'
                                        + tr("The German and Japanese texts are model-translated."),
                                    PlainLabel::Tone::Muted))
                        ->wrapped());
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    text->addWidget(buttons);
    auto* layout = new QHBoxLayout(this);
    layout->setSpacing(2 * gridStep);
    layout->addWidget(emblem, 0, Qt::AlignTop);
    layout->addLayout(text);
    setMinimumWidth(74 * gridStep);
}

} // namespace plateau
