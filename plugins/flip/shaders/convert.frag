// Exposes and tone maps both images, and converts them to the opponent channels of YCxCz.

uniform sampler2D red0, green0, blue0, red1, green1, blue1;
uniform float rgbToOpponent[9];
uniform float gain;
uniform float curve[6];
uniform bool reinhard;

layout(location = 0) out vec4 opponent0;
layout(location = 1) out vec4 opponent1;

vec4 convert(sampler2D red, sampler2D green, sampler2D blue)
{
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    vec3 v = vec3(texelFetch(red, pixel, 0).r, texelFetch(green, pixel, 0).r, texelFetch(blue, pixel, 0).r);
#if HDR
    v = clamp(v, 0.0, 65536.0) * gain;
    if (reinhard) {
        v /= 1.0 + dot(v, vec3(0.2126, 0.7152, 0.0722));
    } else {
        v = min(v, 1e9);
        v = ((curve[0] * v + curve[1]) * v + curve[2]) / ((curve[3] * v + curve[4]) * v + curve[5]);
    }
#endif
    return vec4(transform(rgbToOpponent, clamp(v, 0.0, 1.0)), 0.0);
}

void main()
{
    opponent0 = convert(red0, green0, blue0);
    opponent1 = convert(red1, green1, blue1);
}
