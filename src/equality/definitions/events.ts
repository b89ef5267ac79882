import { callOn, prototypeOf, type Indexed } from "../../runtime/values.js";
import { classFacts } from "../classes.js";
import { marked, type Definition } from "./definition.js";

export function eventType(): Definition {
  return marked<Indexed>("preventDefault stopImmediatePropagation composedPath", {
    content(event) {
      const { getters, below } = classFacts(prototypeOf(event));
      const keys = [...getters, ...Object.keys(event)].filter((key) => key !== "timeStamp");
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
