import { get } from "node:http";
import type { Browser, BrowserContextOptions, Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { serve } from "../../cli/serve.ts";
import { launch } from "./chromium.ts";

let site: Awaited<ReturnType<typeof serve>>;
let browser: Browser;
let faults: Error[] = [];

beforeAll(async () => {
  [site, browser] = await Promise.all([serve(), launch()]);
});

afterEach(async () => {
  for (const context of browser.contexts()) await context.close();
  expect(faults).toEqual([]);
  faults = [];
});

afterAll(async () => {
  await browser?.close();
  site?.close();
});

async function visit(options: BrowserContextOptions = {}, url = site.url): Promise<Page> {
  const page = await (await browser.newContext(options)).newPage();
  page.on("pageerror", (error) => faults.push(error));
  await page.goto(url);
  return page;
}

const textOf = (page: Page, selector: string) =>
  expect.poll(() => page.locator(selector).first().textContent());
const sourceOf = async (page: Page) =>
  (await page.locator(".cm-line").allTextContents()).join("\n");

async function paste(page: Page, text: string): Promise<void> {
  await page.locator(".cm-content").press("ControlOrMeta+a");
  await page.locator(".cm-content").evaluate((editor, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    editor.dispatchEvent(
      new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }),
    );
  }, text);
}

async function run(page: Page, source: string): Promise<void> {
  await paste(page, source);
  await page.click("#run");
}

test("the first answer needs under 1 MB of download", async () => {
  const page = await (await browser.newContext()).newPage();
  const urls = new Set<string>();
  page.context().on("request", (request) => urls.add(request.url()));
  await page.goto(site.url);
  await page.click("#run");
  await textOf(page, "#output").toContain("121\n[0,1,1,2,3,5,8,13,21,34]\n354224848179261915075\n");
  expect([...urls].join()).toContain("preload.json.gz");
  let bytes = 0;
  for (const url of urls) bytes += await sizeOnTheWire(url);
  console.log(`${bytes} bytes in ${urls.size} files`);
  expect(bytes).toBeLessThan(1_000_000);
});

function sizeOnTheWire(url: string): Promise<number> {
  return new Promise((resolve) =>
    get(url, { headers: { "accept-encoding": "gzip" } }, async (response) =>
      resolve(Buffer.concat(await response.toArray()).length),
    ),
  );
}

test("a program reads its input, imports a library, and has its output shown as text", async () => {
  const page = await visit();
  await page.fill("#stdin", "b a b");
  await run(
    page,
    'import qualified Data.Set as S\nmain = getLine >>= print . S.fromList . words >> putStrLn "<b>bold</b>"',
  );
  await textOf(page, "#output").toBe('fromList ["a","b"]\n<b>bold</b>\n[exit code 0]\n');
  expect(await page.locator("#output b").count()).toBe(0);
});

test("recursion a million deep works", async () => {
  const page = await visit();
  await run(page, "main = print (foldr (+) 0 [1 .. 1000000])");
  await textOf(page, "#output").toContain("500000500000");
});

test.each([
  'main = putStrLn "go" >> print (length [1 ..])',
  'main = mapM_ (\\n -> putStrLn ("go " ++ show n)) [1 ..]',
])("the page stays alive during %s, and Stop ends it", async (source) => {
  const page = await visit();
  await run(page, source);
  await textOf(page, "#output").toContain("go");
  await paste(page, "main = print 7");
  await page.click("#stop");
  await textOf(page, "#output").toMatch(/\[stopped\]|Stopped/);
  await page.click("#run");
  await textOf(page, "#output").toBe("7\n[exit code 0]\n");
});

test("errors are underlined while typing, and names show their types", async () => {
  const page = await visit();
  await paste(page, "double x = x + x\nflag = not ");
  await page.keyboard.type("'λ'");
  await textOf(page, ".cm-lintRange-error").toBe("'λ'");
  await page.hover(".cm-lintRange-error");
  await textOf(page, ".cm-diagnostic").toContain(
    "Couldn't match expected type ‘Bool’ with actual type ‘Char’",
  );
  await paste(page, "double x = x + x");
  await textOf(page, "#problems").toBe("No problems");
  await page
    .locator(".cm-line")
    .first()
    .hover({ position: { x: 25, y: 10 } });
  await textOf(page, ".cm-tooltip.type, .cm-tooltip .type").toBe("double :: Num a => a -> a");
});

