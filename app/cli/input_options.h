#pragma once

#include "app/cli/command.h"
#include "core/io/project/project_content.h"

namespace plateau::cli {

/// The options that say how a file is read, and which of its rows count.
class InputOptions {
public:
    /// What a command needs of the data set.
    enum class Needs {
        Series,
        Forecast, ///< a series, or earlier data sets that make up for too few failures
        Verdict,  ///< a series, or a list of bugs
        Nothing,  ///< a series if there is a data set at all
        Table,    ///< any valid table
        Report,   ///< a verdict's needs or a demonstration, if there is a data set at all
    };

    static QList<QCommandLineOption> options();
    /// Throws a Failure at a wrong value. Refers to the parser.
    explicit InputOptions(const QCommandLineParser& parser);

    /// A project, or a project of the one table in the files. Its current data set is the one asked for, and
    /// has what is needed. Throws a Failure if not.
    ProjectContent read(const QStringList& paths, Needs needs = Needs::Series) const;

private:
    ProjectContent load(const QStringList& paths, Needs needs) const;
    EarlierDataset earlierNamed(const QString& name, const ProjectContent& content) const;
    void select(Document& document) const;
    void chooseRelease(Document& document) const;
    void selectTime(Dataset& dataset) const;

    const QCommandLineParser& m_parser;
    ImportSettings m_settings;
    /// The selection, as far as it can be known without the table.
    Selection m_selection;
};

/// A date as the end of its day, or a moment; or for undated data a number. Absent if the option is not set.
std::optional<double> timeOption(const QCommandLineParser& parser, const QString& name, bool isDated);

/// The place of an option's value among its keys. Throws a Failure if it is none of them.
int indexIn(const QStringList& keys, const QString& option, const QString& value);

} // namespace plateau::cli
