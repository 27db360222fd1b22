#include "widgets/charts/phase_editor.h"

#include "core/data/base/number.h"
#include "core/fitting/phase_search.h"
#include "core/workspace/project.h"
#include "widgets/controls/notice.h"
#include "widgets/dialogs/phases_dialog.h"

#include <QMenu>

namespace plateau {
namespace {

const Series* seriesOnShow(const Project& project)
{
    return project.current() ? project.current()->reading.series.get() : nullptr;
}

} // namespace

PhaseEditor::PhaseEditor(Project& project, QWidget* parent)
    : QObject(parent),
      m_project(project),
      m_marks(project.current())
{
    for (const auto signal : {&Project::readingChanged, &Project::fitChoicesChanged})
        connect(&project, signal, this, &PhaseEditor::followProject);
}

PhaseEditor* PhaseEditor::of(const QWidget& widget)
{
    return widget.window()->findChild<PhaseEditor*>();
}

void PhaseEditor::add(double time)
{
    std::vector<double> times = m_marks.times();
    times.push_back(time);
    setDrops(std::move(times), tr("Mark a Code Drop"));
}

void PhaseEditor::move(std::size_t index, double time)
{
    std::vector<double> times = m_marks.times();
    if (index >= times.size() || time <= 0)
        return;
    times[index] = time;
    setDrops(std::move(times), tr("Move a Code Drop"));
}

void PhaseEditor::remove(std::size_t index)
{
    std::vector<double> times = m_marks.times();
    if (index >= times.size())
        return;
    times.erase(times.begin() + static_cast<std::ptrdiff_t>(index));
    setDrops(std::move(times), tr("Remove a Code Drop"));
}

void PhaseEditor::removeAll()
{
    setDrops({}, tr("Remove All Code Drops"));
}

QString PhaseEditor::find()
{
    const Series* series = seriesOnShow(m_project);
    const std::vector<double> found = series ? findCodeDrops(*series) : std::vector<double>();
    if (found.empty())
        return tr("No code drop stands out: one curve describes these data as well as several do.");
    setDrops(found, tr("Find the Code Drops"));
    return tr("Marked %n code drop(s), where a fresh wave of failures begins.", nullptr,
              static_cast<int>(found.size()));
}

void PhaseEditor::openDialog()
{
    if (seriesOnShow(m_project))
        (new PhasesDialog(*this, static_cast<QWidget*>(parent())->window()))->open();
}

double PhaseEditor::timeAt(const Axis& axis, double x) const
{
    const Series& series = *seriesOnShow(m_project);
    const double time = m_marks.timeAt(axis, x);
    if (series.kind == SeriesKind::Counts && !series.calendar && time < series.end)
        return std::ranges::min(series.times, {}, [time](double end) { return std::abs(end - time); });
    const double span = m_marks.timeAt(axis, axis.range.high) - m_marks.timeAt(axis, axis.range.low);
    const double step = timeStep(series, std::max(span, 1e-6 * series.end));
    return std::max(std::round(time / step), 1.0) * step;
}

void PhaseEditor::addActions(QMenu& menu, std::optional<double> time, std::optional<std::size_t> drop)
{
    if (drop)
        menu.addAction(tr("Remove &This Code Drop"), this, [this, drop] { remove(*drop); })
            ->setObjectName("removeDrop");
    else if (time)
        menu.addAction(tr("&Mark a Code Drop Here"), this, [this, time] { add(*time); })->setObjectName("markDrop");
    const auto findAndTell = [this] {
        const QString outcome = find();
        if (auto* notice = static_cast<QWidget*>(parent())->window()->findChild<Notice*>(Notice::ofTheWindow))
            notice->display(Notice::Level::Information, outcome);
    };
    menu.addAction(tr("&Find the Code Drops"), this, findAndTell)->setObjectName("findDrops");
    menu.addAction(tr("Code &Drops…"), this, &PhaseEditor::openDialog)->setObjectName("editDrops");
    menu.addSeparator();
}

void PhaseEditor::followProject()
{
    PhaseMarks now(m_project.current());
    if (now == m_marks)
        return;
    m_marks = std::move(now);
    emit changed();
}

void PhaseEditor::setDrops(std::vector<double> times, const QString& label)
{
    if (!seriesOnShow(m_project))
        return;
    std::erase_if(times, [](double time) { return !(time > 0 && time <= largestTime); });
    std::ranges::sort(times);
    times.erase(std::unique(times.begin(), times.end()), times.end());
    m_project.choose(label, [&times](Choices& choices) { choices.phases = times; });
}

} // namespace plateau
