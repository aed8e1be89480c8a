#include "app/gui/window/dialogs.h"

#include "app/compare/resources.h"
#include "app/gui/widgets/controls.h"
#include "metrics/system/simd.h"

#include <QCheckBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>

namespace flipside::gui {
namespace {

QDialog* makeDialog(const QString& id, const QString& title, const QWidgetList& content,
                    QDialogButtonBox::StandardButtons choices, QWidget* parent)
{
    auto* dialog = new QDialog(parent);
    dialog->setObjectName(id);
    dialog->setWindowTitle(title);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    auto* buttons = new QDialogButtonBox(choices);
    QObject::connect(buttons, &QDialogButtonBox::accepted, dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    auto* layout = new QVBoxLayout(dialog);
    for (QWidget* widget : content)
        layout->addWidget(widget);
    layout->addWidget(buttons);
    return dialog;
}

} // namespace

QDialog* Dialogs::preferences(Preferences& preferences, QWidget* parent)
{
    QComboBox* language =
        makeCombo({"language", tr("Language")}, {tr("As the system"), "English", "Deutsch", "日本語"});
    language->setCurrentIndex(int(languageCodes.indexOf(preferences.language)) + 1);
    QDoubleSpinBox* cache = makeSpin({"cacheSize", tr("Memory for frames"),
                                      tr("Frames are kept up to this much, so that stepping and playing are instant.")},
                                     {64, 1 << 20, 256}, 0, " MB");
    cache->setValue(preferences.cacheMegabytes);
    QCheckBox* watch =
        makeSwitch({"watchFolders", tr("Score new and rewritten frames as they arrive")}, preferences.watchesFolders);
    QCheckBox* openGl =
        makeSwitch({"usesOpenGl", tr("Draw with OpenGL"), tr("Without a GPU, painting on the CPU can be quicker.")},
                   preferences.usesOpenGl);

    auto* fields = new QWidget;
    QFormLayout* form = makeForm();
    fields->setLayout(form);
    form->setVerticalSpacing(8);
    addRow(*form, language);
    form->addRow(makeLabel(tr("German and Japanese are model-translated."), "dim"));
    addRow(*form, cache);
    form->addRow(watch);
    form->addRow(openGl);
    QDialog* dialog =
        makeDialog("preferences", tr("Preferences"), {fields}, QDialogButtonBox::Ok | QDialogButtonBox::Cancel, parent);
    QObject::connect(dialog, &QDialog::accepted, dialog, [=, &preferences] {
        preferences.language = languageCodes.value(language->currentIndex() - 1);
        preferences.cacheMegabytes = int(cache->value());
        preferences.watchesFolders = watch->isChecked();
        preferences.usesOpenGl = openGl->isChecked();
    });
    return dialog;
}

QDialog* Dialogs::about(const MetricRegistry& registry, QWidget* parent)
{
    QWidgetList content{makeLabel("Flipside " FLIPSIDE_VERSION, "title"),
                        makeLabel(tr("MIT licence. CPU instructions in use: %1.").arg(simdTarget()), "dim", true)};
    for (const Metric* metric : registry.metrics()) {
        const MetricInfo& info = metric->info();
        content << makeLabel(info.name.translated(), "section") << makeLabel(info.description.translated(), "", true)
                << makeLabel(registry.pathOf(info.id), "dim", true);
    }
    for (const PluginFailure& failure : registry.failures())
        content << makeLabel(tr("Not loaded: %1").arg(failure.path), "error", true)
                << makeLabel(failure.reason.translated(), "", true);
    auto* page = new QWidget;
    auto* column = new QVBoxLayout(page);
    column->setSpacing(0);
    for (QWidget* line : std::as_const(content))
        column->addWidget(line);
    column->addStretch();
    QDialog* dialog = makeDialog("about", tr("About Flipside and its plugins"), {makeScrolling(page)},
                                 QDialogButtonBox::Close, parent);
    dialog->resize(600, 480);
    return dialog;
}

} // namespace flipside::gui
