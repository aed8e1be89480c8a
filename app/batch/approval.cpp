#include "app/batch/approval.h"

#include "app/batch/pruning.h"
#include "app/batch/verdict.h"
#include "app/compare/pairing/folder_scan.h"
#include "app/compare/pairing/layer_pairing.h"
#include "app/compare/pairing/natural_order.h"
#include "app/compare/pairing/patterns.h"
#include "app/compare/settings/globs.h"
#include "app/io/formats/formats.h"

#include <QDir>

namespace flipside {
namespace {

using Action = ApprovalStep::Action;

bool fitsAny(const std::vector<NameGlob>& globs, const std::vector<Pair>& layers)
{
    return !globs.empty() && std::ranges::any_of(layers, [&](const Pair& pair) {
        return std::ranges::any_of(globs,
                                   [names = pair.spellings()](const NameGlob& glob) { return glob.fitsAny(names); });
    });
}

ApprovalStep decided(ApprovalStep step, Action action, const Text& reason)
{
    std::tie(step.action, step.reason) = std::tie(action, reason);
    return step;
}

class Planner {
public:
    Planner(Engine& engine, const Inputs& inputs, const SettingsStack& settings, const ApprovalOrder& order,
            const Execution& execution)
        : engine_(engine), inputs_(inputs), settings_(settings), order_(order), execution_(execution)
    {
    }

