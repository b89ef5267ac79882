import test from "ava";
import {
  beBlank,
  beEmpty,
  beEqualIgnoringCase,
  beginWith,
  beIn,
  beLowerCase,
  beNumeric,
  beUpperCase,
  contain,
  containADigit,
  containAllCharacters,
  containAnyCharacters,
  containCharacter,
  containIgnoringCase,
  endWith,
  match,
  matchJson,
  onlyContainDigits,
} from "../../src/index.js";
import { lines } from "../support/failures.js";
import {
  checkMistake,
  checkVerdicts,
  mustBe,
  negatedMessage,
  plainMessage,
} from "../support/verdicts.js";

test("beginWith, endWith and contain look at their own part of the text, in its case", (t) => {
  checkVerdicts(t, beginWith("ab"), {
    passes: ["ab", "abc"],
    fails: ["", "a", "cab", "ABc"],
    cannotJudge: [["ab"]],
  });
  checkVerdicts(t, endWith("ab"), {
    passes: ["ab", "cab"],
    fails: ["", "b", "abc", "cAB"],
    cannotJudge: [["ab"]],
  });
  checkVerdicts(t, contain("ab"), { passes: ["ab", "abc", "cab"], fails: ["", "a b", "AB"] });
});

test("the empty string is part of every string", (t) => {
  for (const matcher of [beginWith, endWith, contain, containIgnoringCase]) {
    checkVerdicts(t, matcher(""), { passes: ["", "a"] });
  }
});

test("a boxed string is neither text nor a list of characters", (t) => {
  const boxed = new String("abc");
  for (const matcher of [contain("bc"), contain("b"), beginWith("a"), beEmpty()]) {
    checkVerdicts(t, matcher, { cannotJudge: [boxed] });
  }
  checkMistake(t, "bc", () => beIn(boxed), TypeError, /^The argument "candidates" must be/);
});

test("beIn a string means as a substring", (t) => {
  checkVerdicts(t, beIn("a123"), {
    passes: ["a123", "12", ""],
    fails: ["13", "a1234"],
    cannotJudge: [12, ["a"]],
  });
});

test("ignoring case is Unicode case folding, in both directions", (t) => {
  const alike = [
    ["É", "é"],
    ["ß", "SS"],
    ["ẞ", "ss"],
    ["ΟΔΟΣ", "οδοσ"],
    ["ς", "Σ"],
    ["ﬁ", "FI"],
    ["\u212a", "k"],
    ["I", "i"],
    ["ıA", "ıa"],
    ["𐐀", "𐐨"],
  ];
  for (const [one, other] of [...alike, ...alike.map((pair) => pair.toReversed())]) {
    checkVerdicts(t, beEqualIgnoringCase(one), { passes: [other], fails: [`${other}x`, ""] });
    checkVerdicts(t, containIgnoringCase(one), { passes: [other, `x${other}x`], fails: ["x"] });
    checkVerdicts(t, beEqualIgnoringCase([one]), { passes: [[other]], fails: [["x"]] });
  }
});

test("ignoring case ignores nothing else", (t) => {
  checkVerdicts(t, beEqualIgnoringCase("é"), { fails: ["e", "E", " é", "e\u0301"] });
  checkVerdicts(t, beEqualIgnoringCase("ı"), { passes: ["ı"], fails: ["i", "I", ""] });
  checkVerdicts(t, beEqualIgnoringCase("οδος"), { fails: ["οδο"] });
  checkVerdicts(t, containIgnoringCase("ος"), { passes: ["ΟΣΑ"] });
  checkVerdicts(t, containIgnoringCase("."), { passes: ["a.b"], fails: ["ab"] });
});

test("a list is equal ignoring case element by element, in order", (t) => {
  checkVerdicts(t, beEqualIgnoringCase(["a", "B"]), {
    passes: [["A", "b"], new Set(["a", "b"])],
    fails: [["b", "a"], ["x", "b"], ["a"], ["a", "b", "c"], []],
    cannotJudge: ["ab", ["a", 1], [null]],
  });
  checkVerdicts(t, beEqualIgnoringCase([]), { passes: [[]], fails: [[""]] });
  checkVerdicts(t, beEqualIgnoringCase("a"), { cannotJudge: [["a"]] });
});

