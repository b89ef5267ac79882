import ava from "ava";
import { expect } from "expect";
import { eventually, softly, that } from "../../src/index.js";
import { countOn, watchBetweenHooks } from "../../src/integrations/expect-runners.js";
import { failureOf, lines } from "../support/failures.js";
import { topFunction } from "./frames.js";

// The hooks that Jest's entry registers, called by hand. The compat project runs the real runners.
const test = ava.serial;
let begin, end;
watchBetweenHooks(
  (hook) => (begin = hook),
  (hook) => (end = hook),
);

const never = () => new Promise(() => {});
const drop = () => softly(never);

test("the failure names each dropped check, and points to the first", (t) => {
  begin();
  drop();
  const unused = [that(never).shouldReject()];
  const error = failureOf(t, end);
  t.is(
    error.message.replace(/\.ts:\d+/g, ".ts"),
    lines(
      "the test should await every check, but dropped 2",
      "  - softly is still pending (dropped-checks.test.ts)",
      "  - shouldReject is still pending (dropped-checks.test.ts)",
      "  note: put await before the call, or return its promise",
    ),
  );
  t.is(topFunction(error), "drop");
  t.true(unused[0] instanceof Promise);
});

test("of overlapping tests, the last to end is judged", (t) => {
  end();
  begin();
  begin();
  drop();
  t.notThrows(end);
  failureOf(t, end);
});

test("a check outside any test is left alone", (t) => {
  drop();
  begin();
  t.notThrows(end);
});

test("a watched promise settles as a plain one would", async (t) => {
  begin();
  const steps = [];
  t.is(
    await eventually(() => 1)
      .then((n) => n + 1)
      .finally(() => steps.push("passed")),
    2,
  );
  const failing = that(1)
    .shouldResolve()
    .then(t.fail)
    .finally(() => steps.push("failed"));
  await t.throwsAsync(failing, { message: /not a promise/ });
  t.deepEqual(steps, ["passed", "failed"]);
  t.notThrows(end);
});

test("an assertion is added to the count of expect", (t) => {
  expect.setState({ assertionCalls: 2 });
  countOn(expect);
  t.is(expect.getState().assertionCalls, 3);
});
