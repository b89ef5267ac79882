import { prototypeOf, type Indexed } from "../../runtime/values.js";
import { entriesOf } from "../entry.js";
import { marked, withOwnFields, type Definition } from "./definition.js";

interface Key {
  readonly type: string;
  readonly asymmetricKeyType?: string;
  readonly symmetricKeySize?: number;
  export(options?: object): unknown;
}

interface Formatter {
  readonly [Symbol.toStringTag]?: string;
  resolvedOptions(): object;
}

export function platformTypes(): Definition[] {
  return [
    marked<Iterable<unknown>>("append getAll entries", {
      classNames: ["FormData"],
      content: (form) => withOwnFields(form, entriesOf(form)),
      name: () => "FormData",
      spansRealms: true,
    }),
    marked<Key>("type export equals", {
      classNames: ["KeyObject"],
      content: (key) => ({
        type: key.type,
        bytes: key.export(
          key.type === "secret"
            ? undefined
            : { format: "der", type: key.type === "public" ? "spki" : "pkcs8" },
        ),
      }),
      print: (key) =>
        `KeyObject(${key.type}, ${key.asymmetricKeyType ?? `${key.symmetricKeySize} bytes`})`,
    }),
    marked<Formatter>("resolvedOptions", {
      // A subclass may keep more than its options.
      is: (formatter) =>
        Object.hasOwn(prototypeOf(formatter) as object, "resolvedOptions") &&
        formatter[Symbol.toStringTag]?.startsWith("Intl.") === true,
      content: (formatter) => formatter.resolvedOptions(),
      name: (formatter) => String(formatter[Symbol.toStringTag]),
    }),
    marked<object>("essence params", { classNames: ["MIMEType"], content: String }),
    marked("entries has set", { classNames: ["MIMEParams"], content: entriesOf }),
    marked<Indexed>("address port family flowlabel", {
      classNames: ["SocketAddress"],
      content: ({ address, port, family, flowlabel }) => ({ address, port, family, flowlabel }),
    }),
    marked<{ rules: string[] }>("addSubnet rules", {
      classNames: ["BlockList"],
      content: ({ rules }) => new Set(rules),
      name: () => "BlockList",
    }),
  ];
}