    std::vector<ApprovalStep> plan()
    {
        PairingOptions options = settings_.pairing();
        options.allowsNoReference = true;
        const Pairing pairing = pairInputs(inputs_, options, {}, execution_.quiet());
        for (const QString& glob : order_.only + order_.except) {
            if (!fitsAny({NameGlob(glob)}, pairing.pairs) && !fitsAny({NameGlob(glob)}, pairing.changedUnread) &&
                !fitsAny({NameGlob(glob)}, pairing.equalUnread))
                throw Error(Text("Approving", "No pair's name matches '%1'.").arg(glob));
        }
        if (settings_.general().lockExposures) {
            const auto locked = engine_.lockedParameters(pairing.pairs, settings_.general(), execution_.quiet());
            settings_ = settings_.edited([&](SettingsLayers& layers) { layers.locked = locked; });
        }
        if (order_.prune)
            pruneGuard_.emplace(engine_, inputs_, pairing, execution_.quiet());
        // The layers of a file go together.
        std::map<int, std::vector<Pair>> byFile;
        for (const Pair& pair : pairing.pairs)
            byFile[pair.fileFrame].push_back(pair);
        std::vector<std::vector<Pair>> files;
        for (const auto& [frame, layers] : byFile) {
            if (only_.empty() || fitsAny(only_, layers))
                files.push_back(layers);
        }
        std::vector<std::optional<ApprovalStep>> found(files.size());
        forEachPair(int(files.size()), execution_, [&](int i) { found[i] = stepFor(files[i]); });
        QStringList skipped = order_.only.isEmpty() ? pairing.skipped : QStringList();
        for (const Pair& pair : pairing.changedUnread) {
            if ((only_.empty() || fitsAny(only_, {pair})) && !fitsAny(except_, {pair}) && needsApproval(pair)) {
                found.push_back(copying(
                    {Action::Refuse, pair.reference, pair.test, QString::fromLatin1(digestOfFile(pair.test).toHex())}));
                skipped.removeAll(pair.reference);
                skipped.removeAll(pair.test);
            }
        }
        std::vector<ApprovalStep> steps;
        QHash<QString, int> uses;
        QSet<QString> linked;
        for (const Pair& pair : pairing.pairs) {
            if (const QFileInfo info(pair.reference); info.isSymLink())
                linked << info.canonicalFilePath();
        }
        for (const auto& step : found) {
            if (step && step->isChange())
                ++uses[step->reference];
            if (step)
                steps.push_back(*step);
        }
        for (ApprovalStep& step : steps) {
            const auto isShared = [&](const QString& path) {
                return linked.contains(QFileInfo(path).canonicalFilePath());
            };
            if (step.isChange() && (isShared(step.reference) || isShared(step.superseded)))
                step = {Action::Refuse,
                        step.reference,
                        step.test,
                        {},
                        {},
                        Text("Approving", "%1 is shared through a link, so other tests could change with it. Replace "
                                          "the link with a copy.")
                            .arg(step.reference)};
            if (step.isChange() && uses[step.reference] > 1)
                step = {Action::Refuse,
                        step.reference,
                        step.test,
                        {},
                        {},
                        Text("Approving", "Several tests would become %1.").arg(step.reference)};
        }
        for (const QString& path : std::as_const(skipped))
            steps.push_back({.action = Action::Keep,
                             .reference = path,
                             .reason = Text("Approving", "It takes no part in the comparison.")});
        return steps;
    }

private:
    std::optional<ApprovalStep> stepFor(const std::vector<Pair>& layers) const
    {
        ApprovalStep step{Action::Refuse};
        for (const Pair& pair : layers) {
            step.reference = pair.reference.isEmpty() ? step.reference : pair.reference;
            step.test = pair.test.isEmpty() ? step.test : pair.test;
        }
        if (layers[0].isAmbiguous || QFileInfo(step.reference).isDir() || QFileInfo(step.test).isDir())
            return decided(step, Action::Refuse, layers[0].problem);
        const bool takesName = order_.renames && isRenamed(inputs_, step.reference, step.test);
        if (fitsAny(except_, layers))
            return takesName ? renaming(step)
                             : decided(step, Action::Keep, Text("Approving", "It was left out, as asked."));
        if (step.test.isEmpty() && !pruneGuard_)
            return decided(step, Action::Keep, Text("Approving", "It has no test; --prune deletes it."));
        if (step.test.isEmpty() && !pruneGuard_->objection().isEmpty())
            return decided(step, Action::Refuse, pruneGuard_->objection());
        if (step.test.isEmpty()) {
            const Text reason = pruneGuard_->reasonToKeep(step.reference);
            return decided(step, reason.isEmpty() ? Action::Delete : Action::Keep, reason);
        }

        const std::vector<SharedImage> held =
            engine_.preload(layers, settings_.forPair(layers.front()), execution_.quiet());
        bool isWanted = false;
        for (const Pair& pair : layers) {
            const Comparison comparison =
                engine_.compare(pair, settings_.forPair(pair), {.readUnpaired = true}, execution_.quiet());
            if (const Text objection = objectionTo(comparison); !objection.isEmpty())
                return decided(step, Action::Refuse, objection);
            if (!pair.test.isEmpty())
                step.digest = comparison.result.digests.value(1);
            isWanted |= needsApproval(comparison.result);
        }
        if (!isWanted || haveSameContent(step.reference, step.test))
            return takesName ? std::optional(renaming(step)) : std::nullopt;
        return copying(step);
    }

    /// Finds where a test that is to be approved goes.
    ApprovalStep copying(ApprovalStep step) const
    {
        const bool hasOtherName = isRenamed(inputs_, step.reference, step.test);
        const QString target =
            step.reference.isEmpty() || hasOtherName
                ? placeOfNew(step.test)
                : withoutExtension(step.reference) + step.test.sliced(withoutExtension(step.test).size());
        if (hasOtherName && !order_.prune && !order_.renames)
            step.reference.clear();
        if (target.isEmpty())
            return decided(step, Action::Refuse,
                           Text("Approving", "It is new, and needs a reference folder to go into."));
        if (target != step.reference && QFileInfo::exists(target))
            return decided(step, Action::Refuse, whyTaken(target));
        if (target != step.reference)
            step.superseded = std::exchange(step.reference, target);
        return decided(
            step, QFileInfo::exists(target) || QFileInfo::exists(step.superseded) ? Action::Replace : Action::Add, {});
    }

    static Text whyTaken(const QString& path)
    {
        return Text("Approving", "%1 is there already, and belongs to another pair.").arg(path);
    }

