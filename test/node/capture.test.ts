import test from "ava";
import { execFile } from "node:child_process";
import { Console } from "node:console";
import { once } from "node:events";
import { PassThrough, Readable } from "node:stream";
import { setImmediate as nextTurn } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { Worker } from "node:worker_threads";
import winston from "winston";
import { hearSavedWrites } from "../../src/matchers/node/output/capture.js";
import { captureOutput } from "../../src/node.js";
import { recordStdout, replaceables } from "./support/streams.js";

const stdoutOf = async (action) => (await captureOutput(action)).stdout;

test.serial(
  "captureOutput gives both streams and the value, and lets nothing through",
  async (t) => {
    const real = recordStdout(t);
    const captured = await captureOutput(async () => {
      console.log("%d items", 2);
      await nextTurn();
      process.stdout.write("done");
      console.error("late");
      return 7;
    });
    t.deepEqual(captured, { stdout: "2 items\ndone", stderr: "late\n", value: 7 });
    t.deepEqual(real, []);
    t.deepEqual(await captureOutput(() => 1), { stdout: "", stderr: "", value: 1 });
  },
);

test.serial("the console's other methods are heard, and its state does not leak", async (t) => {
  const talk = () => {
    console.count();
    console.group("group");
    console.info("info");
    console.debug("debug");
    console.dir({ a: 1 });
    console.assert(false, "oops");
  };
  const stdout = "default: 1\ngroup\n  info\n  debug\n  { a: 1 }\n";
  const expected = { stdout, stderr: "  Assertion failed: oops\n", value: undefined };
  t.deepEqual([await captureOutput(talk), await captureOutput(talk)], [expected, expected]);
});

test.serial("a console that a runner has replaced is heard", async (t) => {
  const [original, report] = [console, new PassThrough()];
  t.teardown(() => (globalThis.console = original));
  globalThis.console = new Console(report);
  t.is(await stdoutOf(() => console.log("inside")), "inside\n");
  console.log("after");
  t.is(String(report.read()), "after\n");
});

test.serial("no method of a replaced console gets past a capture", async (t) => {
  const [original, leaked] = [console, []];
  t.teardown(() => (globalThis.console = original));
  const names = Object.keys(Console.prototype).filter((name) => name !== "clear");
  globalThis.console = Object.fromEntries(names.map((name) => [name, () => leaked.push(name)]));
  await captureOutput(() => {
    // Timing a label that has ended would give a warning.
    for (const name of names) if (name !== "timeEnd") console[name]("label");
    console.timeEnd("label");
  });
  t.true(names.includes("error"));
  t.deepEqual(leaked, []);
});

test.serial("a console method that was taken beforehand is heard", async (t) => {
  const { log } = console;
  t.is(await stdoutOf(() => log("early")), "early\n");
});

test.serial("a write that was taken beforehand is heard, and goes nowhere else", async (t) => {
  const [out, err] = [process.stdout, process.stderr].map((stream) => stream.write.bind(stream));
  const captured = await captureOutput(async () => {
    await new Promise((resolve) => out("a", resolve));
    process.stdout.write("b");
    err("6869", "hex");
    return out("c".repeat(100_000));
  });
  t.deepEqual(captured, { stdout: `ab${"c".repeat(100_000)}`, stderr: "hi", value: true });
});

test.serial("a saved write is heard while the real stream is holding text back", async (t) => {
  const write = process.stdout.write.bind(process.stdout);
  process.stdout.cork();
  t.teardown(() => process.stdout.uncork());
  t.is(await stdoutOf(() => write("now")), "now");
  t.like(process.stdout, { writableCorked: 1, writableLength: 0 });
});

test.serial("a replaced write can be made heard before it is saved", async (t) => {
  const real = recordStdout(t);
  const before = replaceables();
  const undo = hearSavedWrites();
  const { write } = process.stdout;
  t.is(await stdoutOf(() => write("inside")), "inside");
  write("after");
  undo();
  t.deepEqual([real, replaceables()], [["after"], before]);
});

test.serial("text that the function has corked is heard", async (t) => {
  t.is(await stdoutOf(() => (process.stdout.cork(), console.log("a"), console.log("b"))), "a\nb\n");
  t.is(process.stdout.writableCorked, 0);
});

test.serial("a saved method of a runner's console is heard, without colours", async (t) => {
  const [original, report] = [console, new PassThrough()];
  t.teardown(() => (globalThis.console = original));
  globalThis.console = new Console({ stdout: report, colorMode: true });
  const { log, warn } = console;
  const captured = await captureOutput(() => (log(1), warn("two")));
  t.like(captured, { stdout: "1\n", stderr: "two\n" });
  log(3);
  t.is(String(report.read()), "\u001b[33m3\u001b[39m\n");
});

test.serial("a console stream that is assigned during a capture stays", async (t) => {
  const [original, report] = [console, new PassThrough()];
  t.teardown(() => (globalThis.console = original));
  globalThis.console = new Console(new PassThrough());
  await captureOutput(() => (console._stdout = report));
  console.log("after");
  t.is(String(report.read()), "after\n");
});

for (const [name, transport] of Object.entries({
  console: () => new winston.transports.Console({ stderrLevels: ["error"] }),
  "saved console": () =>
    new winston.transports.Console({ stderrLevels: ["error"], forceConsole: true }),
})) {
  test.serial(`winston's ${name} transport is heard`, async (t) => {
    const logger = winston.createLogger({
      format: winston.format.simple(),
      transports: transport(),
    });
    const captured = await captureOutput(() => void logger.info("a").error("b").info("c"));
    t.like(captured, { stdout: "info: a\ninfo: c\n", stderr: "error: b\n" });
  });
}

