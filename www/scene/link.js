/** @import { Rig } from "./camera.js" */

/** A scene is never shrunk by more than this to match the others. */
const MOST_SHRINKING = 4;

/** Keeps the cameras of several scenes alike: the same angles, and lengths at the same scale. */
export class CameraLink {
  /** @type {Map<Rig, number>} with the scene's length for one of the instance */
  #members = new Map();
  /** @type {Rig | undefined} */
  #leader;

  /** Adds a camera, or takes note that its subject has changed. @param {Rig} rig @param {number} unit */
  update(rig, unit) {
    const isNew = !this.#members.has(rig);
    this.#members.set(rig, unit);
    if (isNew && this.#leader) rig.attitude = this.#leader.attitude;
    this.#match();
  }

  /** @param {Rig} leader the one that the user has moved */
  follow(leader) {
    this.#leader = leader;
    const { attitude } = leader;
    for (const rig of this.#members.keys()) if (rig !== leader) rig.attitude = attitude;
    this.#match();
  }

  /** @param {Rig} rig */
  leave(rig) {
    this.#members.delete(rig);
    if (this.#leader === rig) [this.#leader] = this.#members.keys();
    this.#match();
  }

  #match() {
    const common = Math.min(...[...this.#members].map(([rig, unit]) => rig.ownScale * unit));
    for (const [rig, unit] of this.#members) {
      if (!rig.taken) rig.limitScale(Math.max(common / unit, rig.ownScale / MOST_SHRINKING));
    }
  }
}
