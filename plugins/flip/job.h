#pragma once

#include "metrics/image/tone_mapper.h"
#include "plugins/flip/model.h"

#include <cmath>

namespace flipside::flip {

/// Everything that a back end needs to make the maps of one pair.
struct Job {
    const Image& reference;
    const Image& test;
    const Filters& filters;
    ToneMapper toneMapper;
    ExposureRange exposures; ///< None for LDR.
    bool details;

    bool isHdr() const { return exposures.count > 0; }
    int passCount() const { return std::max(1, exposures.count); }
    float gain(int pass) const { return float(std::exp2(exposures.step(pass))); }
    float exposureValue(int pass) const { return pass == 0 ? 0 : float(pass) / float(exposures.count - 1); }
};

/// The maps that a job does not ask for stay empty. The details are those of the exposure with the greatest error.
struct Maps {
    explicit Maps(const Job& job) : error(job.reference.size())
    {
        if (job.isHdr())
            exposure = Plane(error.size());
        if (job.details) {
            for (Plane* plane : {&color, &edge, &point})
                *plane = Plane(error.size());
        }
    }

    Plane error;
    Plane exposure;
    Plane color;
    Plane edge;
    Plane point;
};

void computeOnCpu(const Job& job, Maps& maps, const Execution& execution);
void computeOnGl(const Job& job, Maps& maps, gl::Device& device, const Execution& execution);

} // namespace flipside::flip
