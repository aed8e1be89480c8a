// One pane of the canvas. The program defines PICTURE (0 none, 1 tone mapped, 2 plain, 3 signed, 4 through
// OpenColorIO's viewTransform), CHECK (1 false colour, 2 clipping), ALPHA, HEAT, TAPS_X and TAPS_Y.
// cpu_renderer.cpp does the same without OpenGL.

uniform sampler2D picture, map, alpha, palettes;
uniform ivec2 pictureWindow, mapWindow, alphaWindow; // the texel at which each texture starts
uniform ivec2 lastTexel;
uniform vec2 texelsPerPixel;
uniform vec2 firstTexel;                // the position of the corner of `firstPixel`
uniform ivec2 firstPixel;               // from the framebuffer's bottom left

uniform float falseColorStops;
uniform float gain, gammaPower;
uniform bool grey, reinhard;
uniform vec3 greyWeights;
uniform float curve[6];
uniform float best, worst, opacity, threshold;
uniform bool fadesIn;
uniform int heatColors;

out vec4 color;

const int viridis = 1, diverging = 2;

vec3 paletteColor(int row, float position)
{
    return texelFetch(palettes, ivec2(int(clamp(position * 255.0 + 0.5, 0.0, 255.0)), row), 0).rgb;
}

vec3 encode(vec3 v)
{
    v = clamp(v, 0.0, 1.0);
    v = mix(12.92 * v, 1.055 * pow(v, vec3(1.0 / 2.4)) - 0.055, greaterThan(v, vec3(0.0031308)));
    return pow(max(v, 1e-20), vec3(gammaPower));
}

vec3 shade(vec3 v)
{
    v = grey ? vec3(dot(v, greyWeights)) : v;
#if CHECK == 1
    float stops = log2(max(dot(v * gain, vec3(0.2126, 0.7152, 0.0722)), 1e-20) / 0.18);
    return paletteColor(viridis, 0.5 + stops / (2.0 * falseColorStops));
#elif CHECK == 2
    if (any(greaterThan(v * gain, vec3(1.0))))
        return vec3(1.0, 0.2, 0.0);
    if (any(lessThan(v, vec3(0.0))))
        return vec3(0.0, 0.2, 1.0);
#endif
#if PICTURE == 4
    return pow(clamp(viewTransform(vec4(clamp(v * gain, -1e9, 1e9), 1.0)).rgb, 1e-20, 1.0), vec3(gammaPower));
#elif PICTURE == 1
    v = min(clamp(v, 0.0, 65536.0) * gain, 1e9);
    return encode(reinhard ? v / (1.0 + dot(v, vec3(0.2126, 0.7152, 0.0722)))
                           : ((curve[0] * v + curve[1]) * v + curve[2]) / ((curve[3] * v + curve[4]) * v + curve[5]));
#elif PICTURE == 2
    return encode(v * gain);
#else
    float largest = abs(v.g) > abs(v.r) ? v.g : v.r;
    largest = abs(v.b) > abs(largest) ? v.b : largest;
    return paletteColor(diverging, 0.5 + sign(largest) * encode(vec3(abs(largest) * gain)).x / 2.0);
#endif
}

void main()
{
    ivec2 pixel = (ivec2(gl_FragCoord.xy) - firstPixel) * ivec2(1, -1);
    vec2 low = firstTexel + vec2(pixel) * texelsPerPixel;
    bvec2 nearest = bvec2(TAPS_X == 1, TAPS_Y == 1);
    vec2 start = floor(mix(low, low + texelsPerPixel / 2.0, nearest));

    vec3 light = vec3(0.0);
    float value = 0.0;
    float mark = 0.0;
    float coverage = 0.0;
    for (int j = 0; j < TAPS_Y; ++j) {
        for (int i = 0; i < TAPS_X; ++i) {
            vec2 corner = start + vec2(i, j);
            vec2 shares = mix(max(min(low + texelsPerPixel, corner + 1.0) - max(low, corner), 0.0) / texelsPerPixel, vec2(1.0), nearest);
            float weight = shares.x * shares.y;
            ivec2 texel = clamp(ivec2(corner), ivec2(0), lastTexel);
#if PICTURE
            vec4 fetched = texelFetch(picture, texel - pictureWindow, 0);
            light += weight * fetched.rgb;
            mark = weight > 0.0 ? max(mark, fetched.a) : mark;
#endif
#if ALPHA
            coverage += weight * texelFetch(alpha, texel - alphaWindow, 0).r;
#endif
#if HEAT
            value += weight * texelFetch(map, texel - mapWindow, 0).r;
#endif
        }
    }

    vec3 shown = vec3(0.0);
#if PICTURE
    shown = shade(light);
#endif
#if ALPHA
    shown += (1.0 - clamp(coverage, 0.0, 1.0)) * ((pixel.x / 8 + pixel.y / 8) % 2 == 1 ? 0.4 : 0.25);
#endif
#if HEAT
    float position = clamp((value - best) / (worst - best), 0.0, 1.0);
    float severity = heatColors == diverging ? abs(2.0 * position - 1.0) : position;
    float cover = severity < threshold ? 0.0 : opacity * (fadesIn ? min(1.0, 10.0 * severity) : 1.0);
    shown = mix(shown, paletteColor(heatColors, position), cover);
#endif
    color = vec4(mark > 0.75 ? vec3(1.0, 0.0, 1.0) : mark > 0.0 ? vec3(0.0, 1.0, 1.0) : shown, 1.0);
}
