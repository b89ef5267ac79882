const fs = require("node:fs");
const { AssertionError, defineMatcher, extend, softly, that } = require("clearshould");

/** Each file that calls this gives the same extension another meaning, which must be the one used. */
module.exports = function testRealms(size) {
  const beRightSized = () => defineMatcher(`have ${size} members`, (list) => list.length === size);
  extend(Array, { beRightSized });
  const outerList = (length) => fs.readdirSync(__dirname).slice(0, length);

  test("values from Node's own functions have the methods", () => {
    expect(outerList(1)).not.toBeInstanceOf(Array);
    fs.readdirSync(__dirname).shouldContain("realms.js");
    fs.statSync(__dirname).mtime.shouldBeAValidDate();
    that(() => fs.readFileSync("missing")).shouldThrow(Error);
  });

  // jsdom has neither function.
  (typeof document === "undefined" ? test : test.skip)("so do clones and responses", async () => {
    structuredClone([1]).shouldHaveSize(1);
    structuredClone(new Map([[1, new Set([2])]])).shouldEqual(new Map([[1, new Set([2])]]));
    (await Response.json([{ id: 1 }]).json()).shouldEqual([{ id: 1 }]);
    require("clearshould/register/object");
    (await Response.json({ id: 1 }).json()).shouldEqual({ id: 1 });
  });

  test("they have this file's extensions", () => {
    outerList(size).shouldBeRightSized();
    that(outerList(size)).shouldBeRightSized();
    expect(() => outerList(0).shouldBeRightSized()).toThrow(`should have ${size} members`);
    expect(() => outerList(0).shouldBeRightSized()).toThrow(AssertionError);
  });

  test("this file's softly collects their failures", async () => {
    const block = softly(async () => {
      outerList(1).shouldBeEmpty();
      await fs.promises.readdir(__dirname);
      outerList(0).shouldBeRightSized();
      [1].shouldBeEmpty();
    });
    await expect(block).rejects.toThrow("has 3 failures");
  });

  test("they keep working after the modules are reset", () => {
    jest.resetModules();
    require("clearshould/register");
    const block = () => void outerList(1).shouldBeEmpty().shouldHaveSize(9);
    expect(() => softly(block)).toThrow("has 2 failures");
  });

  test("unregister clears both realms, and the next file is none the worse", () => {
    require("clearshould").unregister();
    expect([[].shouldBeEmpty, outerList(1).shouldBeEmpty]).toEqual([undefined, undefined]);
    jest.resetModules();
    require("clearshould/register");
    extend(Array, { beRightSized });
  });
};
