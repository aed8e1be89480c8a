#include "app/compare/rules_file.h"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) // NOLINT(readability-identifier-naming)
{
    using namespace flipside;
    static const MetricRegistry registry;
    const QByteArray bytes(reinterpret_cast<const char*>(data), qsizetype(size));
    try {
        Settings settings{.ignoredRegions = {{1, 2, 3, 4}}, .file = parseRules(bytes, "rules.toml", registry)};
        for (const Rule& rule : settings.file.rules)
            settings.rules.push_back({rule.match});
        settings.rulesFor({.name = "ui/hud [a]"});
        editedRules(bytes, "rules.toml", settings, registry);
    } catch (const Error&) {
        // Refusing is right.
    }
    return 0;
}
