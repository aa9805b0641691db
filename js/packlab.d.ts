import type * as Wire from "./wire.js";

export type {
  Axle,
  Claim,
  Complaint,
  Constants,
  LeftOut,
  Misfit,
  PlacedBox,
  Preset,
  Problem,
  Rotation,
} from "./wire.js";

/** Width, depth and height, along x, y and z; z is up. Any one unit. Decimals are exact. */
export type Triple = [number, number, number];

export type LengthUnit = "mm" | "cm" | "m" | "in" | "ft" | "µm" | "dm" | "yd";
export type WeightUnit = "kg" | "g" | "t" | "lb" | "oz";

export interface Item extends Omit<Wire.Item, "size" | "vertical" | "group" | "apart" | "order"> {
  /** Width, depth and height. */
  size: readonly number[];
  /** Which of the three listed sides may stand vertical. */
  vertical?: readonly boolean[];
  /** Boxes of one group share a bin. */
  group?: string | number;
  /** Boxes with different values of this never share a bin. One without goes with any. */
  apart?: string | number;
  /** The order that it belongs to, for `readEach`. */
  order?: string | number;
}

/** What makes a bin a vehicle. Its front wall is at x = 0. `false` or `[]` takes a preset's away. */
export interface Fittings {
  /** At the far end of x: the opening's width and height, and how far a loader can reach. */
  door?: boolean | { size?: readonly number[] | false; reach?: number | false };
  /** Exactly two, or none. */
  axles?: readonly Wire.Axle[];
  /** The centre of mass is at most this share of the length, and of the width, from the middle. */
  balance?: number | `${number}%` | false;
  /** Room that is taken: the corner nearest the origin, and the size. */
  obstacles?: readonly { at: readonly number[]; size: readonly number[] }[];
}

export interface BinKind extends Omit<Wire.BinKind, "size" | keyof Fittings>, Fittings {
  /** Width, depth and height, or the name of a preset. */
  size: readonly number[] | string;
  /** Of its size, if that is not the instance's. */
  unit?: LengthUnit;
}

export interface Instance
  extends Omit<Wire.Instance, "unit" | "weight_unit" | "bin" | "bins" | "items"> {
  /** Of the sizes. Presets need it, and it tells a van from a carton. */
  unit?: LengthUnit;
  weight_unit?: WeightUnit;
  /** Width, depth and height, or the name of a preset. Only the `box` problem needs none. */
  bin?: readonly number[] | string;
  /** Kinds of bin to choose from, in place of `bin`. A string is the name of a preset. */
  bins?: readonly (BinKind | string)[];
  items: readonly Item[];
}

/** `AbortSignal`, for programs whose types know it. */
type Signal = typeof globalThis extends { AbortSignal: { prototype: infer S } } ? S : never;

export interface Options extends Wire.Constants {
  /** `bins` if left out. */
  problem?: Wire.Problem;
  /** `search` if left out. An unknown name is refused with a list of the problem's algorithms. */
  algorithm?: string;
  /** The axis along which a strip is open; `z` if left out. */
  axis?: Wire.OpenAxis;
  /**
   * Also runs the analysis of the algorithm's proof on this packing, or on one that the search
   * finds. It is verified first, and the packing that is returned does not change.
   */
  witness?: "search" | Packing;
  /** By how many per cent, from 0 to 100, that analysis closes the band of Lemma 9. */
  closeBand?: number;
  /** Packs what it can when an item fits no bin, or the stock is too small. */
  leaveOut?: boolean;
  /** Leaves the boxes of this result where they are, and packs the rest around them. It may lack any. */
  keep?: Packing;
  /** The same instance, seed and effort give the same result on every platform. */
  seed?: number;
  effort?: number;
  /** Seconds for which to search, instead of a fixed effort. */
  timeLimit?: number;
  /** Moves the work to a thread of its own. Aborting ends that, and rejects with the signal's reason. */
  signal?: Signal;
}

/** A result of `solve` has every key that applies. `verify` needs only the size and the boxes. */
export interface Container extends Partial<Wire.Container> {
  size: Triple;
  boxes: Wire.PlacedBox[];
}

export interface Packing {
  containers: Container[];
}

/** The result of every problem but `fill`. */
export interface Result extends Omit<Wire.Result, "containers">, Packing {
  lower_bound: number;
  lower_bound_reason: string;
  upper_bound?: undefined;
}

