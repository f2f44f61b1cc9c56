import { expect, test } from "vitest";
import { serve } from "./serve.ts";

const dispatching = (body, rest = "") =>
  serve(`${rest}\nServer.start(Server.http, {dispatch: function(_) { ${body} }})`);

test("files are registered by their names alone, as before Opa 1.1", () => {
  const { body } = serve(`more = ["c.css"]
    Server.start(Server.http, [{register: ["a.css", "b.js"]}, {register: more}, {title: "t", page: function() { <p/> }}])`).request();
  expect(body).toMatch(/href="\/a.css".*href="\/c.css".*src="\/b.js"/);
});

test("Server.protect answers for those whom it refuses", () => {
  const server = serve(`
    visits = UserContext.make(0)
    refuse(_, count) = do UserContext.set(visits, 1); if count == 0 then some(Resource.raw_text("no")) else none
    server = Server.secure({no_encryption}, parser .* -> Server.protect(visits, refuse, (_, n -> Resource.binary("yes {n}", "a/b"))))`);
  expect(server.request().body).toBe("no");
  expect(String.fromCharCode(...server.request().body)).toBe("yes 1");
  expect(server.request("/", { visitor: "bob" }).body).toBe("no");
});

test("ThreadContext tells visitors and pages apart", () => {
  const server = dispatching(
    'Resource.raw_text(match (ThreadContext.get({current}).key) { case ~{client}: "{client.client} {client.page}"; default: "" })',
    'println("{Option.is_none(ThreadContext.get_opt({current}))}")',
  );
  expect(["ann", "bob"].map((visitor) => server.request("/", { visitor }).body)).toEqual(["ann 1", "bob 2"]);
  expect(server.output()).toBe("true\n");
});

test("a published address works only for its visitor, and only so often", () => {
  const server = dispatching(`Resource.raw_text(DynamicResource.publish("a b", Resource.raw_text("secret"),
    {expiration: {none}, consumption: {limited: 1}, visibility: {current_context}}))`);
  const url = server.request().body;
  expect(server.request(url, { visitor: "bob" }).status).toBe(404);
  expect(server.request(url).body).toBe("secret");
  expect(server.request(url).status).toBe(404);
});

test("an upload form gets its fields and files, and refuses a body that is cut short", async () => {
  const server = dispatching(
    'Resource.page("t", Upload.html({Upload.default_config() with ~process}))',
    `import stdlib.upload
    function process(Upload.form_data data) {
      Map.iter(function(name, file) { println("{name} {file.filename} {file.mimetype} {file.content}") }, data.uploaded_files)
      println(Map.get("note", data.form_fields) ? "")
    }`,
  );
  const [, url] = /action="(.*?)"/.exec(server.request().body);
  const form = new FormData();
  form.set("note", "é");
  form.set("photo", new File(["one\r\n\r\n--two"], "a; name=b.txt", { type: "text/x" }));
  form.set("spare", new File([], "unchosen"));
  const sent = new Response(form);
  const headers = [...sent.headers];
  const body = (await sent.text()).replace('filename="unchosen"', 'filename=""');
  expect(server.request(url, { method: "POST", headers, body: body.slice(0, -20) }).status).toBe(400);
  expect(server.request(url, { method: "POST", headers, body }).status).toBe(204);
  expect(server.output()).toBe("photo a; name=b.txt text/x one\r\n\r\n--two\né\n");
});
