#pragma once

#include "app/report/job.h"
#include "tests/support/exr_files.h"

namespace flipside::test {

/// Runs pairs of files under a limit, each test in a folder of its own.
class GateFixture {
protected:
    static constexpr QSize size{48, 32};
    static constexpr QRect spot{8, 8, 20, 16};

    static Settings gated(bool allLayers = false)
    {
        return {.metrics = {"flip", "mse"},
                .thresholds = {{"flip", "mean", Threshold::Side::Above, 0.01}},
                .allLayers = allLayers};
    }
    static Plane plane(float value, float inSpot)
    {
        return painted(Image(size, {value, value, value}), spot, {inSpot, inSpot, inSpot})[0].clone();
    }

    Run runFiles(const QString& reference, const QString& test, const Settings& settings)
    {
        return runJob(engine_, {.inputs = {reference, {test}}, .settings = {plugins(), {settings}}});
    }
    Run run(const ExrPartSpec& reference, const ExrPartSpec& test, const Settings& settings)
    {
        return runFiles(saveExr(*folder_, "r.exr", {reference}), saveExr(*folder_, "t.exr", {test}), settings);
    }
    ExrPartSpec beauty() const { return ExrPartSpec().add("", image_); }

    /// "layer:outcome" for each pair.
    static QString outcomes(const Run& run)
    {
        QStringList parts;
        for (const PairResult& result : run.pairs)
            parts << result.layer + u':' + outcomeNames[int(result.outcome)];
        return parts.join(u' ');
    }

    std::unique_ptr<Folder> folder_; ///< For the test's init() to make.
    Engine engine_{plugins()};
    const Image image_ = scene(size, 1);
    const Image changed_ = painted(image_, spot, {3, 0, 3});
};

} // namespace flipside::test
