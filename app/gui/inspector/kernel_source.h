#pragma once

#include "app/gui/inspector/kernel_choice.h"
#include "app/gui/inspector/kernel_model.h"
#include "app/gui/session/session.h"

#include <QWidget>

class QComboBox;
class QDoubleSpinBox;
class QFormLayout;
class QTabWidget;

namespace flipside::gui {

/// The ways to get a kernel into the model: a preset, a formula, the grid, a file or the clipboard.
class KernelSource : public QWidget {
    Q_OBJECT

public:
    KernelSource(KernelModel& model, const Session& session);

    void load(const QString& path);
    /// Starts with a kernel that remember() gave.
    void restore(const KernelChoice& choice, const QString& weightsPath);
    /// Writes the weights there, unless they are a preset's. Unset while there is no kernel yet. Throws Error.
    std::optional<KernelChoice> remember(const QString& weightsPath);

Q_SIGNALS:
    void failed(const QString& message);

protected:
    bool event(QEvent* event) override;

private:
    QWidget* presetPage();
    QWidget* formulaPage();
    QWidget* gridPage();
    QWidget* buttons();
    void fitPage();
    void choosePreset();
    void applyPreset();
    void showControls();
    void save();
    void replaceWith(const std::function<Kernel()>& make, const QString& origin, const QString& gesture = {});
    void showOrigin();

    KernelModel& model_;
    const Session& session_;
    std::vector<KernelPreset> presets_;
    QMap<QKeySequence, QAction*> keys_;
    QTabWidget* tabs_ = nullptr;
    QFormLayout* presetForm_ = nullptr;
    QComboBox* preset_ = nullptr;
    QDoubleSpinBox* size_ = nullptr;
    QDoubleSpinBox* amount_ = nullptr;
    QDoubleSpinBox* angle_ = nullptr;
    int presetIndex_ = -1;
    std::shared_ptr<const Kernel> fromPreset_; ///< While the model holds this, it follows the plugin's parameters.
    std::weak_ptr<const Kernel> remembered_;   ///< What the file of weights holds.
    Task task_;
};

} // namespace flipside::gui
