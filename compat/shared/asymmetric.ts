import { that } from "clearshould";

/** The runner's `expect`, whose types differ too much between runners to name. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type Expect = any;

/** The asymmetric matchers of Jest, Vitest and Bun, wherever an expected value may stand. */
export function asymmetricCases(expect: Expect): Record<string, () => void> {
  expect.extend({ toBeAbove: (n: number, low: number) => ({ pass: n > low, message: () => "" }) });
  const id = expect.any(Number);
  const rows: [name: string, matcher: unknown, fits: unknown, misfit: unknown, shown: RegExp][] = [
    ["any", expect.any(String), "a", 1, /Any<String>/],
    ["anything", expect.anything(), 0, null, /Anything/],
    [
      "objectContaining",
      expect.objectContaining({ id }),
      { id: 1, b: 2 },
      { id: "1" },
      /ing.*id: /,
    ],
    [
      "not.objectContaining",
      expect.not.objectContaining({ a: 1 }),
      { a: 2 },
      { a: 1 },
      /not.*a: 1/i,
    ],
    ["arrayContaining", expect.arrayContaining([1]), [2, 1], [2], /ArrayContaining/],
    ["not.arrayContaining", expect.not.arrayContaining([1]), [2], [1], /ArrayContaining/],
    ["stringMatching", expect.stringMatching(/^a/), "ab", "ba", /StringMatching.\/\^a\//],
    ["not.stringContaining", expect.not.stringContaining("a"), "b", "a", /not.*"a"/i],
    ["closeTo", expect.closeTo(2, 1), 2.01, 3, /CloseTo 2/],
    ["a matcher of the project's", expect.toBeAbove(3), 4, 3, /toBeAbove.*3/],
    ["its negation", expect.not.toBeAbove(3), 3, 4, /not.toBeAbove.*3/],
  ];
  const cases = rows.map(([name, matcher, fits, misfit, shown]) => {
    const check = () => {
      for (const [plain, negated] of formsOf(matcher)) {
        plain(fits);
        negated(misfit);
        expect(() => plain(misfit)).toThrow(/ should (?!not )/);
        expect(() => negated(fits)).toThrow(/ should not /);
      }
      const message = new RegExp(`should match .*${shown.source}.*\\n +but was: `, shown.flags);
      expect(() => that({ part: misfit }).shouldEqual({ part: matcher })).toThrow(message);
    };
    return [`the runner's ${name}`, check];
  });
  const unreadable = {
    get id(): never {
      throw new Error("locked");
    },
  };
  return {
    ...Object.fromEntries(cases),
    "the runner's matcher on a value that throws": () => {
      const matcher = expect.objectContaining({ id });
      expect(() => that<unknown>(unreadable).shouldNotEqual(matcher)).toThrow(/cannot be judged/);
    },
  };
}

type Form = (part: unknown) => unknown;

function formsOf(matcher: unknown): [plain: Form, negated: Form][] {
  return [
    [(part) => that(part).shouldEqual(matcher), (part) => that(part).shouldNotEqual(matcher)],
    [
      (part) => that({ part }).shouldEqual({ part: matcher }),
      (part) => that({ part }).shouldNotEqual({ part: matcher }),
    ],
    [
      (part) => that([part]).shouldContain(matcher),
      (part) => that([part]).shouldNotContain(matcher),
    ],
    [
      (part) => that({ part, other: 1 }).shouldMatchFields({ part: matcher }),
      (part) => that({ part, other: 1 }).shouldNotMatchFields({ part: matcher }),
    ],
  ];
}
