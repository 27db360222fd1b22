#pragma once

#include "core/io/importer.h"

#include <QTableView>

class QStandardItemModel;

namespace plateau {

/// The first rows of a file as it holds them, under a row in which each column's role can be chosen.
class RawTable : public QTableView {
    Q_OBJECT

public:
    explicit RawTable(QWidget* parent = nullptr);

    /// `found` is the layout that came of it, if any did.
    void present(const Inspection& inspection, const std::map<std::string, ColumnRole>& given, const Layout* found);

signals:
    /// `column` is a name, or a number from 1. Without a role, the importer decides.
    void roleChosen(const std::string& column, std::optional<plateau::ColumnRole> role);

private:
    static QString nameOf(ColumnRole role);
    QWidget* makeRoleBox(const std::string& column, std::optional<ColumnRole> given, std::optional<ColumnRole> found);

    QStandardItemModel* m_model;
};

} // namespace plateau
