#pragma once

#include "metrics/api/parameters.h"

#include <QObject>

class QCheckBox;
class QComboBox;
class QDoubleSpinBox;
class QFormLayout;
class QSlider;

namespace flipside::gui {

/// The controls for one parameter, built from its declaration. Their object names start with `id`.
class ParameterEditor : public QObject {
    Q_OBJECT

public:
    ParameterEditor(const ParameterInfo& info, const QString& id, QFormLayout& form, QWidget& parent);

    /// `given` is the user's value, or null. `used` is what the metric last made of it.
    void show(const QVariant& given, const QVariant& used);

Q_SIGNALS:
    /// Null is automatic.
    void edited(const QVariant& value);

private:
    void addChoices(const QString& id, QFormLayout& form);
    void addNumber(const QString& id, QFormLayout& form);
    void addParts(const QString& id, QFormLayout& form);
    QVariantList parts() const;
    void choose(int index);

    const ParameterInfo& info_;
    QWidget& parent_;
    QComboBox* choices_ = nullptr;
    QCheckBox* automatic_ = nullptr;
    QSlider* slider_ = nullptr;
    std::vector<QDoubleSpinBox*> spins_;
};

} // namespace flipside::gui
