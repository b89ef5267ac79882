import type { Fact } from "../../report/layout/facts.js";
import { abandon, attempt } from "../../runtime/values.js";
import { wrongType } from "../mistakes.js";
import { errorFact } from "./verdict.js";

export function requireReason(reason: unknown): void {
  if (typeof reason !== "function" && typeof reason !== "string") {
    throw wrongType("reason", "a string or a function that returns one", reason);
  }
}

export function reasonFact(reason: string | (() => unknown)): Fact {
  const given = attempt(() => (typeof reason === "string" ? reason : reason()));
  if (given.threw) return errorFact("the reason threw", given.error);
  if (typeof given.value === "string") return { label: "because", text: given.value };
  abandon(given.value);
  return { label: "because", value: given.value };
}
