// Imports one entry point of the built package, and prints the methods that this installs.
import { that } from "clearshould";

function methods() {
  const found = Object.entries(Object.getOwnPropertyDescriptors(globalThis))
    .filter(([, { value }]) => typeof value === "function" && value.prototype)
    .flatMap(([name, { value }]) =>
      Object.getOwnPropertyNames(value.prototype)
        .filter((key) => key.startsWith("should"))
        .map((key) => `${name}.${key}`),
    );
  for (let link = that(0); link && link !== Object.prototype; link = Object.getPrototypeOf(link)) {
    found.push(...Object.getOwnPropertyNames(link).map((key) => `that().${key}`));
  }
  return new Set(found.filter((method) => method !== "that().constructor"));
}

const specifier = process.argv[2];
const before = specifier === "clearshould" ? new Set() : methods();
await import(specifier);
console.log(JSON.stringify([...methods()].filter((method) => !before.has(method))));
