#pragma once

#include <cmath>

/// PLATEAU_VECTORISED marks a function whose loops are worth running on several numbers at once. Where glibc's
/// libmvec is there, such a function is compiled for three instruction sets, and the best is chosen when the
/// program starts. Elsewhere it is ordinary code. Results differ between them only in the last digits.
#if defined(PLATEAU_HAS_LIBMVEC) && !defined(__clang__)
extern "C" {
[[gnu::simd("notinbranch"), gnu::const]] double exp(double) noexcept;
[[gnu::simd("notinbranch"), gnu::const]] double expm1(double) noexcept;
[[gnu::simd("notinbranch"), gnu::const]] double log(double) noexcept;
[[gnu::simd("notinbranch"), gnu::const]] double log1p(double) noexcept;
[[gnu::simd("notinbranch"), gnu::const]] double erfc(double) noexcept;
}
#define PLATEAU_VECTORISED __attribute__((flatten, target_clones("avx512f", "avx2", "default")))
#else
#define PLATEAU_VECTORISED
#endif