test("a list of the wrong length or kind says so", (t) => {
  const matcher = beEqualIgnoringCase(["a", "b"]);
  const start = 'it should equal ["a", "b"], ignoring case, but';
  t.is(plainMessage(t, ["a"], matcher), lines(`${start} has 1 element, not 2`, '  but was: ["a"]'));
  t.is(
    plainMessage(t, [1], matcher),
    lines(`${start} cannot be judged: not every element is a string`, "  but was: [1]"),
  );
});

test("a character is a code point", (t) => {
  checkVerdicts(t, containCharacter("😀"), { passes: ["😀", "a😀"], fails: ["😁", ""] });
  checkVerdicts(t, containCharacter("\n"), { passes: ["a\n"], fails: ["a"] });
  checkVerdicts(t, containCharacter("."), { passes: ["."], fails: ["a"] });
  checkVerdicts(t, containAllCharacters("😀a"), { passes: ["a😀"], fails: ["a😁", "😀"] });
  checkVerdicts(t, containAnyCharacters("😀a"), { passes: ["a", "😀"], fails: ["😁", ""] });
});

test("half a surrogate pair is not found in a whole one", (t) => {
  checkVerdicts(t, containCharacter("\ud83d"), { passes: ["\ud83d", "😀\ud83d"], fails: ["😀"] });
  checkVerdicts(t, containCharacter("\ude00"), { passes: ["a\ude00"], fails: ["😀"] });
});

test("characters come as a string or a list, and a repeat counts once", (t) => {
  for (const characters of ["aab", ["a", "a", "b"], new Set("ab")]) {
    checkVerdicts(t, containAllCharacters(characters), {
      passes: ["ab", "cba"],
      fails: ["aa", ""],
    });
    t.is(
      plainMessage(t, "b", containAllCharacters(characters)),
      lines(
        'it should contain all of the characters ["a", "b"]',
        '  but was:     "b"',
        '  missing (1): "a"',
      ),
    );
  }
});

test("all of no characters are there, and none of them is", (t) => {
  checkVerdicts(t, containAllCharacters(""), { passes: ["", "a"] });
  checkVerdicts(t, containAnyCharacters([]), { fails: ["", "a"] });
});

test("a digit is a decimal digit of any script", (t) => {
  checkVerdicts(t, containADigit(), {
    passes: ["0", "a9", "٣", "५", "𝟘"],
    fails: ["", "a", "²", "½", "Ⅳ"],
    cannotJudge: [1],
  });
  checkVerdicts(t, onlyContainDigits(), {
    passes: ["0", "0123456789", "٣५𝟘"],
    fails: ["", "a1", "1 ", "-1", "1.5", "1\n", "²"],
    cannotJudge: [1],
  });
});

test("an empty string is told that it has no digits at all", (t) => {
  t.is(
    plainMessage(t, "", onlyContainDigits()),
    lines("it should contain only digits, but is empty", '  but was: ""'),
  );
});

test("blank is empty or all white space", (t) => {
  checkVerdicts(t, beBlank(), {
    passes: ["", " \t\r\n", "\u00a0\u2003"],
    fails: ["a", " a ", "\0"],
    cannotJudge: [[]],
  });
  checkVerdicts(t, beEmpty(), { passes: [""], fails: [" ", "\0"], cannotJudge: [0] });
});

test("a text is in a case if changing to it changes nothing", (t) => {
  checkVerdicts(t, beLowerCase(), {
    passes: ["", "1!", "é ß", "中"],
    fails: ["A", "aÉ", "ǅ", "İ", "𐐀"],
  });
  checkVerdicts(t, beUpperCase(), {
    passes: ["", "1!", "É", "中"],
    fails: ["a", "Aé", "ǅ", "ß", "𐐨"],
  });
});

