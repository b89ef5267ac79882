import { compare, type Original } from "./compare.js";
import { PAIRS, spiesFrom } from "./values.js";

/** The forms that Jest and Vitest share. */
export function compareJestForms(original: Original, mock) {
  compare(
    original,
    PAIRS.values,
    `
  expect(x).toBe(0)
  expect(x).not.toBe(0)
  expect(x).toEqual(1)
  expect(x).not.toEqual(1)
  expect(x).toEqual({ a: 1 })
  expect(x).not.toEqual({ a: 1 })
  expect(x).toEqual([1])
  expect(x).not.toEqual([1])
  expect(x).toStrictEqual({ a: 1 })
  expect(x).not.toStrictEqual({ a: 1 })
  expect(x).toStrictEqual([undefined])
  expect(x).toEqual({})
  expect(x).toEqual(expect.objectContaining({ a: { b: 1 } }))
  expect(x).not.toEqual(expect.objectContaining({ a: { b: 1 } }))
  expect(x).toEqual(expect.objectContaining({ a: new Set([1]) }))
  expect(x).toEqual({ a: expect.any(Number) })
  expect(x).toStrictEqual({ a: expect.anything() })
  expect(x).toEqual(expect.arrayContaining([1, 1]))
  expect(x).toBeTruthy()
  expect(x).not.toBeTruthy()
  expect(x).toBeFalsy()
  expect(x).not.toBeFalsy()
  expect(x).toBeNull()
  expect(x).not.toBeNull()
  expect(x).toBeUndefined()
  expect(x).not.toBeUndefined()
  expect(x).toBeDefined()
  expect(x).not.toBeDefined()
  expect(x).toBeNaN()
  expect(x).not.toBeNaN()
  expect(x).toBeInstanceOf(Error)
  expect(x).not.toBeInstanceOf(Error)
  expect(x).toBeGreaterThan(1)
  expect(x).not.toBeGreaterThan(1)
  expect(x).toBeGreaterThanOrEqual(1)
  expect(x).toBeLessThan(1)
  expect(x).toBeLessThanOrEqual(1)
  expect(x).toBeCloseTo(1)
  expect(x).not.toBeCloseTo(1)
  expect(x).toBeCloseTo(0, 0)
  expect(x).not.toBeCloseTo(0, 0)
  expect(x).toBeCloseTo(0, [].length)
  expect(x).not.toBeCloseTo(0, [].length)
  expect(x).toHaveLength(2)
  expect(x).not.toHaveLength(2)
  expect(x).toMatch(/b/)
  expect(x).not.toMatch(/b/)
  expect(x).toMatch("a")
  expect(x).not.toMatch("a")
  expect(x).toContain("a")
  expect(x).not.toContain("a")
  expect(x).toContain(1)
  expect(x).not.toContain(1)
  expect(x).toContain(0)
  expect(x).not.toContain(0)
  expect(x).toContainEqual("a")
  expect(x).not.toContainEqual("a")
  expect(x).toContainEqual({ a: 1 })
  expect(x).toMatchObject({ a: 1 })
  expect(x).not.toMatchObject({ a: 1 })
  expect(x).toMatchObject({ a: { b: 1 } })
  expect(x).toMatchObject({ a: /b/ })
  expect(x).toMatchObject({ a: undefined })
  expect(x).toMatchObject([{ a: 1 }])
  expect(x).toMatchObject({ length: 0 })
  expect(x).toHaveProperty("a")
  expect(x).not.toHaveProperty("a")
  expect(x).toHaveProperty("a.b")
  expect(x).not.toHaveProperty("a.b")
  expect(x).toHaveProperty(["a.b"])
  expect(x).not.toHaveProperty(["a.b"])
  expect(x).toHaveProperty("length")
  expect(x).not.toHaveProperty("length")
  expect(x).toHaveProperty("a", 1)
  expect(x).not.toHaveProperty("a", 1)
  expect(x).toHaveProperty("a", undefined)
  expect(x).not.toHaveProperty("a", undefined)
  expect(x).toHaveProperty("a", /b/)
  expect(x).toHaveProperty("a", { b: 1 })
  `,
  );

  compare(
    original,
    PAIRS.pairs,
    `
  expect(x).toBe(y)
  expect(x).not.toBe(y)
  expect(x).toEqual(y)
  expect(x).toStrictEqual(y)
  expect(x).toBeGreaterThan(y)
  expect(x).toBeCloseTo(y)
  expect(x).toMatch(y)
  expect(x).not.toMatch(y)
  expect(x).toMatchObject(y)
  `,
  );

  compare(
    original,
    PAIRS.members,
    `
  expect(x).toContain(y)
  expect(x).not.toContain(y)
  expect(x).toContainEqual(y)
  `,
  );

  compare(
    original,
    PAIRS.fields,
    `
  expect(x).toMatchObject({ a: y })
  expect(x).toHaveProperty("a", y)
  `,
  );

  compare(
    original,
    PAIRS.calls,
    `
  expect(x).toThrow()
  expect(x).not.toThrow()
  expect(x).toThrow("bad")
  expect(x).toThrow(/^bad$/)
  expect(x).toThrow(TypeError)
  expect(x).toThrow(new Error("bad"))
  expect(x).toThrow(expect.objectContaining({ code: "E" }))
  `,
  );

  compare(
    original,
    PAIRS.errors,
    `
  expect(x).toThrow(y)
  `,
  );

  compare(
    original,
    PAIRS.promises,
    `
  await expect(x).resolves.toBe(1)
  await expect(x).resolves.not.toBe(1)
  await expect(x).resolves.toStrictEqual({ a: 1 })
  await expect(x).resolves.toMatch("b")
  await expect(x).resolves.not.toThrow()
  await expect(x).rejects.toBe(1)
  await expect(x).rejects.toMatchObject({ code: "E" })
  await expect(x).rejects.toThrow()
  await expect(x).rejects.toThrow("bad")
  await expect(x).rejects.toThrow(/^bad$/)
  await expect(x).rejects.toThrow(TypeError)
  await expect(x).rejects.toThrow(new Error("bad"))
  `,
  );

  compare(
    original,
    PAIRS.reasons,
    `
  await expect(x).rejects.toThrow(y)
  `,
  );

  compare(
    original,
    spiesFrom(mock),
    `
  expect(x).toHaveBeenCalled()
  expect(x).not.toHaveBeenCalled()
  expect(x).toHaveBeenCalledTimes(2)
  expect(x).not.toHaveBeenCalledTimes(2)
  expect(x).toHaveBeenCalledWith(1)
  expect(x).not.toHaveBeenCalledWith(1)
  expect(x).toHaveBeenCalledWith()
  expect(x).not.toHaveBeenCalledWith()
  expect(x).toHaveBeenCalledWith(/b/)
  expect(x).toHaveBeenCalledWith({ a: 1 })
  expect(x).toHaveBeenCalledWith(expect.stringContaining("b"))
  expect(x).not.toHaveBeenCalledWith(expect.stringContaining("b"))
  expect(x).toHaveBeenLastCalledWith(1)
  expect(x).not.toHaveBeenLastCalledWith(1)
  expect(x).toHaveBeenNthCalledWith(2, 1)
  expect(x).not.toHaveBeenNthCalledWith(2, 1)
  expect(x).toHaveReturnedWith(1)
  expect(x).not.toHaveReturnedWith(1)
  `,
  );

  compare(
    original,
    PAIRS.classes,
    `
  expect({ x }).toStrictEqual({ x: y })
  expect([x]).not.toEqual([{ a: 1 }])
`,
  );
}
