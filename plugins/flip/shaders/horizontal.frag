// The horizontal colour pass (four outputs) and feature pass (three) of one image. They share their fetches.

uniform sampler2D opponent;

layout(location = 0) out vec4 color;
layout(location = 1) out vec4 feature;

void main()
{
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    int last = textureSize(opponent, 0).x - 1;
    vec3 centre = texelFetch(opponent, pixel, 0).xyz;
    vec4 c = taps[0].color * centre.xyzz;
    vec3 f = taps[0].feature.xyz * centre.x;
    for (int k = 1; k <= RADIUS; ++k) {
        vec3 left = texelFetch(opponent, ivec2(max(pixel.x - k, 0), pixel.y), 0).xyz;
        vec3 right = texelFetch(opponent, ivec2(min(pixel.x + k, last), pixel.y), 0).xyz;
        vec3 both = left + right;
        c += taps[k].color * both.xyzz;
        f += taps[k].feature.xyz * vec3(both.x, left.x - right.x, both.x);
    }
    color = c;
    feature = vec4(f, 0.0);
}
