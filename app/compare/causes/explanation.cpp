#include "app/compare/causes/explanation.h"

#include "app/compare/causes/kind.h"

namespace flipside {
namespace {

Text oneAfterAnother(const Text& first, const Text& second)
{
    return first.isEmpty() ? second : second.isEmpty() ? first : Text("Causes", "%1 %2").arg(first).arg(second);
}

} // namespace

Text Cause::phrase() const
{
    const auto& kinds = causes::allKinds();
    const auto known = std::ranges::find(kinds, kind, [](const auto& one) { return one->info().name; });
    return known != kinds.end() ? (*known)->describe(fields)
                                : Text("Causes", "changed by a cause of the kind '%1'").arg(kind);
}

Text Cause::text() const
{
    return isNoise() ? Text("Causes", "The rest is noise.") : Text("Causes", "The test is %1.").arg(phrase());
}

Text Explanation::headline() const
{
    if (!causes.empty() && !canBeUndone())
        return Text("Causes", "The test differs by nothing but noise.");
    Text words;
    for (const Cause& cause : causes) {
        if (!cause.isNoise())
            words = oneAfterAnother(words, words.isEmpty() ? cause.text()
                                                           : Text("Causes", "It is also %1.").arg(cause.phrase()));
    }
    return words;
}

Text Explanation::text() const
{
    Text words = headline();
    if (canBeUndone())
        words = oneAfterAnother(words, rest == Rest::Rounding ? Text("Causes", "That leaves only rounding.")
                                       : rest == Rest::Noise
                                           ? Text("Causes", "That leaves only noise.")
                                           : Text("Causes", "That explains most of the difference, but not all."));
    if (leavesMatte && !causes.empty())
        words = oneAfterAnother(words, Text("Causes", "The matte differs too."));
    for (const Cause& cause : causes) {
        if (cause.fields.contains("option"))
            words =
                oneAfterAnother(words, Text("Causes", "To undo it, use %1.").arg(cause.fields["option"].toString()));
    }
    return words;
}

} // namespace flipside
