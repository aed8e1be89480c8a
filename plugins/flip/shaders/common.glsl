// The program defines RADIUS, FEATURE_RADIUS, HDR and DETAILS. The weights are uniforms.

struct Tap {
    vec4 color;   // Y, Cx, and the two terms of Cz
    vec4 feature; // the Gaussian and its first and second derivatives
};

layout(std140) uniform Taps { Tap taps[RADIUS + 1]; };

vec3 transform(float m[9], vec3 v)
{
    return vec3(dot(vec3(m[0], m[1], m[2]), v), dot(vec3(m[3], m[4], m[5]), v), dot(vec3(m[6], m[7], m[8]), v));
}
