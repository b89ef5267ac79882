/** Stands for the line that shows the subject. */
export const BUT_WAS = Symbol("but was");

/** The few kinds of value in the table, as a message should print them. */
export function show(value) {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  if (value instanceof Date) return `Date(${value.toJSON() ?? "invalid"})`;
  if (Array.isArray(value)) return `[${value.map(show).join(", ")}]`;
  if (typeof value !== "object") return String(value);
  const members = [...value].map((member) =>
    value instanceof Map ? member.map(show).join(" => ") : show(member),
  );
  return `${value.constructor.name} ${members.length > 0 ? `{ ${members.join(", ")} }` : "{}"}`;
}

const sample = ([value, expectation, ...facts]) => ({
  value,
  expectation,
  facts: facts.length > 0 ? facts : [BUT_WAS],
});

/**
 * One matcher on one receiver. A sample is a value, the end of the first line that it provokes,
 * and the lines below, if they are not just BUT_WAS. A value that fails provokes `shouldX`, and
 * one that passes provokes `shouldNotX`.
 */
export function row(matcher, args, failing, passing) {
  return { matcher, args, failing: sample(failing), passing: sample(passing) };
}

/** A row whose two messages are the phrase and its negation, and nothing more. */
export function plainRow(matcher, args, phrase, { fails, passes }) {
  return row(matcher, args, [fails, `should ${phrase}`], [passes, `should not ${phrase}`]);
}

export const array = (...members) => members;
export const set = (...members) => new Set(members);
