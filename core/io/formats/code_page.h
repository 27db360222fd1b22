#pragma once

#include <QByteArray>

#include <string>

namespace plateau {

/// The encoding of bytes that are not valid UTF-8. uchardet proposes one; it stands unless another gives more words of
/// resources/vocabulary.json, or fewer characters that no one would write.
std::string likeliestCodePage(const QByteArray& bytes);

} // namespace plateau
