import { that } from "clearshould";

// @ts-expect-error A wrapper is never equal to a value, so this could not fail.
that(1).shouldNotEqual(that(1));