test("the unwanted character is named whole", (t) => {
  t.is(
    plainMessage(t, "a𐐀", beLowerCase()),
    lines('it should be lower case, but has "𐐀" at index 1', '  but was: "a𐐀"'),
  );
});

test("numeric is a finite decimal with nothing around it", (t) => {
  checkVerdicts(t, beNumeric(), {
    passes: ["0", "42", "007", "-1.5e3", "+1", "1.", ".25", "12.25", "1E-10", "1e+10"],
    fails: [
      "",
      " ",
      " 1",
      "1 ",
      "1\n",
      "0x1",
      "0b1",
      "NaN",
      "Infinity",
      "1e999",
      ".",
      "-",
      "1e",
      "e1",
      "1,000",
      "1_0",
      "1.2.3",
      "--1",
      "٣",
    ],
    cannotJudge: [1],
  });
});

test("match searches the text, with the flags of the RegExp", (t) => {
  checkVerdicts(t, match(/b+/i), { passes: ["B", "abc"], fails: ["", "a"], cannotJudge: [["b"]] });
  checkVerdicts(t, match(/b/y), { passes: ["ba"], fails: ["ab"] });
  checkVerdicts(t, match(/^$/), { passes: [""], fails: ["a"] });
});

test("match neither uses nor changes lastIndex", (t) => {
  for (const flags of ["", "g", "y", "gy"]) {
    const pattern = Object.assign(new RegExp("a", flags), { lastIndex: 2 });
    checkVerdicts(t, match(pattern), { passes: ["abc", "abc"], fails: ["xyz"] });
    t.is(pattern.lastIndex, 2);
  }
});

test("a long text is shown around the place that decided", (t) => {
  const [dashes, wide] = ["-".repeat(500), "ß".repeat(500)];
  const text = `${dashes}Ab1${dashes}`;
  const shown = /\n {2}but was: …"-+Ab1-+"… \(1,003 characters\)$/;
  for (const matcher of [
    contain("b1"),
    containIgnoringCase("AB"),
    containCharacter("b"),
    containADigit(),
    match(/b/),
  ]) {
    t.regex(negatedMessage(t, text, matcher), shown);
    t.is(negatedMessage(t, text, matcher).split("\n").length, 2);
  }
  for (const matcher of [
    beginWith(`${dashes}X`),
    beEqualIgnoringCase(`${dashes}X`),
    beLowerCase(),
  ]) {
    t.regex(plainMessage(t, text, matcher), shown);
  }
  t.regex(plainMessage(t, `${dashes}end`, endWith("x")), /but was: …"-+end" \(503 characters\)$/);
  // Folding makes these texts longer, which must not move the place.
  const centred = /but was: …"ß{30}Ab1ß+"…/;
  t.regex(negatedMessage(t, `${wide}Ab1${wide}`, containIgnoringCase("aB")), centred);
  t.regex(plainMessage(t, `${wide}Ab1${wide}`, beEqualIgnoringCase(`${wide}x`)), centred);
});

test("a text argument of another type, or none, is a mistake", (t) => {
  const names = new Map([
    [beginWith, "prefix"],
    [endWith, "suffix"],
    [containIgnoringCase, "part"],
    [containCharacter, "character"],
  ]);
  for (const [matcher, name] of names) {
    checkMistake(t, "1", () => matcher(1), TypeError, mustBe(name, "a string", "1"));
    checkMistake(t, "undefined", () => matcher(), TypeError, mustBe(name, "a string", "undefined"));
  }
  checkMistake(
    t,
    "a",
    () => contain(/a/),
    TypeError,
    mustBe("member", "a string, to be found in a string", "/a/"),
  );
  checkMistake(t, "a", () => match("a"), TypeError, mustBe("pattern", "a RegExp", '"a"'));
  const texts = "a string or a list of strings";
  checkMistake(t, "1", () => beEqualIgnoringCase(1), TypeError, mustBe("expected", texts, "1"));
  checkMistake(
    t,
    ["a"],
    () => beEqualIgnoringCase(["a", 1]),
    TypeError,
    mustBe("expected", texts, '["a", 1]'),
  );
});

