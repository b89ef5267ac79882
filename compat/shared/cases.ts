import { readdirSync } from "node:fs";
import { deserialize, serialize } from "node:v8";
import { beEven, defineMatcher, equal, eventually, extend, softly, that } from "clearshould";
import { captureOutput, output } from "clearshould/node";

const beAPair = () => defineMatcher("be a pair", (list: readonly unknown[]) => list.length === 2);
extend(Array, { beAPair });

declare global {
  interface Array<T> {
    shouldBeAPair(): T[];
  }
}

// jsdom has no structuredClone.
const clone = <T>(value: T): T => deserialize(serialize(value));

function chain(last: number): object {
  let head: object = { last };
  for (let size = 0; size < 50_000; size++) head = { next: head };
  return head;
}

/** What must pass under every runner. */
export const passing: Record<string, () => unknown> = {
  "values made by the runtime": () => {
    readdirSync(".").shouldContain("cases.test.ts");
    clone([1, 2]).shouldBeAPair().shouldEqual([1, 2]);
    clone(new Map([[1, new Date(0)]])).shouldEqual(new Map([[1, new Date(0)]]));
  },
  "async blocks": () =>
    softly(async () => {
      let attempts = 0;
      await eventually(() => (++attempts).should(beEven()), { timeout: 60_000 });
      attempts.shouldEqual(2);
    }),
  "captured output": async () => {
    that(() => console.log("a%d", 1)).should(output({ stdout: "a1\n", stderr: "" }));
    const written = await captureOutput(async () => {
      await Promise.resolve();
      process.stdout.write("out");
      console.error("err");
    });
    that(written).should(equal({ stdout: "out", stderr: "err\n", value: undefined }));
  },
};

/** What must fail under every runner; `support/reports.js` has the messages. */
export const failing: Record<string, () => unknown> = {
  "a BigInt": () => {
    const account = { balance: 1n };
    that(account).shouldEqual({ balance: 2n });
  },
  "a cycle": () => {
    const ring: Record<string, unknown> = { id: 1 };
    ring.next = ring;
    that(ring).shouldEqual({ id: 2, next: ring });
  },
  "a function": () => {
    const handlers = [function save() {}];
    handlers.shouldBeEmpty();
  },
  "a huge graph": () => {
    const graph = chain(1);
    that(graph).shouldEqual(chain(2));
  },
  "a cause that cannot be cloned": () => {
    const broken = Object.assign(new Error("broken"), {
      retry() {},
      code: 1n,
      self: {},
      graph: chain(1),
    });
    broken.self = broken;
    const job = () => {
      throw broken;
    };
    that(job).shouldNotThrow();
  },
  "a rejection that cannot be cloned": async () => {
    const request = Promise.reject({ retry() {}, code: 1n, graph: chain(1) });
    await that(request).shouldResolve();
  },
  "a missing key": () => {
    const stock = new Map([["pens", 1]]);
    that(stock).get("ink").shouldBePositive();
  },
  "a time-out": async () => {
    await eventually(() => false, { timeout: 5 });
  },
  "a synchronous soft block": () => {
    softly(() => void "ab".shouldBeEmpty().shouldBeBlank());
  },
  "an ignored key": () => {
    const order = { stamp: 1111, total: 5 };
    that(order).shouldEqual({ stamp: 2222, total: 6 }, { ignoreKeys: ["stamp"] });
  },
  "a soft block": async () => {
    await softly(async () => {
      const sizes = clone([1n]);
      sizes.shouldBeAPair();
      await Promise.resolve();
      sizes.shouldContain(2n);
    });
  },
};
