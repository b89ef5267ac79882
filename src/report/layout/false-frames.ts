/** V8's form, as loosely as Jest and Vitest read it. The first line follows the error's name. */
const AT_FORM = /(\n\s*)at(?=\s.*(?::\d*:|\S:\d|\(native\)))/g;
/** The form of Firefox and Safari: `name@file:1:2`. */
const AT_SIGN_FORM = /^(?=.*@).*:\d+:\d+\)?$/gm;

/**
 * A stack begins with the message, and runners would take a line such as `at .start: 10:30:15` for
 * the place of the failure. Such a line gets a capital or a full stop, which no frame has.
 */
export function withoutFalseFrames(message: string): string {
  return message.replace(AT_FORM, "$1At").replace(AT_SIGN_FORM, "$& .");
}