test("anything but one code point for a character is a mistake", (t) => {
  const one = "exactly one code point";
  checkMistake(t, "ab", () => containCharacter("ab"), RangeError, mustBe("character", one, '"ab"'));
  checkMistake(t, "ab", () => containCharacter(""), RangeError, mustBe("character", one, '""'));
  for (const matcher of [containAllCharacters, containAnyCharacters]) {
    checkMistake(
      t,
      "a",
      () => matcher(["a", "bc"]),
      RangeError,
      mustBe("characters[1]", one, '"bc"'),
    );
    checkMistake(t, "a", () => matcher([1]), TypeError, mustBe("characters[0]", "a string", "1"));
    checkMistake(
      t,
      "a",
      () => matcher(1),
      TypeError,
      mustBe("characters", "a string or a list of characters", "1"),
    );
  }
});

test("JSON ignores key order and spacing, and nothing else", (t) => {
  for (const expected of [{ a: 1, b: [true, null] }, '{"a":1,"b":[true,null]}']) {
    checkVerdicts(t, matchJson(expected), {
      passes: [' { "b" : [ true, null ],\n"a": 1.0 } ', '{"\\u0061":1e0,"b":[true,null]}'],
      fails: [
        '{"a":1,"b":[null,true]}',
        '{"a":"1","b":[true,null]}',
        '{"a":1}',
        '{"a":1,"b":[true,null],"c":0}',
        "null",
      ],
    });
  }
  checkVerdicts(t, matchJson(0), { passes: ["0", "-0"], fails: ["1e-300", "false"] });
  checkVerdicts(t, matchJson(null), { passes: ["null"], fails: ["0"] });
});

test("an expected value stands for its JSON", (t) => {
  class Point {
    x = new Number(1);
  }
  checkVerdicts(t, matchJson({ at: new Date(0), point: new Point(), left: undefined }), {
    passes: ['{"at":"1970-01-01T00:00:00.000Z","point":{"x":1}}'],
  });
});

test("JSON integers that a double would round stay apart", (t) => {
  checkVerdicts(t, matchJson('{"id":9007199254740993,"n":1.5,"s":"9007199254740993"}'), {
    passes: ['{"n":1.5,"s":"9007199254740993","id":9007199254740993}'],
    fails: [
      '{"id":9007199254740992,"n":1.5,"s":"9007199254740993"}',
      '{"id":-9007199254740993,"n":1.5,"s":"9007199254740993"}',
      '{"id":9007199254740993,"n":1.5,"s":9007199254740993}',
    ],
  });
  checkVerdicts(t, matchJson("-9007199254740993"), { fails: ["-9007199254740992"] });
  for (const notAnInteger of ["9007199254740993.5", "9007199254740993e2"]) {
    checkVerdicts(t, matchJson(notAnInteger), { passes: [notAnInteger], fails: ["1"] });
  }
  for (const text of ['say "9007199254740993" now', "a\n 9007199254740993\t"]) {
    checkVerdicts(t, matchJson([text]), { passes: [JSON.stringify([text])], fails: ["[]"] });
  }
  checkVerdicts(t, matchJson("1e15"), { passes: ["1000000000000000"] });
  checkVerdicts(t, matchJson("0.1"), { passes: ["0.10000000000000000000"] });
  checkVerdicts(t, matchJson("1".repeat(400)), {
    passes: ["1".repeat(400)],
    fails: ["2".repeat(400)],
  });
});

