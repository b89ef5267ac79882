export type * from "./collections.js";
export type * from "./expected.js";
export type * from "./holder.js";
export type * from "./part-matchers.js";
export type * from "./patterns.js";
export type * from "./shapes.js";
