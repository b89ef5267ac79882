import { execFile } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import test from "ava";
import { convert } from "../../src/migrate/convert.js";
import { CONSTANTS } from "../../src/migrate/output/constants/all.js";
import { snippetProblems } from "../docs/support/snippets.js";

test("the built command runs alone, with no package near it", async (t) => {
  const folder = fs.mkdtempSync(join(tmpdir(), "clearshould-command-"));
  t.teardown(() => fs.rmSync(folder, { recursive: true, force: true }));
  const [command, good, bad] = ["cli.mjs", "good.js", "bad.js"].map((name) => join(folder, name));
  fs.copyFileSync("dist/cli.js", command);
  fs.writeFileSync(good, "expect(1).toBe(1);\n");
  fs.writeFileSync(bad, "expect(");
  const running = promisify(execFile)(process.execPath, [command, "migrate", bad, good]);
  const { code, stdout, stderr }: any = await t.throwsAsync(running);
  t.is(code, 1);
  t.regex(stdout, /Converted 1 of 1 assertion/);
  t.regex(stderr, /bad\.js: it does not parse/);
  t.regex(fs.readFileSync(good, "utf8"), /that\(1\)\.shouldBeSameAs\(1\);\n$/);
});

test("the command is executable, passes its licences on, and has no declarations", (t) => {
  const text = fs.readFileSync("dist/cli.js", "utf8");
  t.true(text.startsWith("#!/usr/bin/env node\n"));
  t.notThrows(() => fs.accessSync("dist/cli.js", fs.constants.X_OK));
  const notices = fs.readFileSync("dist/THIRD-PARTY-NOTICES.txt", "utf8");
  for (const bundled of new Set(text.match(/(?<=#region .*node_modules\/)(?:@[^/]+\/)?[^/]+/g))) {
    const licence = fs.readFileSync(`node_modules/${bundled}/LICENSE`, "utf8");
    t.true(notices.includes(`${bundled}\n\n${licence.trim()}`), bundled);
  }
  t.regex(notices, /@babel\/parser/);
  t.false(fs.existsSync("dist/cjs/migrate"));
});

const TYPED = `
import assert from "node:assert";
import { expect } from "vitest";
import should from "should";

type User = { id: number; name: string; tags: string[]; boss?: User; born: Date };

export async function check(user: User, maybe: User | undefined, loose: unknown, spy: () => void) {
  expect(maybe?.id).to.equal(user.id);
  expect(maybe?.id).to.equal(0);
  expect(user).to.deep.equal(maybe);
  expect(user).to.not.deep.equal({ id: 1 });
  expect(loose).to.be.an("object").with.own.property("id");
  expect(maybe).to.include({ id: user.id, boss: undefined });
  expect(maybe?.tags).to.include("a");
  expect(maybe?.tags).to.deep.include(loose);
  expect(user.tags).to.have.members(user.tags);
  expect([user]).to.have.deep.members([user]);
  expect(maybe?.id).to.be.oneOf([user.id, 1]);
  expect(maybe).to.have.all.keys("id").and.not.be.empty;
  expect(loose).to.match(/a/);
  expect(user.tags).toEqual([undefined]);
  expect(user.tags).toMatchObject({ index: 1 });
  expect(user.born).to.be.above(user.born);
  expect(user).to.have.property("tags").with.lengthOf.above(1);
  expect(user).to.satisfy((one: User) => one.tags.length);
  expect(spy).to.have.been.calledWith(user);
  expect(spy).to.throw(loose);
  expect(maybe?.id).toBeLessThan(user.id);
  expect(maybe?.name).toMatch(user.name);
  expect(maybe?.tags).toContain(user.name);
  expect([user]).toContainEqual(user);
  expect(maybe).toMatchObject({ id: user.id });
  expect(maybe).toMatchObject({ id: expect.any(Number) });
  expect(maybe).toEqual({ ...user, id: expect.any(Number) });
  await expect(Promise.resolve(user)).resolves.toEqual(user);
  await expect(Promise.resolve(user)).resolves.toMatchObject({ id: 1 });
  await expect(Promise.resolve(user.tags)).resolves.toHaveLength(1);
  await expect(Promise.resolve(user)).rejects.toThrow("a");
  await expect(Promise.resolve(user)).rejects.toMatchObject({ code: "a" });
  should(maybe).containEql({ id: 1 });
  should(maybe).not.be.empty();
  assert.equal(maybe?.id, "1");
  assert.throws(spy, { code: loose });
  assert.throws(spy, /a/);
  assert.deepEqual(user, maybe);
}`;

test("every constant that it writes into TypeScript compiles, and so do the lines", async (t) => {
  const { text, notes } = convert(TYPED, "typed.ts");
  t.deepEqual(notes, []);
  t.deepEqual(
    Object.keys(CONSTANTS).filter((name) => !text.includes(`const ${name} =`)),
    [],
  );
  const code = text.replace('import { expect } from "vitest"', 'import { expect } from "expect"');
  const problems = await snippetProblems([{ place: "typed.ts", code }]);
  t.is(problems.length, 0, problems.join("\n\n"));
});
