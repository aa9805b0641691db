// Shades one face, with its edges. Colours stay in sRGB throughout.

uniform vec3 background;
uniform vec3 surface;
uniform float pixel;
uniform vec3 ruling;
uniform float fill;
uniform float ink;
uniform float line;
uniform bool isWall;
uniform bool isDashed;

varying vec3 local;
flat varying vec3 halfSize;
flat varying vec3 across;
flat varying vec3 colour;
flat varying vec3 facing;
flat varying float veil;

void main() {
  vec3 perPixel = pixel * max(sqrt(dFdx(local) * dFdx(local) + dFdy(local) * dFdy(local)), 1e-12);
  vec3 inside = (halfSize - abs(local)) / perPixel + 1e9 * across;
  float toEdge = min(inside.x, min(inside.y, inside.z));
  float presence = min(1.0, 2.0 - veil);
  float rule = 0.0;
  if (ruling.x > 0.0) {
    vec3 toRule = abs(fract((local + halfSize) / ruling + 0.5) - 0.5) * ruling / perPixel + 1e9 * across;
    rule = 1.0 - smoothstep(0.2, 1.0, min(toRule.x, min(toRule.y, toRule.z)));
  }

  #if defined(SOLID)
    vec3 extent = halfSize / perPixel + 1e9 * across;
    float roomForEdges = smoothstep(0.3, 4.0, min(extent.x, min(extent.y, extent.z)));
    float light = dot(facing * facing, vec3(0.74, 0.9, facing.z > 0.0 ? 1.0 : 0.6));
    float height = across.z > 0.5 ? 0.5 - 0.25 * dot(local.xy / halfSize.xy, vec2(1)) : 0.5 + 0.5 * local.z / halfSize.z;
    vec3 face = mix(colour * vec3(0.2, 0.22, 0.34), colour, light * (0.93 + 0.07 * height));
    face = mix(face, vec3(1), 0.2 * pow(max(facing.z, 0.0), 2.0));
    face = mix(face, vec3(1), 0.14 * roomForEdges * (1.0 - smoothstep(1.0, 2.4, toEdge)));
    float edge = (0.25 + 0.75 * roomForEdges) * (1.0 - smoothstep(0.3, 1.1, toEdge));
    face = mix(face, colour * 0.36, max(0.85 * edge, 0.16 * rule));
    gl_FragColor = vec4(mix(face, background, 0.3 * veil), 1.0 - veil * (1.0 - fill - 0.2 * edge));
  #elif defined(SHADOW)
    vec2 soft = smoothstep(0.0, 1.7 * halfSize.z, halfSize.xy - abs(local.xy));
    gl_FragColor = vec4(0.04, 0.05, 0.1, fill * soft.x * soft.y * max(0.0, 1.0 - 0.9 * veil));
  #else
    float edge = 1.0 - smoothstep(line - 0.5, line + 0.5, toEdge);
    if (isDashed) {
      vec3 along = mix(local / perPixel, vec3(0), step(inside, vec3(toEdge))) * (1.0 - across);
      edge *= step(0.35, fract((along.x + along.y + along.z) / 7.0));
    }
    vec3 paint = colour;
    if (isWall) {
      paint = mix(surface, colour, max(dot(across, vec3(0.06, 0.02, 0.11)) + 0.16 * rule, ink * edge));
      edge = 0.0;
    }
    gl_FragColor = vec4(paint, presence * mix(fill, ink, edge) * (1.0 - 0.65 * min(veil, 1.0)));
  #endif
}
