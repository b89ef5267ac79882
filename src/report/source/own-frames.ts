import { attempt } from "../../runtime/values.js";
import { positionOf } from "./call-site.js";

const INSTALLED = /[/\\]clearshould[/\\]dist[/\\]/;
/** Room for the library's frames, which would else push the user's line off a stack of ten. */
const MORE_FRAMES = 20;

/** Makes an error whose stack starts where the library was called, not in its minified code. */
export function fromUsersCode(make: () => Error): Error {
  const limit: unknown = Reflect.get(Error, "stackTraceLimit");
  const isRaised =
    typeof limit === "number" && Reflect.set(Error, "stackTraceLimit", limit + MORE_FRAMES);
  const error = make();
  if (isRaised) Reflect.set(Error, "stackTraceLimit", limit);
  // Reading runs `Error.prepareStackTrace`, which is anybody's code.
  attempt(() => (error.stack = withoutOwnFrames(error.stack as string)));
  return error;
}

function withoutOwnFrames(stack: string): string {
  const lines = stack.split("\n");
  const files = lines.map((line) => (/^\s+at /.test(line) ? positionOf(line)?.file : undefined));
  const start = files.findIndex((file) => file !== undefined && INSTALLED.test(file));
  const end = files.findIndex((file) => file !== undefined && !INSTALLED.test(file));
  return start >= 0 && start < end
    ? [...lines.slice(0, start), ...lines.slice(end)].join("\n")
    : stack;
}
