import binary from "./binary.js";
import collections from "./collections.js";
import errors from "./errors.js";
import graphs from "./graphs.js";
import hiddenState from "./hidden-state.js";
import identity from "./identity.js";
import platform from "./platform.js";
import realms from "./realms.js";
import scale from "./scale.js";
import values from "./values.js";

export const cases = [
  binary,
  collections,
  errors,
  graphs,
  hiddenState,
  identity,
  platform,
  realms,
  scale,
  values,
].flat();
