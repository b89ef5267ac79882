import { beforeEach, describe, expect, test } from "vitest";
import { asymmetricCases } from "../shared/asymmetric.ts";
import { declareEntryCases } from "../shared/entry.ts";
import { savedOutput } from "../shared/saved-output.ts";

declareEntryCases({ test, describe, beforeEach, expect });

for (const [title, body] of Object.entries({ ...asymmetricCases(expect), ...savedOutput })) {
  test(title, body);
}
