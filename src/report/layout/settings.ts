import { shared } from "../../runtime/shared.js";
import type { Failure } from "./facts.js";

export const DEFAULT_MAX_LINES = 60;

interface MessageSettings {
  maxLines: number;
  render: ((failure: Failure) => string) | undefined;
}

export const settings: MessageSettings = shared("settings", () => ({
  maxLines: DEFAULT_MAX_LINES,
  render: undefined,
}));
