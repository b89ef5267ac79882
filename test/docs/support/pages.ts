import MarkdownIt from "markdown-it";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { manifest, root } from "../../../scripts/api/entries.js";
import { snippetProblems } from "./snippets.js";

const markdown = new MarkdownIt({ html: true });

export const read = (path) => readFileSync(join(root, path), "utf8");

export const pages = [
  "README.md",
  ...readdirSync(join(root, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

/**
 * Lists what is wrong with a page. Every code block must be one of these:
 * - `ts`: a complete module, which is type-checked and run;
 * - `text`, right after a `ts` block: the message that the module throws;
 * - `sh`: commands, whose `npm run` scripts must exist;
 * - any language after `<!-- file: path -->`: that whole file;
 * - any language after `<!-- excerpt: path -->`: consecutive lines of that file.
 */
export async function pageProblems(page, text = read(page)) {
  const tokens = markdown.parse(text, {});
  const snippets = [];
  const problems = [];
  for (const [index, token] of tokens.entries()) {
    const place = `${page}:${token.map?.[0] + 1}`;
    const [before, after] = [tokens[index - 1], tokens[index + 1]];
    const report = (found) => problems.push(...found.map((problem) => `${place}: ${problem}`));
    if (token.type === "inline") report(linkProblems(page, token, tokens));
    else if (quotedFile(token) && after?.type !== "fence") report(["no code block follows"]);
    else if (!isCode(token)) continue;
    else if (quotedFile(before)) report(quoteProblems(quotedFile(before), token.content));
    else if (token.info === "sh") report(commandProblems(token.content));
    else if (token.info === "ts") {
      const message = after?.info === "text" ? after.content.replace(/\n$/, "") : undefined;
      snippets.push({ place, code: token.content, message });
    } else if (token.info !== "text" || before?.info !== "ts" || quotedFile(tokens[index - 2])) {
      report(["nothing checks this code block"]);
    }
  }
  return [...problems, ...(await snippetProblems(snippets))];
}

/** The body rows of every table, as the Markdown of their cells. */
export function tableRows(text) {
  const rows = [];
  const tokens = markdown.parse(text, {});
  for (const [index, token] of tokens.entries()) {
    if (token.type === "tr_open") rows.push([]);
    if (token.type === "td_open") rows.at(-1).push(tokens[index + 1].content);
  }
  return rows.filter((row) => row.length > 0);
}

function isCode({ type, content }) {
  return (
    type === "fence" || type === "code_block" || (type === "html_block" && /<pre/.test(content))
  );
}

function quotedFile(token) {
  if (token?.type !== "html_block") return undefined;
  return /^<!-- (?<kind>file|excerpt): (?<path>\S+) -->$/.exec(token.content.trim())?.groups;
}

function quoteProblems({ kind, path }, shown) {
  if (!existsSync(join(root, path))) return [`${path} does not exist`];
  if (kind === "file") return read(path) === shown ? [] : [`differs from ${path}`];
  const unindented = (text) => `\n${text.replace(/^ +/gm, "")}`;
  return unindented(read(path)).includes(unindented(shown)) ? [] : [`is no excerpt of ${path}`];
}

function commandProblems(commands) {
  return [...commands.matchAll(/\bnpm run (\w[\w:-]*)/g)]
    .filter(([, script]) => !Object.hasOwn(manifest.scripts, script))
    .map(([, script]) => `package.json has no script "${script}"`);
}

function linkProblems(page, inline, ownTokens) {
  return inline.children.flatMap((child) => {
    const link = child.attrGet("href") ?? child.attrGet("src");
    if (link === null || /^[a-z]+:/.test(link)) return [];
    const [path, anchor] = decodeURI(link).split("#");
    const target = path ? join(dirname(page), path) : page;
    if (path && !existsSync(join(root, target))) return [`the link ${link} leads nowhere`];
    if (!anchor || !target.endsWith(".md")) return [];
    const tokens = path ? markdown.parse(read(target), {}) : ownTokens;
    return anchorsOf(tokens).includes(anchor) ? [] : [`the link ${link} names no heading`];
  });
}

/** As GitHub derives them from headings. */
function anchorsOf(tokens) {
  return tokens
    .filter((_, index) => tokens[index - 1]?.type === "heading_open")
    .map((heading) => heading.children.map((child) => child.content).join(""))
    .map((title) =>
      title
        .toLowerCase()
        .replace(/[^\p{L}\p{N} _-]/gu, "")
        .replaceAll(" ", "-"),
    );
}
