// A program believes that it is at the root of its host. Under a path it must notice nothing, so both modes are held
// to the same results.
import { text } from "node:stream/consumers";
import { MODES } from "./support/addresses.ts";
import { expect, test } from "./support/playground.ts";

const main = `import stdlib.web.client
function home() {
  Resource.styled_page("Home", ["/resources/site.css"],
    <><img id=#dot src="/resources/dot.svg"/>
    <a id=#link href="/moved">link</a>
    <a id=#save href="/resources/dot.svg" download="saved.svg">save</a>
    <button id=#add onclick={function(_) { #later = <a href="/page/added"><img src="/resources/dot.svg"/></a> }}>add</button>
    <p id=#later/>
    <button id=#goto onclick={function(_) { Client.goto("/page/sent") }}>go</button>
    <button id=#own>own</button>
    <form method="post" action="/echo" enctype="multipart/form-data"><input type="file" name="f"/><button id=#post>post</button></form>
    <script src="/resources/own.js"></script></>)
}
function dispatch(Uri.relative url) {
  match (url.path) {
    case ["moved"]: Resource.redirection_page("Moved", <></>, {address_redirected}, 0, "/page/linked")
    case ["login"]: Resource.add_header(Resource.raw_text("in"), {custom: ("Set-Cookie", "session=1; Path=/; HttpOnly")})
    case ["echo"]: Resource.page("Echo", <>{Option.get(HttpRequest.get_headers()).header_get("cookie") ? ""} {HttpRequest.get_body() ? ""}</>)
    case ["page", name]: Resource.page(name, <h1>{name}</h1>)
    default: home()
  }
}
Server.start(Server.http, [{resources: @static_resource_directory("resources")}, ~{dispatch}])`;

const files = {
  "main.opa": main,
  "resources/dot.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7"/>',
  "resources/site.css": '@import "/resources/more.css";',
  "resources/more.css": 'a[href="/moved"] { color: rgb(1, 2, 3) }',
  "resources/own.js": `document.getElementById("own").onclick = () => { window.location = "/page/own" };
    function where() { return location.pathname + location.search }
    function load() { return import("/resources/module.js") }`,
  "resources/module.js": 'export { answer } from "/resources/answer.js";',
  "resources/answer.js": "export const answer = 42;",
  "resources/worker.js": 'fetch("/login").then((reply) => reply.text()).then(postMessage)',
};

for (const { name, options } of MODES)
  test.describe(name, () => {
    test.use(options);

    test("links, redirects, images, style sheets, downloads, uploads and Client.goto", async ({ startApp }) => {
      const { visit, browserErrors } = await startApp({ files });
      const page = await visit();
      await expect(page.locator("#link")).toHaveCSS("color", "rgb(1, 2, 3)");
      await page.click("#add");
      for (const image of ["#dot", "#later img"]) await expect(page.locator(image)).toHaveJSProperty("naturalWidth", 7);
      const [download] = await Promise.all([page.waitForEvent("download"), page.click("#save")]);
      expect([download.suggestedFilename(), await text(await download.createReadStream())]).toEqual([
        "saved.svg",
        files["resources/dot.svg"],
      ]);

      const home = page.url();
      for (const [title, selector] of Object.entries({
        added: "#later a",
        linked: "#link",
        sent: "#goto",
        own: "#own",
      })) {
        await page.click(selector);
        await expect(page.locator("h1")).toHaveText(title);
        await page.goto(home);
      }
      await page.setInputFiles("input", {
        name: "a.txt",
        mimeType: "text/plain",
        buffer: Buffer.from("uploaded words"),
      });
      await page.click("#post");
      await expect(page.locator("body")).toContainText("uploaded words");
      expect(browserErrors).toEqual([]);
    });

    test("a program's own scripts: requests, cookies, markup, modules, workers and history", async ({ startApp }) => {
      const { visit, browserErrors } = await startApp({ files });
      const page = await visit();
      const seen = await page.evaluate(async () => {
        await fetch(new Request("/login"));
        document.cookie = "theme=dark";
        const echo = await fetch("/echo", {
          method: "PUT",
          headers: { "content-type": "application/json" },
          body: "{}",
        });
        const later = document.getElementById("later")!;
        later.innerHTML = '<img src="/resources/dot.svg">';
        await later.querySelector("img")!.decode();
        const canvas = document.createElement("canvas").getContext("2d")!;
        canvas.drawImage(later.querySelector("img")!, 0, 0);
        history.pushState(null, "", "/pushed?q");
        return {
          echo: await echo.text(),
          cookie: document.cookie,
          href: document.querySelector('a[href="/moved"]')!.getAttribute("href"),
          pixels: canvas.getImageData(0, 0, 1, 1).data.length,
          answer: (await Reflect.get(window, "load")()).answer,
          worker: await new Promise(
            (resolve) => (new Worker("/resources/worker.js").onmessage = ({ data }) => resolve(data)),
          ),
          where: Reflect.get(window, "where")(),
        };
      });
      expect(seen).toEqual({
        echo: expect.stringContaining("session=1; theme=dark"),
        cookie: "theme=dark",
        href: "/moved",
        pixels: 4,
        answer: 42,
        worker: "in",
        where: "/pushed?q",
      });
      expect(browserErrors).toEqual([]);
    });
  });
