// Prose may hold TeX between dollar signs, in which `\cls{key}{…}` takes the colour of a class.

/** @import { Instance, Options } from "../solver/types.js" */

/**
 * The words for the phases with one key. Files in `words/` export them as `phases`.
 * @typedef {object} PhaseWords
 * @property {string} text two or three sentences: what happens, and why it is enough
 * @property {string} [statement] the lemma, in our own words
 * @property {string} [standIn] what runs here in place of the paper's step, and what that loses
 */

/**
 * A line is lit during a phase that it lists: `"key"`, or `"key:cue"` for some of its steps only.
 * A match on the cue wins over a match on the key alone.
 * @typedef {{ code: string, indent?: number, during?: string[] }} PseudocodeLine
 */

/**
 * The words for one algorithm. Files in `words/` export them as `algorithms`, by "problem/id".
 * @typedef {object} AlgorithmWords
 * @property {string} summary
 * @property {PseudocodeLine[]} pseudocode
 * @property {{ symbol: string, meaning: string, paper: string, classroom: string }[]} [constants]
 *   all four are prose
 */

/**
 * Files in `examples/` export a list of these as `examples`.
 * @typedef {object} Example
 * @property {string} id never changes, since links hold it
 * @property {string} title
 * @property {string} description
 * @property {Options} options
 * @property {Instance | { family: string, items: number, seed: number }} instance
 *   written out, or a recipe for the generator
 */

export {};
