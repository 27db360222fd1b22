#pragma once

#include "core/io/keys.h"

#include <QJsonValue>

namespace plateau {

/// A JSON value that knows where it stands, and throws a Refusal naming that place if it is not as expected.
class JsonReader {
public:
    explicit JsonReader(QJsonValue value, QString path = {});

    JsonReader operator[](const QString& key) const;
    /// Null or missing.
    bool isAbsent() const { return m_value.isNull() || m_value.isUndefined(); }
    std::vector<JsonReader> list() const;
    QStringList keys() const;
    std::string text() const;
    bool flag() const;
    double number(double least, double most) const;
    std::optional<double> numberIfAny(double least, double most) const;
    int integer(int least, int most) const;
    /// The place of its text among `keys`.
    int indexIn(const QStringList& keys) const;

    template <typename Choice>
    Choice choice() const
    {
        return static_cast<Choice>(indexIn(keysOf<Choice>()));
    }

    [[noreturn]] void refuse() const;

private:
    void require(bool holds) const;

    QJsonValue m_value;
    QString m_path;
};

} // namespace plateau
