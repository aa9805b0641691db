// The layers of the picture, and the passes that draw them: a dozen draw calls at any size.

import {
  Color,
  DoubleSide,
  EqualStencilFunc,
  LinearSRGBColorSpace,
  Mesh,
  NotEqualStencilFunc,
  ReplaceStencilOp,
  Scene,
  ShaderMaterial,
  SRGBColorSpace,
  Vector3,
} from "three";
import fragmentShader from "./box.frag?raw";
import vertexShader from "./box.vert?raw";
import { BoxLayer, STAGGER } from "./layer.js";

/** @import { ShaderMaterialParameters } from "three" */
/** @import { Palette } from "../palette.js" */

/** @typedef {ReturnType<typeof createPainter>} Painter */
/** @typedef {Painter["layers"]} Layers */

/** With more boxes than this, their shadows are too small to see. */
const MOST_SHADOWS = 3000;

export function createPainter() {
  const layers = {
    pads: new BoxLayer(),
    containers: new BoxLayer(),
    boxes: new BoxLayer(),
    ghosts: new BoxLayer(),
    regions: new BoxLayer(),
    planes: new BoxLayer(),
    outlines: new BoxLayer(),
  };
  const uniforms = {
    progress: { value: 1 },
    pixel: { value: 1 },
    /** The size of the cells that are drawn on boxes and walls; zero for none. */
    ruling: { value: new Vector3() },
    background: { value: new Color() },
    surface: { value: new Color() },
  };
  const scene = new Scene();

  /**
   * @param {BoxLayer} layer
   * @param {Record<string, number | boolean>} constants for the shaders
   * @param {ShaderMaterialParameters} [settings]
   */
  function pass(layer, constants, settings) {
    const all = Object.entries({ STAGGER, SIDE: 1, THINNING: 0.6, ...constants });
    const material = new ShaderMaterial({
      defines: Object.fromEntries(
        all.map(([name, value]) => [
          name,
          typeof value === "number" ? value.toFixed(3) : `${value}`,
        ]),
      ),
      ...{ uniforms, vertexShader, fragmentShader, side: DoubleSide, forceSinglePass: true },
      ...{ transparent: true, depthWrite: false, ...settings },
    });
    const mesh = new Mesh(layer.geometry, material);
    mesh.frustumCulled = false;
    scene.add(mesh);
    return mesh;
  }

  const inFront = { polygonOffset: true, polygonOffsetFactor: -1, polygonOffsetUnits: -4 };
  pass(layers.pads, { FILL: 0.12, LINE: 1, INK: 0.35 });
  pass(layers.containers, { SHADOW: true, FILL: 0.1 });
  pass(layers.containers, { WALLS: true, SIDE: -1, FILL: 0.85, LINE: 0.7, INK: 0.4 });
  const shadows = pass(layers.boxes, { SHADOW: true, FILL: 0.26 });
  pass(
    layers.boxes,
    { SOLID: true, VEILED: false },
    { depthWrite: true, stencilWrite: true, stencilRef: 1, stencilZPass: ReplaceStencilOp },
  );
  // Only the nearest veiled face is blended, so lit boxes show through any number of others.
  // The stencil marks where they do, and there the veil is thinner.
  const veiled = [
    pass(
      layers.boxes,
      { SOLID: true, VEILED: true },
      { depthWrite: true, colorWrite: false, polygonOffset: true, polygonOffsetUnits: 2 },
    ),
    pass(
      layers.boxes,
      { SOLID: true, VEILED: true },
      { stencilWrite: true, stencilFunc: EqualStencilFunc },
    ),
    pass(
      layers.boxes,
      { SOLID: true, VEILED: true, THINNING: 0.87 },
      { stencilWrite: true, stencilFunc: NotEqualStencilFunc },
    ),
  ];
  pass(
    layers.ghosts,
    { DASHED: true, FILL: 0.13, LINE: 1.1, INK: 0.9 },
    { polygonOffset: true, polygonOffsetFactor: 1, polygonOffsetUnits: 4 },
  );
  pass(layers.regions, { SIDE: -1, FILL: 0.12, LINE: 0.7, INK: 0.5 });
  pass(layers.regions, { FILL: 0.1, LINE: 1, INK: 0.85 }, inFront);
  pass(layers.planes, { FILL: 0.17, LINE: 1.4, INK: 0.95 }, inFront);
  pass(layers.containers, { FILL: 0, LINE: 0.8, INK: 0.55 }, inFront);
  pass(layers.outlines, { FILL: 0.12, LINE: 2, INK: 1 }, { depthTest: false });
  const meshes = /** @type {Mesh<BoxLayer["geometry"], ShaderMaterial>[]} */ (scene.children);

  return {
    scene,
    layers,
    uniforms,

    /** @param {Palette} palette */
    setPalette({ background, surface }) {
      scene.background = new Color().setHex(background, SRGBColorSpace);
      // The shaders work in sRGB, so these are not converted.
      uniforms.background.value.setHex(background, LinearSRGBColorSpace);
      uniforms.surface.value.setHex(surface, LinearSRGBColorSpace);
    },

    /** Leaves out the passes that would draw nothing. */
    prune() {
      for (const mesh of meshes)
        mesh.visible = mesh.geometry.instanceCount > 0 && "motion" in mesh.geometry.attributes;
      for (const mesh of veiled) mesh.visible &&= layers.boxes.hasVeils;
      shadows.visible &&= layers.boxes.geometry.instanceCount <= MOST_SHADOWS;
    },

    dispose() {
      for (const { geometry, material } of meshes) {
        geometry.dispose();
        material.dispose();
      }
    },
  };
}
