// Takes the manual's pictures or, with `--states FOLDER WIDTH HEIGHT`, every state of the window in every language.
#include "app/compare/resources.h"
#include "tests/screenshots/screenshots.h"

#include <QApplication>

#include <cstdio>

int main(int argc, char** argv)
{
    using namespace flipside;
    const QApplication application(argc, argv);
    const QStringList arguments = QApplication::arguments();
    try {
        const test::Shot shot;
        qputenv("XDG_STATE_HOME", (shot.folder / "state").toUtf8());
        if (arguments.size() == 1) {
            test::takeManualPictures(shot, SOURCE_DIR "/docs/images/");
            return 0;
        }
        if (arguments.size() != 5 || arguments[1] != "--states")
            throw Error(Text::verbatim("usage: ./dev screenshots [--states FOLDER WIDTH HEIGHT]"));
        for (const QString& language : languageCodes) {
            installTranslations(language);
            qputenv("XDG_STATE_HOME", (shot.folder / language).toUtf8());
            test::takeEveryState(shot, {arguments[3].toInt(), arguments[4].toInt()},
                                 arguments[2] + u'/' + language + u'-');
        }
    } catch (const std::exception& error) {
        std::fprintf(stderr, "%s\n", error.what());
        return 1;
    }
    return 0;
}
