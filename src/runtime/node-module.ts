import type * as AsyncHooks from "node:async_hooks";
import type * as Fs from "node:fs";
import type * as Timers from "node:timers";
import type * as Url from "node:url";
import type * as Util from "node:util";
import type * as Vm from "node:vm";

interface NodeModules {
  async_hooks: typeof AsyncHooks;
  fs: typeof Fs;
  timers: typeof Timers;
  url: typeof Url;
  util: typeof Util;
  vm: typeof Vm;
}

interface Host {
  process?: { getBuiltinModule?: (id: string) => unknown };
}

/** A Node module, where the runtime has it. A static import would keep browsers out. */
export function nodeModule<Name extends keyof NodeModules>(
  name: Name,
): NodeModules[Name] | undefined {
  return (globalThis as Host).process?.getBuiltinModule?.(`node:${name}`) as
    NodeModules[Name] | undefined;
}
