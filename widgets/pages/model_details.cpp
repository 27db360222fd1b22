#include "widgets/pages/model_details.h"

#include "core/forecast/ranking.h"
#include "core/io/translation.h"
#include "widgets/labels.h"
#include "widgets/theme.h"
#include "widgets/wording.h"

#include <QEvent>

namespace plateau {
namespace {

QString coloured(const QString& text, const QColor& colour)
{
    return QStringLiteral("<span style='color:%1'>%2</span>").arg(colour.name(), text.toHtmlEscaped());
}

} // namespace

ModelDetails::ModelDetails(Analysis& analysis, QWidget* parent) : QTextBrowser(parent), m_analysis(analysis)
{
    setFrameShape(NoFrame);
    setAccessibleName(tr("Model details"));
    document()->setDocumentMargin(gridStep);
}

void ModelDetails::choose(const Model* model)
{
    m_chosen = model;
    refresh();
}

void ModelDetails::refresh()
{
    if (!m_chosen && m_analysis.ticked().empty()) {
        clear();
        return;
    }
    const Model* model = m_chosen ? m_chosen : ranked(m_analysis.fits()).front().model;
    const std::shared_ptr<const Fit> fit = m_analysis.fit(model);
    const Theme theme(palette());
    const ModelInfo& info = model->info;

    QString about = QStringLiteral("<b>%1</b>&nbsp; %2<p>%3</p><p><i>%4</i></p>")
                        .arg(translated(info.name).toHtmlEscaped(), coloured(toQString(info.source), theme.mutedText),
                             translated(info.description).toHtmlEscaped(), toQString(info.formula).toHtmlEscaped());
    if (fit && !fit->notes.empty())
        about += "<p>" + coloured(Wording::sentences(fit->notes), theme.warning) + "</p>";
    const QString figures =
        fit ? parametersHtml(*fit)
            : coloured(m_analysis.isTicked(model) ? QString() : tr("Tick this model to fit it."), theme.mutedText);
    setHtml(QStringLiteral(
                "<table width='100%'><tr><td width='50%' style='padding-right:24px'>%1</td><td>%2</td></tr></table>")
                .arg(about, figures));
}

void ModelDetails::changeEvent(QEvent* event)
{
    QTextBrowser::changeEvent(event);
    if (event->type() == QEvent::PaletteChange)
        refresh();
}

QString ModelDetails::parametersHtml(const Fit& fit) const
{
    QString rows;
    for (const Estimate& estimate : fit.estimates())
        rows +=
            QStringLiteral(
                "<tr><td><i>%1</i></td><td align='right' style='padding:0 16px'><nobr>%2</nobr></td><td>%3</td></tr>")
                .arg(toQString(estimate.name).toHtmlEscaped(), Wording::parameter(estimate.value),
                     coloured(translated(estimate.meaning), Theme(palette()).mutedText));
    return "<table cellspacing='4'>" + rows + "</table>";
}

} // namespace plateau
