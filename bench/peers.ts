import { expect as chai, use } from "chai";
import sinonChai from "sinon-chai";

use(sinonChai);

export { chai };
export { expect as earl, mockFn } from "earl";
export { expect as jest } from "expect";
