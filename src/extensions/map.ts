import { mapMethods, type MapAssertions } from "../assertions/maps.js";
import { sequenceMethods, type SequenceAssertions } from "../assertions/members.js";
import { sizeMethods, type SizeAssertions } from "../assertions/size.js";
import { valueMethods } from "../assertions/values.js";
import { builtIn, type Extension } from "../install/extend.js";
import type { PrototypeAssertions } from "./prototype.js";

/** The methods of every Map. */
export interface MapMethods
  extends PrototypeAssertions, SizeAssertions, SequenceAssertions, MapAssertions {}

declare global {
  interface Map<K, V> extends MapMethods {}
  interface ReadonlyMap<K, V> extends MapMethods {}
}

export const mapExtension: Extension = [
  Map,
  builtIn(valueMethods, sizeMethods, sequenceMethods, mapMethods),
];
