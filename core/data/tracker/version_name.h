#pragma once

#include "core/data/table/lexicon.h"

namespace plateau {

/// The name of a version, taken apart. 2.7, 2.7.0, v2.7, "Release 2.7" and 2.7-rc1 all name one release.
class VersionName {
public:
    VersionName(std::string_view name, const Lexicon& lexicon);

    /// It is the same for all the names of one release, and for no other.
    const std::string& key() const { return m_key; }
    /// The words before the number, such as a product's name. Only versions of one family can be ordered.
    const std::string& family() const { return m_family; }
    /// Whether it has a number, and is no sprint.
    bool canBeOrdered() const { return m_canBeOrdered; }
    /// False also where the two cannot be ordered.
    bool isLaterThan(const VersionName& other) const;
    /// The name as it was written, without a suffix such as "-rc1".
    const std::string& releaseName() const { return m_releaseName; }
    bool isPrerelease() const { return m_isPrerelease; }

private:
    std::string m_key;
    std::string m_family;
    std::vector<double> m_numbers;
    std::string m_releaseName;
    bool m_canBeOrdered = false;
    bool m_isPrerelease = false;
};

/// Compares by version numbers, so 2.9 comes before 2.10 and 3.0-beta before 3.0. It orders any two names.
bool isEarlierVersion(std::string_view a, std::string_view b);

} // namespace plateau