    /// The reference keeps its pixels, so that a sequence has one name though only some of its frames changed.
    ApprovalStep renaming(const ApprovalStep& pair) const
    {
        const QString& old = pair.reference;
        const QString target = withoutExtension(placeOfNew(pair.test)) + old.sliced(withoutExtension(old).size());
        if (QFileInfo::exists(target))
            return {.action = Action::Refuse, .reference = old, .test = pair.test, .reason = whyTaken(target)};
        return {Action::Rename, target, old, QString::fromLatin1(digestOfFile(old).toHex()), old};
    }

    Text objectionTo(const Comparison& comparison) const
    {
        const PairResult& result = comparison.result;
        const auto& [reference, test] = comparison.decoded;
        if (result.pair.test.isEmpty())
            return {};
        try {
            if (!test)
                engine_.images().get(result.pair.test, settings_.forResult(result).readOptions(result.pair, 1),
                                     execution_.quiet());
        } catch (const Error& error) {
            return error.text();
        }
        // Two images of one size that were not compared met some other trouble, which approving would hide.
        if (!test || (reference && !result.isCompared() && reference->rgb.size() == test->rgb.size()))
            return result.message;
        if (const auto pixel =
                result.isCompared() ? result.newNonFinite : test->nonFinite.firstNotIn({}, test->rgb.width()))
            return Text("Approving", "It has new NaN or infinite pixels, the first at x %1, y %2.")
                .arg(pixel->x())
                .arg(pixel->y());
        return {};
    }

    bool needsApproval(const PairResult& result) const
    {
        if (order_.evenIfPassing || !result.isCompared() || !result.passed())
            return true;
        return !settings_.hasLimit(result) && (!result.isIdentical || !result.uncheckedLayers.isEmpty());
    }

    /// For a changed file of a kind that is not read.
    bool needsApproval(const Pair& pair) const
    {
        // One of an unknown kind may be no picture at all, so it is copied only if it fails.
        const bool isUnjudgedPicture = settings_.allThresholds().empty() && roleOf(pair.test) != FileRole::None;
        return order_.evenIfPassing || isUnjudgedPicture || outcomeOfUnread(settings_, pair) != Outcome::Pass;
    }

    QString placeOfNew(const QString& test) const
    {
        const QFileInfo reference(inputs_.reference);
        if (!reference.isDir() && (reference.exists() || expandPattern(inputs_.reference)))
            return {};
        const QString& given = inputs_.tests.front();
        const std::optional<PatternFiles> pattern = expandPattern(given);
        const QDir folder(pattern ? pattern->folder : QFileInfo(given).isDir() ? given : QFileInfo(given).path());
        return QDir(inputs_.reference).filePath(folder.relativeFilePath(QFileInfo(test).absoluteFilePath()));
    }

    Engine& engine_;
    const Inputs& inputs_;
    SettingsStack settings_;
    const ApprovalOrder& order_;
    const Execution& execution_;
    const std::vector<NameGlob> only_{order_.only.begin(), order_.only.end()};
    const std::vector<NameGlob> except_{order_.except.begin(), order_.except.end()};
    std::optional<PruneGuard> pruneGuard_;
};

} // namespace

bool isRenamed(const Inputs& inputs, const QString& reference, const QString& test)
{
    const auto stemOf = [](const QString& path) {
        return withoutCaseAndPadding(withoutExtension(path).section(u'/', -1));
    };
    return !reference.isEmpty() && !test.isEmpty() && stemOf(reference) != stemOf(test) &&
           QFileInfo(inputs.reference).isDir() && QFileInfo(inputs.tests.front()).isDir();
}

std::vector<ApprovalStep> planApproval(Engine& engine, const Inputs& inputs, const SettingsStack& settings,
                                       const ApprovalOrder& order, const Execution& execution)
{
    return Planner(engine, inputs, settings, order, execution).plan();
}

} // namespace flipside
