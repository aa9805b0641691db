// The layers of the picture, and the passes that draw them: at most 15 draw calls at any size.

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
import { STAGGER } from "./instances.js";
import { BoxLayer } from "./layer.js";

/** @import { ShaderMaterialParameters } from "three" */
/** @import { Palette } from "../palette.js" */

/** @typedef {ReturnType<typeof createPainter>} Painter */
/** @typedef {ReturnType<typeof createLayers>} Layers */

/** @typedef {Partial<Record<keyof Layers, number>>} Ids how many each layer can have; others stay as they are */

/** With more boxes than this, their shadows are too small to see. */
const MOST_SHADOWS = 3000;

/** `fill` and `ink` are the opacities of faces and edges, and `line` is an edge's width in pixels. */
const STYLE = {
  fill: 0,
  ink: 1,
  line: 1,
  isFar: false,
  isWall: false,
  isDashed: false,
  isVeiled: false,
  isPlane: false,
};

export const createLayers = () => ({
  pads: new BoxLayer(),
  containers: new BoxLayer(),
  boxes: new BoxLayer(),
  ghosts: new BoxLayer(),
  solids: new BoxLayer(),
  regions: new BoxLayer(),
  planes: new BoxLayer(),
  outlines: new BoxLayer(),
});

/**
 * @template T
 * @param {Layers} layers @param {Ids} ids @param {number} progress of the move before
 * @param {boolean} animate @param {(layers: Layers) => T} paint
 */
export function paintLayers(layers, ids, progress, animate, paint) {
  const names = /** @type {(keyof Layers)[]} */ (Object.keys(ids));
  for (const name of names) layers[name].begin(ids[name] ?? 0, progress);
  const painted = paint(layers);
  for (const name of names) layers[name].end(animate);
  return painted;
}

export function createPainter() {
  const layers = createLayers();
  const uniforms = {
    progress: { value: 1 },
    pixel: { value: 1 },
    /** The length that takes one pixel. */
    hair: { value: 0 },
    /** The size of the cells that are drawn on boxes and walls; zero for none. */
    ruling: { value: new Vector3() },
    background: { value: new Color() },
    surface: { value: new Color() },
  };
  const [scene, backdrop] = [new Scene(), new Color()];
  scene.background = backdrop;

  /**
   * Passes of one kind share a program, since each takes long to compile.
   * @param {BoxLayer} layer
   * @param {"SOLID" | "SHADOW" | "GLASS"} kind
   * @param {Partial<typeof STYLE>} style
   * @param {ShaderMaterialParameters} [settings]
   */
  function pass(layer, kind, style, settings) {
    const own = Object.entries({ ...STYLE, ...style }).map(([name, value]) => [name, { value }]);
    const material = new ShaderMaterial({
      defines: { STAGGER, [kind]: true },
      uniforms: { ...uniforms, ...Object.fromEntries(own) },
      vertexShader,
      fragmentShader,
      side: DoubleSide,
      forceSinglePass: true,
      transparent: true,
      depthWrite: false,
      ...settings,
    });
    const mesh = new Mesh(layer.geometry, material);
    mesh.frustumCulled = false;
    scene.add(mesh);
    return mesh;
  }

  const offset = (/** @type {number} */ by) => ({
    polygonOffset: true,
    polygonOffsetFactor: by,
    polygonOffsetUnits: 4 * by,
  });
  pass(layers.pads, "GLASS", { fill: 0.12, ink: 0.35 });
  pass(layers.containers, "SHADOW", { fill: 0.1 });
  pass(layers.containers, "GLASS", { isWall: true, isFar: true, fill: 0.85, line: 0.7, ink: 0.4 });
  const shadows = pass(layers.boxes, "SHADOW", { fill: 0.26 });
  const marking = { stencilWrite: true, stencilRef: 1, stencilZPass: ReplaceStencilOp };
  pass(layers.boxes, "SOLID", {}, { depthWrite: true, ...marking });
  pass(layers.solids, "SOLID", {}, { depthWrite: true, ...marking });
  // Only the nearest veiled face is blended, so lit boxes show through any number of others.
  // The stencil marks where they do, and there the veil is thinner.
  /** @param {number} fill @param {ShaderMaterialParameters} settings */
  const veil = (fill, settings) => pass(layers.boxes, "SOLID", { isVeiled: true, fill }, settings);
  const veiled = [
    veil(0, { depthWrite: true, colorWrite: false, polygonOffset: true, polygonOffsetUnits: 2 }),
    veil(0.4, { stencilWrite: true, stencilFunc: EqualStencilFunc }),
    veil(0.13, { stencilWrite: true, stencilFunc: NotEqualStencilFunc }),
  ];
  pass(layers.ghosts, "GLASS", { isDashed: true, fill: 0.13, line: 1.1, ink: 0.9 }, offset(1));
  pass(layers.regions, "GLASS", { isFar: true, fill: 0.12, line: 0.7, ink: 0.5 });
  pass(layers.regions, "GLASS", { fill: 0.1, ink: 0.85 }, offset(-1));
  pass(layers.planes, "GLASS", { isPlane: true, fill: 0.17, line: 1.4, ink: 0.95 }, offset(-1));
  pass(layers.containers, "GLASS", { line: 0.8, ink: 0.55 }, offset(-1));
  pass(layers.outlines, "GLASS", { fill: 0.12, line: 2 }, { depthTest: false });
  const meshes = /** @type {Mesh<BoxLayer["geometry"], ShaderMaterial>[]} */ (scene.children);

  return {
    scene,
    layers,
    uniforms,

    /** For one frame. @param {number} progress of the move @param {number} scale @param {number} pixel @param {Palette} palette */
    prepare(progress, scale, pixel, { background, surface }) {
      [uniforms.progress.value, uniforms.pixel.value] = [progress, pixel];
      uniforms.hair.value = 1 / scale;
      backdrop.setHex(background, SRGBColorSpace);
      // The shaders work in sRGB, so these are not converted.
      uniforms.background.value.setHex(background, LinearSRGBColorSpace);
      uniforms.surface.value.setHex(surface, LinearSRGBColorSpace);
      // Passes that would draw nothing are left out, but a new buffer is sent before a step needs it.
      for (const layer of Object.values(layers)) {
        const isNeeded =
          layer.isFresh || (layer.poses.length > 0 && layer.geometry.instanceCount > 0);
        for (const mesh of meshes) if (mesh.geometry === layer.geometry) mesh.visible = isNeeded;
        layer.isFresh = false;
      }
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
