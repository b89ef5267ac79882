import test from "ava";
import * as v from "valibot";
import { z } from "zod";
import { matchSchema, that } from "../../src/index.js";
import { failureOf } from "../support/failures.js";
import { fails, isMistake, throwing, verdictOf } from "./support/verdicts.js";

const schemaOf = (validate) => ({ "~standard": { validate } });

const LIBRARIES = {
  zod: {
    user: z.object(
      { id: z.string("not text").transform(Number), tags: z.array(z.string("not text")) },
      "no user",
    ),
    later: z.string().refine(async () => true),
  },
  valibot: {
    user: v.object(
      {
        id: v.pipe(v.string("not text"), v.transform(Number)),
        tags: v.array(v.string("not text")),
      },
      "no user",
    ),
    later: v.pipeAsync(
      v.string(),
      v.checkAsync(async () => true),
    ),
  },
};

for (const [name, { user, later }] of Object.entries(LIBRARIES)) {
  test(`${name}: a value that passes is handed on untransformed`, (t) => {
    const body = { id: "1", tags: [] };
    t.is(that(body).shouldMatchSchema(user).value, body);
    fails(
      t,
      () => that(body).shouldNotMatchSchema(user),
      "body should not match the schema",
      '  but was: { id: "1", tags: [] }',
      "  given: user",
    );
  });

  test(`${name}: issues are listed by path`, (t) => {
    const [body, nothing] = [{ id: 1, tags: ["a", 2] }, null];
    t.false(verdictOf(matchSchema(user), body));
    fails(
      t,
      () => that(body).shouldMatchSchema(user),
      "body should match the schema, but has 2 issues",
      '  but was: { id: 1, tags: ["a", 2] }',
      "  at .id: not text",
      "  at .tags[1]: not text",
      "  given: user",
    );
    fails(
      t,
      () => that(nothing).shouldMatchSchema(user),
      "nothing should match the schema, but has 1 issue",
      "  but was: null",
      "  issue: no user",
      "  given: user",
    );
  });

  test(`${name}: an async schema is a mistake`, (t) => {
    isMistake(
      t,
      () => that("a").shouldNotMatchSchema(later),
      'The argument "schema" must be synchronous, but its validation returned a promise',
    );
  });
}

test("a path may hold symbols, and the keys of a Map", (t) => {
  const scores = new Map([[true, "a"]]);
  fails(
    t,
    () => that(scores).shouldMatchSchema(v.map(v.boolean(), v.number("not a number"))),
    "scores should match the schema, but has 1 issue",
    '  but was: Map { true => "a" }',
    "  at .get(true): not a number",
    '  given: v.map(v.boolean(), v.number("not a number"))',
  );
  const tagged = schemaOf(() => ({ issues: [{ message: "bad", path: [Symbol("tag")] }] }));
  t.regex(
    failureOf(t, () => that(1).shouldMatchSchema(tagged)).message,
    /at \[Symbol\(tag\)\]: bad/,
  );
});

test("a schema may be a function, as arktype's are", (t) => {
  t.true(
    verdictOf(
      matchSchema(
        Object.assign(
          () => {},
          schemaOf((value) => ({ value })),
        ),
      ),
      undefined,
    ),
  );
});

test("a validation that throws cannot judge", (t) => {
  const cause = new Error("broken");
  t.is(failureOf(t, () => that(1).shouldNotMatchSchema(v.custom(throwing(cause)))).cause, cause);
});

test("what is no Standard Schema is a mistake", (t) => {
  isMistake(
    t,
    () => matchSchema({ type: "string" }),
    'The argument "schema" must be a Standard Schema, but was { type: "string" }',
  );
  for (const schema of [undefined, z.string, schemaOf(1)])
    isMistake(t, () => matchSchema(schema), /must be a Standard Schema/);
  for (const result of [true, undefined, {}]) {
    isMistake(
      t,
      () => that(1).shouldMatchSchema(schemaOf(() => result)),
      /returns \{ value \} or \{ issues \}/,
    );
  }
  isMistake(
    t,
    () => that(1).shouldMatchSchema(schemaOf(() => Promise.reject(new Error()))),
    /synchronous/,
  );
});
