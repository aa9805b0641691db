// Any number of boxes in one geometry. Each has a pose before and after; the shader moves it.

import {
  BufferAttribute,
  DynamicDrawUsage,
  InstancedBufferGeometry,
  InstancedInterleavedBuffer,
  InterleavedBufferAttribute,
} from "three";

/** @import { TypedArray } from "three" */

/** A pose is the centre, the colour, the size (zero if absent) and how veiled it is. */
export const [COLOUR, SIZE, VEIL, POSE] = [3, 4, 7, 8];
/** An instance is two poses, then its delay, its turn and the height of its arc. */
const [DELAY, TURN, ARC, INSTANCE] = [16, 17, 18, 19];
/** More boxes than this leave in any order. */
const MOST_SORTED = 2000;
/** The share of a move's time over which the departures are spread. */
export const STAGGER = 0.3;

/** For each turn of the shader but the first, the new side that lay along x, y and z. */
const TURNS = [
  [0, 2, 1],
  [2, 1, 0],
  [1, 0, 2],
  [2, 0, 1],
  [1, 2, 0],
];

/** @param {number} time from 0 to 1 */
export const ease = (time) => time * time * (3 - 2 * time);

/** Only three faces of a box can be seen; the shader mirrors these to the side that is wanted. */
function threeFaces() {
  const [corners, normals, indexes] = /** @type {number[][]} */ ([[], [], []]);
  for (const axis of [0, 1, 2]) {
    for (const [u, v] of [
      [-1, -1],
      [1, -1],
      [1, 1],
      [-1, 1],
    ]) {
      corners.push(...[0, 1, 2].map((other) => [1, u, v][(other - axis + 3) % 3]));
      normals.push(...[0, 1, 2].map((other) => Number(other === axis)));
    }
    indexes.push(...[0, 1, 2, 0, 2, 3].map((corner) => 4 * axis + corner));
  }
  return new InstancedBufferGeometry()
    .setAttribute("position", new BufferAttribute(new Float32Array(corners), 3))
    .setAttribute("normal", new BufferAttribute(new Float32Array(normals), 3))
    .setIndex(indexes);
}

export class BoxLayer {
  geometry = threeFaces();
  /** The poses that the boxes have once they come to rest, by id. */
  poses = new Float32Array(0);
  /** Whether any box is veiled at either end of the move. */
  hasVeils = false;
  #isEmpty = true;
  #before = new Float32Array(0);
  #homes = new Int32Array(0);
  #homesBefore = new Int32Array(0);
  #ids = new Int32Array(0);
  #buffer = new InstancedInterleavedBuffer(new Float32Array(0), INSTANCE);

