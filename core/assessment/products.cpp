#include "core/assessment/products.h"

#include "core/data/base/parallel.h"

namespace plateau {

std::vector<ProductStatus> statusOfProducts(const std::vector<Document>& documents, const FitOptions& options,
                                            Day today, const Progress& progress)
{
    std::vector<ProductStatus> products;
    for (const Document& document : documents) {
        const double share = 1.0 / static_cast<double>(documents.size());
        const Progress own = partOf(progress, share * products.size(), share * (products.size() + 1));
        ProductStatus& product = products.emplace_back(ProductStatus{document.dataset.name});
        if ((!document.reading.series && !document.reading.bugs) || own(0) == Proceed::Stop)
            continue;
        product.assessment = assess(document, {.depth = Depth::Forecast, .options = options, .today = today}, own);
        const Readiness* readiness = &*product.assessment->readiness;
        product.isDated = readiness->today->asOf.has_value();
        if (momentOf(document.reading))
            product.now = snapshotOf(document, product.assessment->judged, readiness);
        product.since = SinceLastTime::of(document, product.assessment->judged, readiness);
    }
    return products;
}

} // namespace plateau
