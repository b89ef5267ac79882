import { run, runtime, succeed } from "../support/commands.js";
import { checkReport } from "../support/reports.js";

export const checks = {
  async "the ESM and CommonJS builds together"() {
    const args = ["--test", "--test-reporter=spec", "copies.test.js"];
    checkReport(await run("together", runtime("Node 20"), ...args), /pass 7\n. fail 0\n/);
  },
};

for (const other of ["chai", "should.js"]) {
  for (const order of [
    [other, "clearshould"],
    ["clearshould", other],
  ]) {
    for (const name of ["Node 20", "Bun"]) {
      checks[`${order.join(", then ")}, on ${name}`] = () =>
        succeed("together", runtime(name), "other-should.js", ...order);
    }
  }
}
