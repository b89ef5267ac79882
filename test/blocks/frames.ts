/** The name of the function in an error's top stack frame. */
export function topFunction(error) {
  return /^ +at (?:async )?(\S+)/m.exec(error.stack.split(error.message).at(-1))?.[1];
}