test("the prompt sees the editor's definitions and keeps its own", async () => {
  const page = await visit();
  await page.click("#prompt-tab");
  for (const [line, answer] of [
    ["n = square 6", "ghci> n"],
    ["n + 1", "37\n"],
    [":t total", "total :: [Int] -> Int"],
  ] as const) {
    await page.fill("#line", line);
    await page.press("#line", "Enter");
    await textOf(page, "#transcript").toContain(answer);
    await expect.poll(() => page.isDisabled("#stop")).toBe(true);
  }
  await page.press("#line", "ArrowUp");
  expect(await page.inputValue("#line")).toBe(":t total");
});

test("the stepper goes both ways, marks the redex and draws what is shared", async () => {
  const page = await visit();
  await page.click("#step-tab");
  await page.press("#expression", "Enter");
  await textOf(page, "#steps mark").toBe("square (total (take 2 [5 ..]))");
  await page.click("#forward");
  expect(await page.locator("#graph .shared").count()).toBe(1);
  await page.press("#position", "End");
  await textOf(page, "#steps [aria-current] span").toBe("121");
  await page.click("#back");
  await textOf(page, "#steps mark").toBe("11 * 11");
});

test("a damaged paste gets an offer of repair that shows the changes", async () => {
  const page = await visit();
  await paste(page, "sign n\n| n < 0 = -1\n| otherwise = 1\n");
  await textOf(page, "#offer ins").toBe("+   | n < 0 = -1\n+   | otherwise = 1\n");
  expect(await sourceOf(page)).toBe("sign n\n| n < 0 = -1\n| otherwise = 1\n");
  await page.click("#offer .primary");
  expect(await sourceOf(page)).toBe("sign n\n  | n < 0 = -1\n  | otherwise = 1\n");
});

test("the text survives a reload, and an example does not lose it", async () => {
  const page = await visit();
  await paste(page, "mine = 1");
  await page.reload();
  expect(await sourceOf(page)).toBe("mine = 1");
  await page.selectOption("#examples", "Infinite primes");
  await page.selectOption("#examples", "A calculator");
  await page.click("#run");
  await textOf(page, "#output").toContain("7\n");
  await page.reload();
  await page.selectOption("#examples", "Your earlier text");
  expect(await sourceOf(page)).toBe("mine = 1");
});

test("a link opens its code and does not run it", async () => {
  const author = await visit();
  await paste(author, 'main = putStrLn "ünï"');
  await author.click("#share");
  const reader = await visit({}, await author.inputValue("#notice input"));
  await textOf(reader, "#problems").toBe("No problems");
  expect(await sourceOf(reader)).toBe('main = putStrLn "ünï"');
  expect(await reader.textContent("#output")).toBe("");
  await textOf(await visit({}, `${site.url}#v1=AAAA`), "#notice").toContain("damaged");
});

test("it works by keyboard alone", async () => {
  const page = await visit();
  const focused = () =>
    page.evaluate(() => document.activeElement!.id || document.activeElement!.classList[0]);
  const order = [];
  for (let i = 0; i < 5; i++) order.push(await page.keyboard.press("Tab").then(focused));
  expect(order).toEqual(["run", "examples", "share", "cm-content", "output-tab"]);
  await page.keyboard.press("ArrowRight");
  expect(await page.isVisible("#line")).toBe(true);
  await page.keyboard.press("Control+Enter");
  await textOf(page, "#output").toContain("121");
});

test("it fits a phone, in light and in dark", async () => {
  const backgrounds = [];
  for (const colorScheme of ["light", "dark"] as const) {
    const page = await visit({ colorScheme, viewport: { width: 360, height: 700 } });
    for (const tab of ["#output-tab", "#prompt-tab", "#step-tab"]) {
      await page.click(tab);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    }
    backgrounds.push(await page.evaluate(() => getComputedStyle(document.body).backgroundColor));
  }
  expect(backgrounds).toEqual(["rgb(255, 255, 255)", "rgb(25, 24, 35)"]);
});
