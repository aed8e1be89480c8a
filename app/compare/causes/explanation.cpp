#include "app/compare/causes/explanation.h"

#include "app/compare/causes/kind.h"

namespace flipside {
namespace {

/// Null for one that a later release wrote into its results.
const causes::Kind* kindNamed(const QString& name)
{
    const causes::Kinds& kinds = causes::allKinds();
    const auto found = std::ranges::find(kinds, name, [](const auto& kind) { return kind->info().name; });
    return found == kinds.end() ? nullptr : found->get();
}

Text oneAfterAnother(const Text& first, const Text& second)
{
    return first.isEmpty() ? second : second.isEmpty() ? first : Text("Causes", "%1 %2").arg(first).arg(second);
}

} // namespace

std::vector<double> Cause::numbers() const
{
    std::vector<double> all;
    for (const auto& [key, field] : fields.asKeyValueRange()) {
        for (const QVariant& value : field.typeId() == QMetaType::QVariantList ? field.toList() : QVariantList{field}) {
            if (value.typeId() != QMetaType::QString && value.typeId() != QMetaType::Bool && key != "overlap")
                all.push_back(value.toDouble());
        }
    }
    return all;
}

double Cause::size() const
{
    const causes::Kind* known = kindNamed(kind);
    double most = 0;
    for (const double number : numbers())
        most = std::max(most, std::abs(number - (known ? known->info().neutral : 0)));
    return most;
}

Text Cause::phrase() const
{
    const causes::Kind* known = kindNamed(kind);
    return known ? known->describe(fields) : Text("Causes", "changed by a cause of the kind '%1'").arg(kind);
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

Text Explanation::whyNoCause() const
{
    return rest != Rest::Rounding ? Text("Causes", "No simple cause explains the difference.")
           : leavesMatte          ? Text("Causes", "The matte differs, and the colours by no more than rounding.")
                                  : Text("Causes", "The colours differ by no more than rounding.");
}

Text Explanation::textWithoutOption() const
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
        if (const double overlap = cause.fields.value("overlap", 1).toDouble(); overlap < 0.95)
            words = oneAfterAnother(
                words, Text("Causes", "Only the %1% that overlap could be checked.").arg(std::floor(100 * overlap)));
    }
    return words;
}

QString Explanation::option() const
{
    const auto found = std::ranges::find_if(causes, [](const Cause& cause) { return cause.fields.contains("option"); });
    return found == causes.end() ? QString() : found->fields["option"].toString();
}

Text Explanation::text() const
{
    return oneAfterAnother(
        textWithoutOption(),
        option().isEmpty() ? Text() : Text("Causes", "If the file is meant so, read it with %1.").arg(option()));
}

} // namespace flipside
