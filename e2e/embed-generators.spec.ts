// The shapes that site generators give a code fence, cut down to what matters.
import { test } from "./support/blog.ts";
import { expect } from "./support/playground.ts";

const SCRIPT = '<script src="PLAYGROUND/embed.js"></script>';
const CODE = 'n = 1 < 2\n\nprintln("{n}")';
const text = CODE.replace("<", "&lt;");
const each = (line: (text: string, number: number) => string, between = "") =>
  text
    .split("\n")
    .map((one, index) => line(one, index + 1))
    .join(between);
const table = (code: string, numbers = "") =>
  `<table><tr><td ${numbers}><pre>1\n2\n3\n</pre></td><td>${code}</td></tr></table>`;

const shapes = {
  Docusaurus: `<div class="language-opa theme-code-block"><div><pre class="prism-code language-opa"><code>${each((line) => `<span class="token-line"><span></span><span>${line}</span><br></span>`)}</code></pre><button>Copy</button></div></div>`,
  "lines that are divs": `<pre data-language="opa"><code>${each((line, n) => `<div><div class="gutter">${n}</div><div>${line}</div></div>`)}</code></pre>`,
  VitePress: `<div class="language-opa"><span class="lang">opa</span><pre class="shiki"><code>${text}</code></pre><div class="line-numbers-wrapper">1<br>2<br>3</div></div>`,
  Astro: `<pre class="astro-code" data-language="opa"><code>${each((line) => `<span class="line">${line}</span>`, "\n")}</code></pre>`,
  "Astro, with the language lost": `<pre class="astro-code" data-language="plaintext"><code>${text}</code></pre>`,
  MkDocs: `<div class="language-opa highlight">${table(`<pre><span></span><code>${text}</code></pre>`, 'class="linenos"')}</div>`,
  "MkDocs, with the language lost": `<div class="highlight"><pre><span></span><code>${text}</code></pre></div>`,
  Sphinx: `<div class="highlight-opa notranslate"><div class="highlight"><pre>${each((line, n) => `<span class="linenos">${n}</span>${line}\n`)}</pre></div></div>`,
  Pandoc: `<div class="sourceCode"><pre class="sourceCode numberSource opa"><code>${each((line) => `<span><a href="#"></a>${line}</span>`, "\n")}</code></pre></div>`,
  Jekyll: `<figure class="highlight"><pre><code class="language-opa">${table(`<pre>${text}</pre>`, 'class="gutter gl"')}</code></pre></figure>`,
  "GitHub Pages": `<div class="language-opa highlighter-rouge"><div class="highlight"><pre class="highlight"><code>${text}</code></pre></div></div>`,
  GitHub: `<div class="highlight highlight-source-opa"><pre>${text}</pre></div>`,
  "GitHub's Markdown": `<pre lang="opa"><code>${text}</code></pre>`,
  "Hugo, with classes": `<div class="highlight"><pre><code data-lang="opa">${each((line, n) => `<span><span class="ln">${n}</span><span>${line}\n</span></span>`)}</code></pre></div>`,
  "Hugo, with styles": `<div class="highlight"><pre><code class="language-opa">${each((line, n) => `<span><span style="user-select:none">${n}</span>${line}\n</span>`)}</code></pre></div>`,
  "Hugo, with a table": `<div class="highlight"><div>${table(`<pre><code class="language-opa">${text}</code></pre>`)}</div></div>`,
};

test("each generator's block becomes an example of just its code", async ({ page, openPost }) => {
  const others = `<div class="highlight"><pre><code>val n = 1\nprintln("Kotlin")</code></pre></div>
    <div class="highlight-julia"><div class="highlight"><pre>println("Julia")</pre></div></div>
    <pre>println("plain")</pre>`;
  const sections = Object.entries(shapes).map(([name, html]) => `<section title="${name}">${html}</section>`);
  await page.setViewportSize({ width: 800, height: 3000 });
  await openPost(sections.join("") + others + SCRIPT);
  for (const name of Object.keys(shapes)) {
    const section = page.getByTitle(name, { exact: true });
    await expect(section.locator("iframe").contentFrame().getByRole("textbox"), name).toHaveValue(CODE);
    await expect(section, `nothing is left of ${name}`).toHaveText("", { useInnerText: true });
  }
  await expect(page.locator("iframe")).toHaveCount(sections.length);
});

test("examples follow a page whose content a router swaps", async ({ page, openPost }) => {
  const block = (code: string) => `<pre><code class="language-opa">${code}</code></pre>`;
  await openPost(`<main>${block("first = 1")}</main>${SCRIPT}`);
  const shown = page.locator("iframe").contentFrame().getByRole("textbox");
  const main = page.locator("main");
  await expect(shown).toHaveValue("first = 1");
  const snapshot = await main.innerHTML();

  await main.evaluate((element, html) => (element.innerHTML = html), block("second = 2"));
  await expect(shown).toHaveValue("second = 2");
  await page.locator("code").evaluate((code) => (code.firstChild!.nodeValue = "third = 3"));
  await expect(shown, "the router kept the elements").toHaveValue("third = 3");
  await page.locator("pre").evaluate((pre) => pre.remove());
  await expect(page.locator("iframe")).toHaveCount(0);
  await main.evaluate((element, html) => (element.innerHTML = html), snapshot);
  await expect(shown, "the router restored a copy").toHaveValue("first = 1");
});