/** The result of the problem `fill`, which has an upper bound in place of the lower one. */
export interface FillResult extends Omit<Wire.Result, "containers">, Packing {
  lower_bound?: undefined;
  upper_bound: number;
  upper_bound_reason: string;
  left_out: Wire.LeftOut[];
}

/** What a table does not say, and what replaces the word of a JSON file. */
export interface Overrides extends Fittings {
  /** Three numbers, or text such as `120x80x100`, or the name of a preset. */
  bin?: readonly number[] | string;
  bins?: Instance["bins"];
  unit?: LengthUnit;
  weightUnit?: WeightUnit;
  maxWeight?: number;
  support?: number;
  tolerance?: number;
  /** How far a loader can reach across cargo. It implies a door. */
  reach?: number | false;
  rotation?: Wire.Rotation;
  /** Leaves out the rows of a table that have no sizes, with a note, instead of refusing it. */
  leaveOut?: boolean;
  /** Meanings for columns of a table, by heading or by number from 1: `{ Pcs: "ignore" }`. */
  columns?: Record<string, string>;
  /** The sheet of a workbook, or the problem of an OR-Library file: its name or its number from 1. */
  part?: string | number;
  /** Of a text file, such as `windows-1251` or `gbk`, where detecting it fails. */
  encoding?: string;
}

/** What every function rejects with. */
export interface PacklabError extends Error {
  /** `input` cannot be used, `fault` is a wrong result, `load` a wasm file that could not be had, and `internal` a bug. */
  code: "input" | "fault" | "load" | "internal";
  /** If the code is `input`. */
  complaints?: Wire.Complaint[];
}

/** Packs an instance. Without a `signal`, the work is done on the calling thread. */
export function solve(
  instance: Instance,
  options: Options & { problem: "fill" },
): Promise<FillResult>;
export function solve(
  instance: Instance,
  options?: Options & { problem?: Exclude<Wire.Problem, "fill"> },
): Promise<Result>;
/** If the type of the options does not tell the problem, `upper_bound` tells the two results apart. */
export function solve(instance: Instance, options?: Options): Promise<Result | FillResult>;

/** The containers that can be given by name. */
export function presets(): Promise<Wire.Preset[]>;

/** Resolves if the result is a valid packing of the instance, and rejects with the fault if not. */
export function verify(
  instance: Instance,
  result: Packing & Partial<Omit<Wire.Result, "containers">>,
): Promise<true>;

/** How a column of a table was read. */
export interface Column {
  /** Empty if it has none. */
  heading: string;
  /** Such as `length` or `count`; null if the column was not used. */
  meaning: string | null;
}

/** Reads an instance from JSON, a table, a workbook or an OR-Library file. */
export function read(
  file: string | ArrayBuffer | ArrayBufferView | Blob,
  overrides?: Overrides,
): Promise<{ instance: Instance; notes: string[]; columns: Column[] }>;

/** The rows of a list that name the same order, or why they cannot be read. */
export type Order =
  | { order: string; instance: Instance; notes: string[]; error?: undefined }
  | { order: string; instance?: undefined; error: string; complaints: Wire.Complaint[] };

/**
 * Reads a list of many orders, each as an instance of its own, in the order of their first rows.
 * `column` is a heading, a number from 1, or in JSON a key of the items.
 */
export function readEach(
  file: string | ArrayBuffer | ArrayBufferView | Blob,
  column: string | number,
  overrides?: Overrides,
): Promise<{ orders: Order[]; notes: string[]; columns: Column[] }>;

/** `WebAssembly.Module`, for programs whose types know it. */
type CompiledModule = typeof globalThis extends { WebAssembly: { Module: { prototype: infer M } } }
  ? M
  : never;

/** An address (in Node, also a path), the file's bytes, a response with them, or a compiled module. */
export type WasmSource = string | URL | ArrayBuffer | ArrayBufferView | Response | CompiledModule;

/**
 * Says where the files `packlab/core.wasm` and `packlab/workbook.wasm` are. Without it, packlab finds
 * them itself. Call it before a module is first needed, in each thread that uses packlab.
 */
export function locateWasm(sources: { core?: WasmSource; workbook?: WasmSource }): void;