test.serial("bytes are joined before they are decoded", async (t) => {
  const chunk = new Uint8Array(1);
  const written = await stdoutOf(() => {
    for (const byte of Buffer.from("é😀")) process.stdout.write(chunk.fill(byte));
    process.stdout.write("6869", "hex");
    process.stdout.write(Uint8Array.of(0xc3));
  });
  t.is(written, "é😀hi\ufffd");
});

test.serial("a write calls back, and refuses what the real stream would", async (t) => {
  const written = await stdoutOf(async () => {
    await new Promise((resolve) => process.stdout.write("a", resolve));
    await new Promise((resolve) => process.stdout.write("b", "utf8", resolve));
    t.throws(() => process.stdout.write(1), { code: "ERR_INVALID_ARG_TYPE" });
  });
  t.is(written, "ab");
});

test.serial("a large pipe does not stall", async (t) => {
  const chunks = Array(3).fill("x".repeat(200_000));
  const written = await stdoutOf(async () => {
    const source = Readable.from(chunks);
    source.pipe(process.stdout);
    await once(source, "end");
  });
  t.is(written, chunks.join(""));
});

test.serial("a lazy thenable does its work inside the capture", async (t) => {
  t.is(await stdoutOf(() => ({ then: (resolve) => resolve(console.log("run")) })), "run\n");
});

test.serial("a nested capture keeps its output from the outer one", async (t) => {
  const { stdout, value } = await captureOutput(async () => {
    console.log("before");
    const inner = await stdoutOf(() => console.log("inner"));
    console.log("after");
    return inner;
  });
  t.deepEqual([stdout, value], ["before\nafter\n", "inner\n"]);
});

test.serial("concurrent captures keep apart, and leave other code's output alone", async (t) => {
  const real = recordStdout(t);
  const before = replaceables();
  const repeat = async (word, times) => {
    for (let done = 0; done < times; done++) await nextTurn(process.stdout.write(word));
  };
  const [first, second] = await Promise.all([
    stdoutOf(() => repeat("a", 2)),
    stdoutOf(() => repeat("b", 4)),
    repeat("c", 3),
  ]);
  t.deepEqual([first, second, real], ["aa", "bbbb", ["c", "c", "c"]]);
  t.deepEqual(replaceables(), before);
});

test.serial("what is written after a capture has ended goes where it would have", async (t) => {
  const real = recordStdout(t);
  const leaveBehind = async () => {
    let late;
    const stdout = await stdoutOf(() => void (late = nextTurn().then(() => console.log("late"))));
    await late;
    return stdout;
  };
  t.deepEqual(await captureOutput(leaveBehind), { stdout: "late\n", stderr: "", value: "" });
  t.is(await leaveBehind(), "");
  t.deepEqual(real, ["late\n"]);
});

test.serial("a throw or a rejection is passed on, and the streams are restored", async (t) => {
  const [before, error] = [replaceables(), new Error("no")];
  const throwing = () => {
    throw error;
  };
  await t.throwsAsync(captureOutput(throwing), { is: error });
  await t.throwsAsync(
    captureOutput(() => nextTurn().then(throwing)),
    { is: error },
  );
  t.deepEqual(replaceables(), before);
});

test.serial("a stub that is installed during a capture stays, and works once undone", async (t) => {
  const real = recordStdout(t);
  const stub = () => true;
  const { value: replaced } = await captureOutput(() => {
    const { write } = process.stdout;
    process.stdout.write = stub;
    return write;
  });
  t.is(process.stdout.write, stub);
  process.stdout.write = replaced;
  t.is(await stdoutOf(() => process.stdout.write("inside")), "inside");
  process.stdout.write("after");
  t.deepEqual(real, ["after"]);
});

test.serial("a worker that the function starts is heard", async (t) => {
  const written = await stdoutOf(async () => {
    const worker = new Worker('console.log("from a worker")', { eval: true, execArgv: [] });
    await once(worker.stdout, "end");
  });
  t.is(written, "from a worker\n");
});

test.serial("captureOutput needs a function that a call runs", async (t) => {
  for (const action of [undefined, Promise.resolve()])
    await t.throwsAsync(captureOutput(action), { message: /"action" must be a function/ });
  await t.throwsAsync(
    captureOutput(async function* () {}),
    { message: /generator function/ },
  );
});

for (const [setting, flags] of Object.entries({
  "in a worker thread": [],
  "under --frozen-intrinsics": ["--frozen-intrinsics"],
})) {
  test.serial(`the built package captures ${setting}, across its two formats`, async (t) => {
    const script = fileURLToPath(new URL("support/capture-built.js", import.meta.url));
    const where = flags.length === 0 ? "worker" : "main";
    const { stdout } = await promisify(execFile)(process.execPath, [...flags, script, where]);
    t.deepEqual(JSON.parse(stdout), { stdout: "outer\n", stderr: "", value: "inner\n" });
  });
}

test.serial("the console's colours do not depend on the terminal", async (t) => {
  process.env.FORCE_COLOR = "1";
  t.teardown(() => delete process.env.FORCE_COLOR);
  t.is(await stdoutOf(() => console.log(1, { a: null })), "1 { a: null }\n");
});
