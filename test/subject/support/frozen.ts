import { defineMatcher, eventually, extend, softly, that } from "../../../src/index.js";

extend({ beNamed: () => defineMatcher("be named", (value) => "name" in value) });

const user = { name: "Kim", age: 1 };
const { errors } = await softly(async () => {
  that(() => JSON.parse("{")).shouldThrow(SyntaxError);
  await eventually(() => that(user).shouldEqual({ ...user }));
  that(user).get("name").shouldBeEmpty();
  that(user).shouldMatchFields({ age: 2 });
  that(user).shouldNotBeNamed();
}).catch((error) => error);

const failures = errors.map((error) => String(error).split("\n")[0]);
console.log(JSON.stringify({ isFrozen: Object.isFrozen(Object.prototype), failures }));
