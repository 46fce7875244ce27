/**
 * Seeded benchmark instances for Multiway Cut and Odd Cycle Transversal.
 *
 * @module
 */
export { beatsApproximation, type DrawOptions, drawFiltered, type Filter } from "./filter.js";
export type { Generated, Recipe, Seeded } from "./generated.js";
export { type HardEntry, hardSuite } from "./hard-suite.js";
export { isNamedGraph, maxCutInstance } from "./max-cut.js";
export { paperSuite, type SuiteEntry } from "./paper-suite.js";
export { type PlantedOptions, plantedInstance } from "./planted.js";
export { type RandomOptions, randomInstance } from "./random.js";
export { type MeshOptions, meshInstance, type SparseOptions, sparseInstance } from "./sparse.js";
