#include "app/compare/settings/settings_stack.h"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) // NOLINT(readability-identifier-naming)
{
    using namespace flipside;
    static const MetricRegistry registry;
    const QByteArray bytes(reinterpret_cast<const char*>(data), qsizetype(size));
    try {
        static const OptionTable table(registry);
        RulesFile file{.path = "rules.toml", .saved = parseRules(bytes, "rules.toml", table)};
        SettingsStack(registry, {.files = {{file.path, file.saved}}}).forPair({.name = "ui/hud", .layer = "a"});
        file.content.options = {{"ignore-region", {"1,2,3,4"}}};
        for (const Rule& rule : file.saved.rules)
            file.content.rules.push_back({rule.match});
        editedRules(bytes, file, table);
    } catch (const Error&) {
        // Refusing is right.
    }
    return 0;
}
