import { asymmetricCases } from "../shared/asymmetric";
import { declareEntryCases } from "../shared/entry";
import { savedOutput } from "../shared/saved-output";

declareEntryCases({ test, describe, beforeEach, expect });

for (const [title, body] of Object.entries({ ...asymmetricCases(expect), ...savedOutput })) {
  test(title, body);
}
