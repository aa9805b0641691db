import {
  BoxGeometry,
  EdgesGeometry,
  Group,
  LineBasicMaterial,
  LineSegments,
  Mesh,
  MeshStandardMaterial,
} from "three";
import { GLTFExporter } from "three/addons/exporters/GLTFExporter.js";
import { itemColour } from "../scene/palette.js";
import { itemName } from "../ui/format.js";

/** @import { Instance, Result } from "../solver/types.js" */

/**
 * A node for each bin, and in it a named node for each box. Lengths keep the instance's unit.
 * @param {Result["containers"]} containers
 * @param {Instance} instance
 */
export async function writeGltf(containers, instance) {
  const cube = new BoxGeometry().translate(0.5, 0.5, 0.5).deleteAttribute("uv");
  cube.clearGroups();
  const [edges, ink] = [new EdgesGeometry(cube), new LineBasicMaterial({ color: 0x586170 })];
  /** @type {Map<number, MeshStandardMaterial>} */
  const materials = new Map();
  /** @param {number} color */
  function materialOf(color) {
    const material = materials.get(color) ?? new MeshStandardMaterial({ color, roughness: 0.8 });
    materials.set(color, material);
    return material;
  }

  const packing = new Group();
  packing.name = instance.name || "Packing";
  // Up is y in glTF.
  packing.rotation.x = -Math.PI / 2;
  const columns = Math.ceil(Math.sqrt(containers.length));
  containers.forEach(({ size, boxes }, index) => {
    const bin = new Group();
    bin.name = `Bin ${index + 1}`;
    bin.position.set(
      1.25 * size[0] * (index % columns),
      1.25 * size[1] * Math.floor(index / columns),
      0,
    );
    const frame = new LineSegments(edges, ink);
    frame.name = "Frame";
    frame.scale.set(...size);
    bin.add(frame);
    for (const box of boxes) {
      const mesh = new Mesh(cube, materialOf(itemColour(box.item)));
      mesh.name = itemName(instance, box.item);
      mesh.userData = { item: box.item };
      mesh.position.set(...box.at);
      mesh.scale.set(...box.size);
      bin.add(mesh);
    }
    packing.add(bin);
  });
  const document = await new GLTFExporter().parseAsync(packing, { trs: true });
  return new Blob([JSON.stringify(document)], { type: "model/gltf+json" });
}
