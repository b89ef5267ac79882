import { expect, test } from "bun:test";
import { asymmetricCases } from "../shared/asymmetric.ts";

for (const [title, body] of Object.entries(asymmetricCases(expect))) test(title, body);
