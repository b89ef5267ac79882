import { callOn, prototypeOf, type Indexed } from "../../runtime/values.js";
import { classFacts } from "../classes.js";
import { marked, type Definition } from "./definition.js";

/** The last two are methods, which happy-dom makes anew for each event. */
const NOT_CONTENT: readonly string[] = ["timeStamp", "getCoalescedEvents", "getPredictedEvents"];

export function eventType(): Definition {
  return marked<Indexed>("preventDefault stopImmediatePropagation composedPath", {
    content(event) {
      const { getters, below } = classFacts(prototypeOf(event));
      // Testing Library adds what the DOM lacks, such as `dataTransfer`, as not enumerable.
      const data = Object.getOwnPropertyNames(event).filter(
        (key) => typeof event[key] !== "function",
      );
      const keys = [...getters, ...Object.keys(event), ...data].filter(
        (key) => !NOT_CONTENT.includes(key),
      );
      // A subclass may show state of its own only through this.
      const json = below.some((link) => Object.hasOwn(link, "toJSON")) && callOn(event, "toJSON");
      return {
        ...Object.fromEntries(keys.map((key) => [key, event[key]])),
        ...(json ? { json } : {}),
      };
    },
    print: (event) => `${event.constructor.name}(${JSON.stringify(event.type)})`,
    spansRealms: true,
  });
}
