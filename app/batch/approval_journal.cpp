// An approval is a numbered folder in the user's state folder. Its journal and its copies are whole before any
// reference changes, so an approval that was cut short can be undone too.
#include "app/batch/approval.h"
#include "app/batch/results_json.h"
#include "app/compare/resources.h"
#include "app/io/file_errors.h"
#include "app/io/write/folder_lock.h"
#include "app/io/write/outputs.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>

#include <cerrno>

namespace flipside {
namespace {

constexpr int journalVersion = 1;
constexpr int approvalsKept = 20;

QString hexDigestOf(const QString& path)
{
    return QString::fromLatin1(digestOfFile(path).toHex());
}

/// Throws Error unless the content has this digest.
void copyChecked(const QString& from, const QString& to, const QString& digest)
{
    const QByteArray content = readFile(from, std::numeric_limits<qint64>::max());
    if (digestOf(asBytes(content)).toHex() != digest)
        throw cannotRead(from, Text("Approving", "it has changed in the meantime"));
    Outputs().write(to, content);
}

void removeFile(const QString& path)
{
    if (QFileInfo::exists(path) && !QFile::remove(path))
        throwWriteError(path, errno);
}

QStringList approvalsIn(const QString& store)
{
    return QDir(store).entryList({"[0-9]*"}, QDir::Dirs, QDir::Name);
}

/// The number alone is not enough, since it is used again after an undo.
QString identityOf(const QString& folder)
{
    return folder + u' ' + hexDigestOf(folder + "/journal.json");
}

/// Makes a step's failure its refusal.
void attempt(ApprovalStep& step, const std::function<void()>& action)
{
    try {
        action();
    } catch (const Error& error) {
        step.action = ApprovalStep::Action::Refuse;
        step.reason = error.text();
    }
}

} // namespace

QString approve(const QString& reference, std::vector<ApprovalStep>& steps)
{
    if (std::ranges::none_of(steps, &ApprovalStep::isChange))
        return {};
    const QString store = statePathFor("approvals", reference);
    const FolderLock lock(store);
    const QStringList earlier = approvalsIn(store);
    const QString folder = store + QString::asprintf("/%08d", earlier.value(earlier.size() - 1).toInt() + 1);
    QJsonArray changes;
    const auto keep = [&](const QString& path, const QString& after) {
        const QString before = hexDigestOf(path);
        if (QFileInfo::exists(path))
            copyChecked(path, folder + u'/' + before, before);
        changes << QJsonObject{{"path", QFileInfo(path).absoluteFilePath()}, {"before", before}, {"after", after}};
    };
    for (ApprovalStep& step : steps) {
        if (step.isChange())
            attempt(step, [&] {
                keep(step.reference, step.digest);
                if (!step.superseded.isEmpty())
                    keep(step.superseded, {});
            });
    }
    Outputs().write(folder + "/journal.json", jsonText({{"flipside_approval", journalVersion}, {"changes", changes}}));

    for (ApprovalStep& step : steps) {
        if (step.isChange())
            attempt(step, [&] {
                if (!step.test.isEmpty())
                    copyChecked(step.test, step.reference, step.digest);
                removeFile(step.test.isEmpty() ? step.reference : step.superseded);
            });
    }
    if (std::ranges::none_of(steps, &ApprovalStep::isChange)) {
        QDir(folder).removeRecursively();
        return {};
    }
    if (earlier.size() >= approvalsKept)
        QDir(store + u'/' + earlier.front()).removeRecursively();
    return identityOf(folder);
}

std::vector<ApprovalStep> undoApproval(const QString& reference, bool isDryRun, const QString& expected)
{
    const QString store = statePathFor("approvals", reference);
    const FolderLock lock(store);
    QStringList approvals = approvalsIn(store);
    approvals.removeIf([&](const QString& name) { return !QFile::exists(store + u'/' + name + "/journal.json"); });
    if (approvals.isEmpty())
        throw Error(Text("Approving", "There is no approval into %1 to undo.").arg(reference));
    const QString folder = store + u'/' + approvals.back();
    if (!expected.isEmpty() && expected != identityOf(folder))
        throw Error(
            Text("Approving", "That is no longer the last approval into %1, so it was not undone.").arg(reference));
    const QJsonObject journal = QJsonDocument::fromJson(readFile(folder + "/journal.json")).object();
    if (journal["flipside_approval"] != journalVersion)
        throw cannotRead(folder + "/journal.json",
                         Text("Approving", "it is damaged, or from a later version of Flipside"));

    using Action = ApprovalStep::Action;
    std::vector<ApprovalStep> steps;
    for (const QJsonValue change : journal["changes"].toArray()) {
        const QString path = change["path"].toString();
        const QString before = change["before"].toString();
        const QString now = hexDigestOf(path);
        if (now == before)
            continue;
        ApprovalStep& step = steps.emplace_back(ApprovalStep{before.isEmpty() ? Action::Delete
                                                             : now.isEmpty()  ? Action::Add
                                                                              : Action::Replace,
                                                             path});
        attempt(step, [&] {
            if (!now.isEmpty() && now != change["after"].toString())
                throw Error(Text("Approving", "It has changed since it was approved. Move it away, and undo again."));
            if (!isDryRun && before.isEmpty())
                removeFile(path);
            else if (!isDryRun)
                copyChecked(folder + u'/' + before, path, before);
        });
    }
    if (!isDryRun && std::ranges::all_of(steps, &ApprovalStep::isChange))
        QDir(folder).removeRecursively();
    return steps;
}

} // namespace flipside
