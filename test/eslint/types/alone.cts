// eslint-disable-next-line @typescript-eslint/no-require-imports
import clearshould = require("clearshould/eslint");

export const name: string = clearshould.configs.recommended.name;
// @ts-expect-error: there is no such config
export const strict = clearshould.configs.strict;
