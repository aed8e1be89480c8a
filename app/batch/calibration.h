#pragma once

#include "app/batch/learned_limits.h"
#include "app/compare/engine.h"

#include <QJsonObject>

// Learning each test's limits from reruns of an unchanged renderer.
namespace flipside {

struct CalibratedTest {
    QString name{};
    Rule rule{}; ///< It has no options if nothing could be learned, or if the user's own limits leave nothing to add.
    bool isExact = false;
    double evenChange = 0; ///< As in LearnedLimits.
    int runs = 0;          ///< That it was learned from. 0 if there were too few.
    std::vector<Warning> findings{};
};

struct Calibration {
    QString rulesPath{};
    QByteArray rulesText{}; ///< All of that file, with the new limits.
    int suiteSize = 0;      ///< The tests that the margins allow for.
    std::vector<CalibratedTest> tests{};

    bool isComplete() const { return std::ranges::count(tests, 0, &CalibratedTest::runs) == 0; }
    void write() const;
    QJsonObject toJson() const;
};

/// Throws Error for too few runs, or for one that is given twice.
void checkRuns(const Inputs& inputs);

/// Each of `inputs.tests` is one run. `settings` have these inputs' rules. Nothing is written. Throws Error.
Calibration calibrate(Engine& engine, const Inputs& inputs, const SettingsStack& settings, const Execution& execution);

} // namespace flipside
