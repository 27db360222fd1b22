#pragma once

#include "core/io/keys.h"

#include <QJsonValue>

namespace plateau {

/// A JSON value that knows where it stands, and throws a Refusal naming that place if it is not as expected.
class JsonReader {
public:
    /// A file that the program wrote can only be damaged; one that a person wrote deserves to hear what was expected.
    enum class Author { Program, Person };

    explicit JsonReader(QJsonValue value, QString path = {}, Author author = Author::Program);

    /// In a person's file, whatever lies under an absent object is absent too.
    JsonReader operator[](const QString& key) const;
    JsonReader writtenByAPerson() const { return JsonReader(m_value, m_path, Author::Person); }
    /// Null or missing.
    bool isAbsent() const { return m_value.isNull() || m_value.isUndefined(); }
    bool isList() const { return m_value.isArray(); }
    /// Refuses any other key, and suggests the nearest of these.
    void allowOnly(const QStringList& known) const;
    std::vector<JsonReader> list() const;
    QStringList keys() const;
    std::string text() const;
    /// Empty if it is absent.
    std::string textIfAny() const { return isAbsent() ? std::string() : text(); }
    std::vector<JsonReader> listIfAny() const { return isAbsent() ? std::vector<JsonReader>() : list(); }
    std::vector<std::string> texts() const;
    Timestamp timestamp() const;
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
    /// `expectation` completes "It must be …".
    [[noreturn]] void refuse(const Text& expectation) const;

private:
    std::string place() const;

    QJsonValue m_value;
    QString m_path;
    Author m_author;
};

} // namespace plateau
