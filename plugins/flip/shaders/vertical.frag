// The vertical colour and feature passes of both images, the error, and its maximum over the exposures so far.

uniform sampler2D color0, feature0, color1, feature1, soFar, detailsSoFar;
uniform float opponentToRgb[9], rgbToXyz[9];
uniform float largestDistance;
uniform float exposure;

layout(location = 0) out vec4 result; // the error and its exposure
#if DETAILS
layout(location = 1) out vec4 details; // the colour, edge and point differences
#endif

struct Seen {
    vec3 lab;
    vec2 response; // edge, point
};

vec3 huntLab(vec3 opponent)
{
    vec3 t = transform(rgbToXyz, clamp(transform(opponentToRgb, opponent), 0.0, 1.0));
    const float knee = 216.0 / 24389.0;
    vec3 f = mix(t * (841.0 / 108.0) + 4.0 / 29.0, pow(max(t, knee), vec3(1.0 / 3.0)), greaterThan(t, vec3(knee)));
    float lightness = 116.0 * f.y - 16.0;
    return lightness * vec3(1.0, 5.0 * (f.x - f.y), 2.0 * (f.y - f.z));
}

Seen see(sampler2D color, sampler2D feature, ivec2 pixel)
{
    int last = textureSize(color, 0).y - 1;
    vec4 c = taps[0].color * texelFetch(color, pixel, 0);
    // Edge along x and y, then point along x and y.
    vec4 f = taps[0].feature.xyxz * texelFetch(feature, pixel, 0).yxzx;
#define TAP(k) { \
        ivec2 above = ivec2(pixel.x, max(pixel.y - k, 0)); \
        ivec2 below = ivec2(pixel.x, min(pixel.y + k, last)); \
        c += taps[k].color * (texelFetch(color, above, 0) + texelFetch(color, below, 0)); \
        if (k <= FEATURE_RADIUS) { \
            vec3 a = texelFetch(feature, above, 0).xyz; \
            vec3 b = texelFetch(feature, below, 0).xyz; \
            f += taps[k].feature.xyxz * vec4(a.y + b.y, a.x - b.x, a.z + b.z, a.x + b.x); \
        } }
    FOR_EACH_TAP
    return Seen(huntLab(vec3(c.xy, c.z + c.w)), vec2(length(f.xy), length(f.zw)));
}

float power(float base, float exponent) { return base > 1e-30 ? pow(base, exponent) : 0.0; }

void main()
{
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    Seen reference = see(color0, feature0, pixel);
    Seen test = see(color1, feature1, pixel);

    vec3 delta = reference.lab - test.lab;
    float d = power(abs(delta.x) + length(delta.yz), 0.7) / largestDistance;
    float color = min(0.95 * d / 0.4, 0.95 + 0.05 * (d - 0.4) / 0.6);
    vec2 feature = sqrt(abs(reference.response - test.response) / sqrt(2.0));
    float error = power(color, 1.0 - max(feature.x, feature.y));

    vec4 before = HDR != 0 && exposure > 0.0 ? texelFetch(soFar, pixel, 0) : vec4(-1.0);
    result = error > before.x ? vec4(error, exposure, 0.0, 0.0) : before;
#if DETAILS
    details = error > before.x ? vec4(color, feature, 0.0) : texelFetch(detailsSoFar, pixel, 0);
#endif
}
