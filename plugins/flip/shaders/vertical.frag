// The vertical colour and feature passes of both images, the error, and its maximum over the exposures so far.
// A fragment makes two pixels, one above the other, which share all but two of their fetches.

uniform sampler2D color0, feature0, color1, feature1, soFar, upperSoFar, lowerSoFar;
uniform float opponentToRgb[9], rgbToXyz[9];
uniform float largestDistance;
uniform float exposure;

layout(location = 0) out vec4 result; // the upper pixel's error and its exposure, then the lower's
#if DETAILS
layout(location = 1) out vec4 upperDetails; // the colour, edge and point differences
layout(location = 2) out vec4 lowerDetails;
#endif

struct Filtered {
    vec4 color;
    vec4 feature; // edge along x and y, then point along x and y
};

vec4 fetchRow(sampler2D source, int y)
{
    return texelFetch(source, ivec2(gl_FragCoord.x, clamp(y, 0, textureSize(source, 0).y - 1)), 0);
}

vec4 folded(vec4 above, vec4 below) { return vec4(above.y + below.y, above.x - below.x, above.z + below.z, above.x + below.x); }

void filterRows(sampler2D color, sampler2D feature, out Filtered upper, out Filtered lower)
{
    int y = 2 * int(gl_FragCoord.y);
    vec4 above = fetchRow(color, y);
    vec4 below = fetchRow(color, y + 1);
    upper.color = taps[0].color * above;
    lower.color = taps[0].color * below;
    for (int k = 1; k <= RADIUS; ++k) {
        vec4 higher = fetchRow(color, y - k);
        vec4 deeper = fetchRow(color, y + 1 + k);
        upper.color += taps[k].color * (higher + below);
        lower.color += taps[k].color * (above + deeper);
        above = higher;
        below = deeper;
    }
    above = fetchRow(feature, y);
    below = fetchRow(feature, y + 1);
    upper.feature = taps[0].feature.xyxz * above.yxzx;
    lower.feature = taps[0].feature.xyxz * below.yxzx;
    for (int k = 1; k <= FEATURE_RADIUS; ++k) {
        vec4 higher = fetchRow(feature, y - k);
        vec4 deeper = fetchRow(feature, y + 1 + k);
        upper.feature += taps[k].feature.xyxz * folded(higher, below);
        lower.feature += taps[k].feature.xyxz * folded(above, deeper);
        above = higher;
        below = deeper;
    }
}

vec3 huntLab(vec4 color)
{
    vec3 t = transform(rgbToXyz, clamp(transform(opponentToRgb, vec3(color.xy, color.z + color.w)), 0.0, 1.0));
    const float knee = 216.0 / 24389.0;
    vec3 f = mix(t * (841.0 / 108.0) + 4.0 / 29.0, pow(max(t, knee), vec3(1.0 / 3.0)), greaterThan(t, vec3(knee)));
    float lightness = 116.0 * f.y - 16.0;
    return lightness * vec3(1.0, 5.0 * (f.x - f.y), 2.0 * (f.y - f.z));
}

vec2 responses(vec4 feature) { return vec2(length(feature.xy), length(feature.zw)); }

float power(float base, float exponent) { return base > 1e-30 ? pow(base, exponent) : 0.0; }

// The colour, edge and point differences, and the error.
vec4 compare(Filtered reference, Filtered test)
{
    // A driver may fuse the two conversions' roundings differently, but equal pixels must give exactly 0.
    vec3 delta = reference.color == test.color ? vec3(0.0) : huntLab(reference.color) - huntLab(test.color);
    float d = power(abs(delta.x) + length(delta.yz), 0.7) / largestDistance;
    float color = min(0.95 * d / 0.4, 0.95 + 0.05 * (d - 0.4) / 0.6);
    vec2 feature = sqrt(abs(responses(reference.feature) - responses(test.feature)) / sqrt(2.0));
    return vec4(color, feature, power(color, 1.0 - max(feature.x, feature.y)));
}

void main()
{
    Filtered upperReference, lowerReference, upperTest, lowerTest;
    filterRows(color0, feature0, upperReference, lowerReference);
    filterRows(color1, feature1, upperTest, lowerTest);
    vec4 upper = compare(upperReference, upperTest);
    vec4 lower = compare(lowerReference, lowerTest);

    ivec2 texel = ivec2(gl_FragCoord.xy);
    vec4 before = HDR != 0 && exposure > 0.0 ? texelFetch(soFar, texel, 0) : vec4(-1.0);
    bvec2 worse = greaterThan(vec2(upper.w, lower.w), before.xz);
    result = mix(before, vec4(upper.w, exposure, lower.w, exposure), worse.xxyy);
#if DETAILS
    upperDetails = worse.x ? upper : texelFetch(upperSoFar, texel, 0);
    lowerDetails = worse.y ? lower : texelFetch(lowerSoFar, texel, 0);
#endif
}
