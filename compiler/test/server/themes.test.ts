import { expect, test } from "vitest";
import { serve } from "./serve.ts";

function versionFor(imported, markup) {
  const { body } = serve(`import stdlib.themes.bootstrap${imported}
    Server.start(Server.http, {title: "t", page: function() { ${markup} }})`).request();
  expect(body).toContain("bootstrap.min.css");
  return body.includes("bootstrap-3/") ? 3 : body.includes("bootstrap-1-only") ? 1 : 2;
}

test.each([
  ["", '<p class="btn container"/>', 2],
  ["", '<p class="topbar"><i class="span16"/></p>', 1],
  ["", '<p class="navbar-inner row-fluid"/>', 2],
  ["", '<p class="row"><i class="col-md-{2 * 4}"/></p>', 3],
  ["", '<p class="span4 hero-unit"><i class="form-group"/></p>', 2],
  ["", 'Xhtml.update_class("jumbotron", <p/>)', 3],
  [".v1.4.0", "<p/>", 1],
  [".v2.1.0", '<p class="col-md-8"/>', 2],
  [".v3.2.0", '<p class="row-fluid"/>', 3],
  [".{css, v3.0.3}", "<p/>", 3],
])("stdlib.themes.bootstrap%s with %s is Bootstrap %i", (imported, markup, version) => {
  expect(versionFor(imported, markup)).toBe(version);
});
