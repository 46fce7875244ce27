// Real Chromium for tests. Set CHROMIUM to the browser's path if it is not on PATH.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];
const FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

const onPath = (process.env.PATH ?? "").split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
const executablePath = process.env.CHROMIUM || onPath.find((path) => existsSync(path));

/**
 * A new page for the test with this `context`, closed when it ends; the test is skipped where there is no browser.
 * `errors` collects console errors and uncaught exceptions, and `requests` every address that the page asks for.
 */
export async function openPage(context, pageOptions = {}) {
  if (!executablePath) {
    const note = "Chromium was not found: install it, or set CHROMIUM to its path";
    console.warn(`Skipping "${context.task.name}". ${note}.`);
    context.skip(note);
  }
  const browser = await chromium.launch({ executablePath, args: FLAGS });
  context.onTestFinished(() => browser.close());
  const page = await browser.newPage(pageOptions);
  const errors = [];
  const requests = [];
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  page.on("pageerror", (error) => errors.push(error.message));
  page.on("request", (request) => requests.push(request.url()));
  return { page, errors, requests };
}
