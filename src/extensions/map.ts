import { mapMethods, type MapAssertions } from "../assertions/maps.js";
import { sequenceMethods, type SequenceAssertions } from "../assertions/members.js";
import { sizeMethods, type SizeAssertions } from "../assertions/size.js";
import { valueMethods, type ValueAssertions } from "../assertions/values.js";
import { builtIn, type Extension } from "../install/extend.js";

/** The methods of every Map. */
export interface MapMethods
  extends ValueAssertions, SizeAssertions, SequenceAssertions, MapAssertions {}

declare global {
  interface Map<K, V> extends MapMethods {}
  interface ReadonlyMap<K, V> extends MapMethods {}
}

export const mapExtension: Extension = [
  Map,
  builtIn(valueMethods, sizeMethods, sequenceMethods, mapMethods),
];
