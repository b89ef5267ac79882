import test from "clearshould/ava";
import { savedOutput } from "../shared/saved-output.ts";

for (const [title, body] of Object.entries(savedOutput)) test(title, body);
