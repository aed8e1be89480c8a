#pragma once

#include <QString>

// What renderers mean by their layers' names. Each takes a name without its stereo view, in any letter case.
namespace flipside {

/// 0 for the likeliest name of a beauty pass, and rising to `notBeautyName`.
int beautyRank(const QString& name);
constexpr int notBeautyName = 8;

/// Whether the last dotted part has "beauty" or the like as a word among others, as `RGBA_key` has.
bool mentionsBeauty(const QString& name);

/// Depth, normals, positions, motion and the like, which some renderers store as R, G and B.
bool isDataName(const QString& name);

/// Such as `IndexOB`, `objectId`, `instance_id` and `segmentation`.
bool isIdName(const QString& name);

} // namespace flipside
