// Playwright's `test`, with an `ide` fixture that drives the IDE as a user does.
import type { FrameLocator, Locator, Page } from "@playwright/test";
import { fragmentOf } from "../../apps/web/src/share/fragment-link.ts";
import type { Project } from "../../compiler/src/api.ts";
import { expect, test as base } from "./playground.ts";

export { expect };

export class Ide {
  readonly page: Page;
  /** The lines in view, inferred signatures included. */
  readonly code: Locator;
  /** Says "Checked", "1 error" and so on. */
  readonly status: Locator;
  readonly preview: FrameLocator;

  constructor(page: Page) {
    this.page = page;
    this.code = page.locator(".code-editor .view-lines").first();
    this.status = page.locator(".check-status");
    this.preview = page.frameLocator('iframe[title="Preview"]');
  }

  /** Opens a project, or the text of one file, and waits for its first check. */
  async open(project: Project | string): Promise<void> {
    await this.goto(`/${await fragmentOf(typeof project === "string" ? { files: { "main.opa": project } } : project)}`);
  }

  async goto(address = "/"): Promise<void> {
    await this.page.goto(address);
    await expect(this.code).toBeVisible();
    await expect(this.status).not.toHaveText("Checking…");
  }

  /** Pastes `text` over the whole file: typing it would indent it and close its brackets. */
  async setCode(text: string): Promise<void> {
    await this.#focus();
    await this.page.keyboard.press("ControlOrMeta+a");
    await this.page.evaluate((pasted) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", pasted);
      document.activeElement?.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
    }, text);
  }

  /** Types at the end of the file, key by key. */
  async append(text: string): Promise<void> {
    await this.#focus();
    await this.page.keyboard.press("ControlOrMeta+End");
    await this.page.keyboard.type(text);
  }

  /** Points at the start of `text`, or at its `|`, in the first line that holds it. */
  async pointAt(text: string): Promise<void> {
    const { x, y } = await this.#placeOf(text);
    await this.page.mouse.move(x + 1, y);
    await this.page.mouse.move(x, y);
  }

  /** Puts the cursor before `text`, or at its `|`. */
  async clickAt(text: string): Promise<void> {
    const { x, y } = await this.#placeOf(text);
    await this.page.mouse.click(x, y);
  }

  /** The lines in view, as they are in the file. */
  text(): Promise<string> {
    return this.code.evaluate((view) =>
      [...view.querySelectorAll<HTMLElement>(".view-line")]
        .sort((a, b) => a.offsetTop - b.offsetTop)
        .map((line) => [...line.querySelectorAll("span > span:not(.inferred-signature, .shown-value)")])
        .map((parts) => parts.map((part) => part.textContent.replaceAll("\u00a0", " ")).join(""))
        .join("\n"),
    );
  }

  async expectText(expected: string | RegExp): Promise<void> {
    const text = expect.poll(() => this.text());
    await (typeof expected === "string" ? text.toBe(expected) : text.toMatch(expected));
  }

  async run(): Promise<void> {
    await this.page.getByRole("button", { name: "Run", exact: true }).click();
  }

  /** Chooses an item of the More menu. */
  async choose(item: string): Promise<void> {
    await this.page.getByRole("button", { name: "More", exact: true }).click();
    await this.page.getByRole("menuitem", { name: item }).click();
  }

  /** Brings a panel to the front. */
  async panel(name: string): Promise<Locator> {
    await this.page.getByRole("tab", { name }).click();
    return this.page.getByRole("tabpanel", { name });
  }

  async #focus(): Promise<void> {
    await this.page.getByRole("textbox", { name: /^Code of/ }).focus();
  }

  async #placeOf(marked: string): Promise<{ x: number; y: number }> {
    const text = marked.replace("|", "");
    await expect.poll(() => this.text()).toContain(text);
    return this.code.evaluate(
      async (view, [wanted, skip]) => {
        // Monaco draws a change in the next frame, and a signature that has just come moves the rest of its line.
        for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
        const textOf = (node: Node): string => node.textContent?.replaceAll("\u00a0", " ") ?? "";
        const [line] = [...view.querySelectorAll<HTMLElement>(".view-line")]
          .sort((a, b) => a.offsetTop - b.offsetTop)
          .filter((candidate) => textOf(candidate).includes(wanted));
        const walker = document.createTreeWalker(line, NodeFilter.SHOW_TEXT);
        let offset = textOf(line).indexOf(wanted) + skip;
        const range = document.createRange();
        for (let node; offset >= 0 && (node = walker.nextNode()); offset -= textOf(node).length) {
          range.setStart(node, Math.min(offset, textOf(node).length));
        }
        const { x, y, height } = range.getBoundingClientRect();
        return { x: x + 2, y: y + height / 2 };
      },
      [text, Math.max(0, marked.indexOf("|"))] as const,
    );
  }
}

export const test = base.extend<{ ide: Ide }>({
  async ide({ page }, use) {
    await use(new Ide(page));
    // Leaving the page lets its run end.
    if (!page.isClosed()) await page.goto("about:blank");
  },
});
