#include "app/compare/resources.h"
#include "metrics/api/plural.h"
#include "tests/support/fixtures.h"

using namespace flipside;

class TextTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aPluralTakesItsFormFromItsCount()
    {
        const Plural files("Test", "%n file in %1|%n files in %1");
        QCOMPARE(files.of(1).arg("a|b %n").english(), "1 file in a|b %n");
        QCOMPARE(files.of(0).arg("a").translated(), "0 files in a");
        QCOMPARE(Text::unpack(files.of(7).arg("a").pack()).english(), "7 files in a");
        QCOMPARE(Text::verbatim("%n|%1").arg(2).translated(), "%n|2");
    }

    void aTranslationHasItsOwnForms()
    {
        const Plural warned("Report", "%n pair has a warning.|%n pairs have warnings.");
        installTranslations("de");
        QCOMPARE(warned.of(1).translated(), "1 Paar hat eine Warnung.");
        QCOMPARE(warned.of(3).translated(), "3 Paare haben Warnungen.");
        QCOMPARE(warned.of(3).english(), "3 pairs have warnings.");
        installTranslations("ja");
        QCOMPARE(warned.of(1).translated(), warned.of(3).translated().replace(u'3', u'1'));
    }
};

QTEST_GUILESS_MAIN(TextTest)
#include "text_test.moc"