test("the numbers of two JSON texts compare exactly, however they are written", (t) => {
  const spellings = [
    ["1", "1.0", "10e-1", "1.00000000000000000000", "0.1E+1"],
    ["1.000000000000000001", "1000000000000000001e-18", "1.0000000000000000010"],
    ["1e400", "10e399", `1${"0".repeat(400)}`],
    ["2e400"],
    ["-1e400"],
    ["1e-400", "0.1e-399"],
    ["0", "-0", "-0.0", "0e999", "-0e1"],
    ["1e23", "100000000000000000000000"],
    ["99999999999999991611392"],
    ["9007199254740993", "9007199254740993.0", "9.007199254740993e15"],
    ["9007199254740992"],
    ["0.1"],
    ["0.10000000000000001"],
    ["0.010000000000000001"],
    ["1e99999999999999999999"],
    ["1e99999999999999999998"],
  ];
  for (const same of spellings) {
    const others = spellings.filter((group) => group !== same).flat();
    for (const wrap of [(n) => n, (n) => `{"v": [ ${n}]}`]) {
      for (const expected of same) {
        const matcher = matchJson(wrap(expected));
        for (const text of same) t.true(matcher.test(wrap(text)).passed, `${text} is ${expected}`);
        for (const text of others)
          t.false(matcher.test(wrap(text)).passed, `${text} is not ${expected}`);
      }
    }
  }
  checkVerdicts(t, matchJson("1e400"), { fails: ['"1e400"'] });
  t.regex(
    plainMessage(t, '{"v":1.000000000000000001}', matchJson('{"v":1}')),
    /but was: .*1\.0{17}1/,
  );
});

test("against a JavaScript number a fraction is a double, and an integer has all its digits", (t) => {
  checkVerdicts(t, matchJson([0.1]), { passes: ["[0.10000000000000001]"], fails: ["[0.1000001]"] });
  checkVerdicts(t, matchJson(1), { passes: ["1.000000000000000001"], fails: ["1e400"] });
  checkVerdicts(t, matchJson(-0), { passes: ["0", "-1e-400"] });
  checkVerdicts(t, matchJson(2 ** 53), { fails: ["9007199254740993", "9007199254740993.0"] });
  checkVerdicts(t, matchJson(1e23), {
    passes: ["100000000000000000000000", "99999999999999991611392", "9.9999999999999992e22"],
    fails: ["100000000000000000000001"],
  });
});

test("an expected value with a key named __proto__ keeps it", (t) => {
  checkVerdicts(t, matchJson(JSON.parse('{"__proto__":1}')), {
    passes: ['{"__proto__":1}'],
    fails: ["{}"],
  });
});

test("text that is not JSON cannot be judged", (t) => {
  checkVerdicts(t, matchJson({}), { cannotJudge: ["", "{", "{a:1}", "undefined", {}] });
  t.regex(
    negatedMessage(t, "{", matchJson({})),
    /^it should not match the JSON {}, but cannot be judged: it is not JSON\n {2}but was: "{"\n {2}parsing threw: SyntaxError\(/,
  );
  t.true(matchJson({}).test("{").cause instanceof SyntaxError);
});

test("an expected value that JSON would change in silence is a mistake", (t) => {
  const lost = [
    [NaN, "NaN"],
    [-Infinity, "-Infinity"],
    [undefined, "undefined"],
    [1n, "1n"],
    [Symbol("s"), "Symbol(s)"],
    [Math.max, "[function max]"],
    [new Set([1]), "Set { 1 }"],
    [new Date(NaN), "Date(invalid)"],
    [new Number(NaN), "new Number(NaN)"],
  ];
  for (const [value, printed] of lost) {
    const message = `The argument "expected" holds ${printed}, which JSON cannot hold`;
    checkMistake(t, "[null]", () => matchJson([value]), TypeError, message);
  }
});

test("an expected value that is no JSON at all is a mistake", (t) => {
  const cycle = {};
  cycle.self = cycle;
  for (const expected of ["{", undefined, cycle]) {
    checkMistake(
      t,
      "{}",
      () => matchJson(expected),
      TypeError,
      /^The argument "expected" must be JSON text or a value that JSON can hold/,
    );
  }
  checkMistake(
    t,
    "{}",
    () => matchJson({ a: beBlank() }),
    TypeError,
    /^The argument "expected" must be plain data/,
  );
});