  /** Starts a new picture. @param {number} ids how many there can be @param {number} progress of the last move */
  begin(ids, progress) {
    if (ids !== this.#ids.length) this.#allocate(ids);
    this.#isEmpty = this.geometry.instanceCount === 0;

    if (progress < 1) this.#stopAt(progress);
    [this.#before, this.poses] = [this.poses, this.#before.fill(0)];
    [this.#homesBefore, this.#homes] = [this.#homes, this.#homesBefore];
  }

  /**
   * @param {number} id
   * @param {ArrayLike<number>} at
   * @param {ArrayLike<number>} size
   * @param {number} colour
   * @param {number} [veil] from 0 to 1
   * @param {number} [home] a box flies when this changes, and otherwise slides
   */
  set(id, at, size, colour, veil = 0, home = 0) {
    const { poses } = this;
    const pose = POSE * id;
    for (let axis = 0; axis < 3; axis++) {
      poses[pose + axis] = at[axis] + size[axis] / 2;
      poses[pose + SIZE + axis] = Math.max(size[axis], 1e-7);
    }
    poses[pose + COLOUR] = colour;
    poses[pose + VEIL] = veil;
    this.#homes[id] = home;
    this.#isEmpty = false;
  }

  /** Hands the picture over for drawing. @param {boolean} animate */
  end(animate) {
    if (this.#isEmpty) return;
    const [after, before] = [this.poses, animate ? this.#before : this.poses];
    const data = this.#buffer.array;
    const fliers = [];
    let count = 0;
    this.hasVeils = false;
    for (let id = 0; id < this.#ids.length; id++) {
      const pose = POSE * id;
      const was = before[pose + SIZE] > 0;
      const is = after[pose + SIZE] > 0;
      if (!was && !is) continue;
      const from = was ? before : after;
      const to = is ? after : before;
      const row = INSTANCE * count;
      for (let i = 0; i < POSE; i++) {
        data[row + i] = from[pose + i];
        data[row + POSE + i] = to[pose + i];
      }
      // A veil of 2 is nothing at all.
      if (!was) data[row + VEIL] = 2;
      if (!is) data[row + POSE + VEIL] = 2;
      const turn = animate ? turnBetween(from, to, pose + SIZE) : 0;
      data[row + DELAY] = -1;
      data[row + TURN] = turn;
      data[row + ARC] = 0;
      if (turn > 0 || (animate && was && is && this.#homes[id] !== this.#homesBefore[id]))
        fliers.push(row);
      if (from[pose + VEIL] > 0 || to[pose + VEIL] > 0) this.hasVeils = true;
      this.#ids[count++] = id;
    }
    planFlights(data, fliers);
    this.geometry.instanceCount = count;
    this.#buffer.clearUpdateRanges();
    this.#buffer.addUpdateRange(0, INSTANCE * count);
    this.#buffer.needsUpdate = count > 0;
  }

  /** Lets the next move start from where an unfinished one has got to. @param {number} progress */
  #stopAt(progress) {
    const data = this.#buffer.array;
    for (let index = 0; index < this.geometry.instanceCount; index++) {
      const row = INSTANCE * index;
      const delay = data[row + DELAY];
      const own = delay < 0 ? progress : (progress - STAGGER * delay) / (1 - STAGGER);
      const time = ease(Math.min(1, Math.max(0, own)));
      const pose = POSE * this.#ids[index];
      for (let axis = 0; axis < 3; axis++) {
        this.poses[pose + axis] = data[row + axis] * (1 - time) + data[row + POSE + axis] * time;
      }
      this.poses[pose + 2] += 4 * time * (1 - time) * data[row + ARC];
    }
  }

  /** @param {number} ids */
  #allocate(ids) {
    this.poses = new Float32Array(POSE * ids);
    this.#before = new Float32Array(POSE * ids);
    this.#homes = new Int32Array(ids);
    this.#homesBefore = new Int32Array(ids);
    this.#ids = new Int32Array(ids);
    this.#buffer = new InstancedInterleavedBuffer(new Float32Array(INSTANCE * ids), INSTANCE);
    this.#buffer.setUsage(DynamicDrawUsage);
    this.geometry.dispose();
    this.geometry.instanceCount = 0;
    ["fromCentre", "fromSize", "toCentre", "toSize", "motion"].forEach((name, index) => {
      const length = name === "motion" ? 3 : 4;
      this.geometry.setAttribute(
        name,
        new InterleavedBufferAttribute(this.#buffer, length, 4 * index),
      );
    });
  }
}

/** The lowest leave first, so that a stack is built from the floor up. @param {TypedArray} data @param {number[]} rows */
function planFlights(data, rows) {
  const landing = (/** @type {number} */ row) =>
    data[row + POSE + 2] - data[row + POSE + SIZE + 2] / 2;
  if (rows.length <= MOST_SORTED) rows.sort((a, b) => landing(a) - landing(b));
  for (let rank = 0; rank < rows.length; rank++) {
    const row = rows[rank];
    const distance =
      Math.abs(data[row] - data[row + POSE]) + Math.abs(data[row + 1] - data[row + POSE + 1]);
    const longest = Math.max(data[row + SIZE], data[row + SIZE + 1], data[row + SIZE + 2]);
    data[row + DELAY] = rank / rows.length;
    data[row + ARC] = Math.min(0.15 * distance, 1) + (data[row + TURN] > 0 ? 0.4 * longest : 0);
  }
}

/** The turn that takes one size to the other, or 0. @param {Float32Array} from @param {Float32Array} to @param {number} size where it starts in both */
function turnBetween(from, to, size) {
  if (from[size] === to[size] && from[size + 1] === to[size + 1]) return 0;
  for (let turn = 0; turn < TURNS.length; turn++) {
    const sides = TURNS[turn];
    if (
      from[size] === to[size + sides[0]] &&
      from[size + 1] === to[size + sides[1]] &&
      from[size + 2] === to[size + sides[2]]
    )
      return turn + 1;
  }
  return 0;
}
