// An example is plain text until the reader runs it. /embed.js then puts a live one in its place.
import type { ExampleSettings } from "../../web/src/embed/script/blocks.ts";
import type { Example } from "../../web/src/embed/script/example.ts";
import { addSyntaxSwitch } from "./syntax-switch.ts";

interface Playground {
  mount(target: Element, settings: ExampleSettings): Example;
}

let playground: Promise<Playground> | null = null;

function loadPlayground(): Promise<Playground> {
  return (playground ??= new Promise((resolve, reject) => {
    const script = Object.assign(document.createElement("script"), { src: "/embed.js" });
    script.toggleAttribute("data-opa-manual");
    script.onload = () => resolve(Reflect.get(window, "OpaPlayground"));
    script.onerror = () => {
      playground = null;
      reject(new Error("embed.js did not load."));
    };
    document.head.append(script);
  }));
}

async function run(figure: HTMLElement, button: HTMLButtonElement): Promise<void> {
  const settings: ExampleSettings & { file: string } = JSON.parse(figure.dataset.example!);
  const block = figure.querySelector("pre:not([hidden])")!;
  const files = { ...settings.files, [settings.file]: block.textContent };
  button.textContent = "Starting…";
  try {
    const example = (await loadPlayground()).mount(block, { ...settings, files });
    figure.classList.add("live");
    await example.run();
    // The button has gone. With the focus, the frame also keeps its result in view.
    const frame = figure.querySelector("iframe");
    const { top, bottom } = figure.getBoundingClientRect();
    const hasMovedOn = bottom < 0 || top > innerHeight || !document.activeElement?.contains(button);
    if (!hasMovedOn) {
      frame?.focus({ preventScroll: true });
      frame?.scrollIntoView({ block: frame.offsetHeight > innerHeight ? "end" : "nearest" });
    }
  } catch {
    button.textContent = "Not reached. Try again";
  }
}

export function setUpExamples(): void {
  for (const figure of document.querySelectorAll<HTMLElement>("[data-example]")) {
    const tools = Object.assign(document.createElement("div"), { className: "tools" });
    const button = Object.assign(document.createElement("button"), { className: "run", textContent: "Run" });
    button.title = "Run this example, and edit it";
    button.onclick = () => run(figure, button);
    tools.append(button);
    figure.prepend(tools);
    addSyntaxSwitch(figure, tools);
  }
}
