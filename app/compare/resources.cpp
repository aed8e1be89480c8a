#include "app/compare/resources.h"

#include "app/io/file_stamp.h"
#include "metrics/system/platform.h"

#include <QCoreApplication>
#include <QDir>
#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

#include <filesystem>

namespace flipside {
namespace {

QString dataPath(const QString& relative)
{
    const QString installed = platform::programFolder() + "/" FLIPSIDE_DATA_FROM_PROGRAMS;
    const QString inBuildTree = platform::programFolder() + "/../share/flipside";
    return QDir::cleanPath((QFileInfo(installed).isDir() ? installed : inBuildTree) + u'/' + relative);
}

QString systemLanguage()
{
    for (const QString& language : QLocale::system().uiLanguages()) {
        if (languageCodes.contains(language.section(u'-', 0, 0)))
            return language.section(u'-', 0, 0);
    }
    return languageCodes.front();
}

void load(const QString& file, const QString& folder)
{
    auto* translator = new QTranslator(qApp);
    if (translator->load(file, folder))
        QCoreApplication::installTranslator(translator);
}

} // namespace

Inputs sampleInputs()
{
    return {dataPath("samples/reference"), {dataPath("samples/test")}};
}

QString installTranslations(const QString& code)
{
    qDeleteAll(qApp->findChildren<QTranslator*>(Qt::FindDirectChildrenOnly));
    QString language = languageCodes.contains(code) ? code : systemLanguage();
    if (language == languageCodes.front())
        return language;
    load("qtbase_" + language, QLibraryInfo::path(QLibraryInfo::TranslationsPath));
    // A third party's plugin brings a catalogue of its own.
    const QDir folder(dataPath("translations"));
    for (const QString& file : folder.entryList({"*_" + language + ".qm"}))
        load(file, folder.path());
    return language;
}

void useBundledFiles()
{
    const QString settings = dataPath("fonts/fonts.conf");
    if (!QFile::exists(settings))
        return;
    if (!qEnvironmentVariableIsSet("FONTCONFIG_FILE"))
        qputenv("FONTCONFIG_FILE", QFile::encodeName(settings));
    qunsetenv("QT_PLUGIN_PATH");
    qunsetenv("QT_QPA_PLATFORM_PLUGIN_PATH");
}

QStringList bundledFonts()
{
    QStringList paths;
    for (const QFileInfo& font : QDir(dataPath("fonts")).entryInfoList({"*.ttf"}))
        paths << font.filePath();
    return paths;
}

QString statePathFor(const QString& kind, const QString& reference)
{
    const QString home = qEnvironmentVariable("XDG_STATE_HOME");
    std::error_code error;
    const auto whole = std::filesystem::weakly_canonical(
        QFile::encodeName(QDir::cleanPath(QFileInfo(reference).absoluteFilePath())).toStdString(), error);
    return (QDir::isAbsolutePath(home) ? home : QDir::homePath() + "/.local/state") + "/flipside/" + kind + u'/' +
           digestOf(asBytes(QByteArray::fromStdString(whole.string()))).toHex().first(20);
}

} // namespace flipside
