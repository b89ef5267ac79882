import { that } from "clearshould";
import "clearshould/register/node";
import { a } from "../support/exact.js";

/** Has every method and step. */
export const subject = that(a<any>());
