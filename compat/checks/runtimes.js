import assert from "node:assert/strict";
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { join } from "node:path";
import { domValues } from "../browser/dom-values.js";
import { findOnPath, PROJECT, run, runtime, succeed } from "../support/commands.js";
import { CASES, checkReport, example, exampleWithoutSource } from "../support/reports.js";

const FAILED = 1 + CASES.length;

export const checks = {
  async Bun() {
    const report = await run("bun", runtime("Bun"), "test", "--timeout=120000");
    const totals = new RegExp(` 4 pass\\n ${FAILED} fail`);
    checkReport(report, totals, [...example("bun/example.test.ts"), ...CASES]);
  },

  "Bun loads Node's modules after register": () =>
    succeed("bun", runtime("Bun"), "late-modules.js"),

  async Deno() {
    const report = await run("deno", runtime("Deno"), "test", "--allow-read");
    // Deno prints a stack that it did not make from its second line on.
    const totals = new RegExp(`^(?![^]*"alice"\\n.*"alice")[^]* 4 passed \\| ${FAILED} failed`);
    checkReport(report, totals, [...example("deno/example.test.ts"), ...CASES]);
  },

  async "Deno without read permission"() {
    const report = await run("deno", runtime("Deno"), "test", "example.test.ts");
    checkReport(report, /1 passed \| 1 failed/, exampleWithoutSource("deno/example.test.ts"));
  },

  async Chromium() {
    const output = await consoleOf("/browser/index.html");
    const totals = /^passed: .*\nfailed: [^]*\npassed: .*\npassed: .*\ndone$/;
    checkReport({ code: 1, output }, totals, exampleWithoutSource("browser/example.js"));
  },

  async "Chromium compares and prints DOM values"() {
    const lines = (await consoleOf("/browser/dom.html")).split("\n");
    assert.deepEqual(lines, [
      ...Object.keys(domValues({})).map((name) => `right: ${name}`),
      '[<p>a <b>1</b></p>, NodeList [<i>1</i>], DOMStringMap { rowId: "1" }, Event("type1")]',
      "done",
    ]);
  },
};

async function consoleOf(path) {
  const { chromium } = await import("playwright-core");
  const executablePath = findOnPath("chromium", "chromium-browser", "google-chrome");
  const browser = await chromium.launch({ executablePath, args: ["--disable-quic"] });
  const server = createServer(serveFile).listen(0, "127.0.0.1");
  try {
    await once(server, "listening");
    const page = await browser.newPage();
    const lines = [];
    page.on("console", (message) => message.type() === "log" && lines.push(message.text()));
    await Promise.all([
      page.waitForEvent("console", (message) => message.text() === "done"),
      page.goto(`http://127.0.0.1:${server.address().port}${path}`),
    ]).catch((error) => lines.push(error.message));
    return [...lines, ...(await page.pageErrors())].join("\n");
  } finally {
    await browser.close();
    server.close();
  }
}

function serveFile(request, response) {
  const { pathname } = new URL(request.url, "http://localhost");
  const type = pathname.endsWith(".html") ? "text/html" : "text/javascript";
  readFile(join(PROJECT, pathname)).then(
    (body) => response.writeHead(200, { "content-type": `${type}; charset=utf-8` }).end(body),
    () => response.writeHead(404).end(),
  );
}
