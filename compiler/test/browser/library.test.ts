import { describe, expect, test } from "vitest";
import { outputOf } from "../support/index.ts";

/** Each case is an Opa expression and the text that `show` makes of it. */
function shows(show, cases, declarations = "") {
  test.each(cases)("%s", async (expression, expected) => {
    expect(await outputOf(`${declarations}\nprint(${show}(${expression}))`)).toBe(expected);
  });
}

describe("inserts", () => {
  const declarations = `
    type money = {int cents}
    type level = {low} or {high}
    @xmlizer(money) function money_to_xhtml(money m) { <b>{m.cents}¢</b> }
    @stringifier(level) function level_to_string(level l) { if (l == {low}) "<low>" else "<high>" }
    money price = {cents: 5}
    level top = {high}`;
  shows(
    "Xhtml.to_string",
    [
      [`<>{1}|{2.5}|{true}|{[1, 2]}|{some("a")}|{none}</>`, "1|2.5|true|12|a|"],
      [`<>{Iter.of_list([<i>a</i>, <i>b</i>])}</>`, "<i>a</i><i>b</i>"],
      [`<>{[price, price]}{some(top)}</>`, "<b>5¢</b><b>5¢</b>&lt;high&gt;"],
      [
        `<input checked={true} disabled={false} draggable={false} size={3}/>`,
        '<input checked="checked" draggable="false" size="3">',
      ],
      [`<p class={["a", "b"]} title={none} lang={some("fr")}/>`, '<p class="a b" lang="fr"></p>'],
      [`<a href={Option.get(Uri.of_string("http://example.org/a?b=c"))}/>`, '<a href="http://example.org/a?b=c"></a>'],
      [`<p style={css { color: {Color.red}; width: {px(3)} }}/>`, '<p style="color:rgb(255,0,0);width:3px"></p>'],
      [`<a href="javascript:go()"/>`, '<a href="javascript:go()"></a>'],
      [`<a href="{"javascript"}:go()"/>`, '<a href="about:blank#blocked"></a>'],
      [`<script>say("{"a\\")"}", {1.5})</script>`, '<script>say("a\\u0022\\u0029", 1.5)</script>'],
    ],
    declarations,
  );
});

describe("Xhtml", () => {
  shows("Xhtml.to_string", [
    [`Xhtml.update_class("b", <p class="a"/>)`, '<p class="a b"></p>'],
    [`Xhtml.add_attribute_unsafe("id", "new", <p id="old"/>)`, '<p id="old"></p>'],
    [`Xhtml.set_attribute_unsafe("id", "new", <p id="old"/>)`, '<p id="new"></p>'],
    [`Xhtml.add_title("t", <>text</>)`, '<span title="t">text</span>'],
    [`Xhtml.add_style([{width: 50%}], <p style="top:0"/>)`, '<p style="top:0;width:50%"></p>'],
    [`XmlConvert.of_list_using(<>[</>, <>]</>, <>,</>, [<>a</>, <>b</>])`, "[a,b]"],
    [`Xhtml.of_string("<b>") <+> Xhtml.of_string_unsafe("<br>")`, "&lt;b&gt;<br>"],
  ]);
  shows("Xhtml.to_readable_string", [[`<div><p>a <b>b</b></p>c</div>`, "a b\nc\n"]]);
  shows("Xmlns.to_string", [[`<feed><link rel="a"/></feed>`, '<feed><link rel="a"/></feed>']]);
  shows("Xmlns.to_string", [[`Xmlns.try_parse("<a b='1'>x &amp; y</a>") ? <none/>`, '<a b="1">x &amp; y</a>']]);
  shows("Bool.to_string", [
    [`(<></> <+> <b>a</b>) == <b>a</b>`, "true"],
    [`(<b>a</b>) == <b>c</b>`, "false"],
  ]);
});

describe("Css", () => {
  shows("Css.to_string", [
    [
      `[Css_build.display_none, Css_build.bold, Css_build.margin_top(1.5em)]`,
      "display:none;font-weight:bold;margin-top:1.5em",
    ],
    [
      `[{opacity: 0.5}, {z_index: none}, {max_width: {size: 10px}}, {min_width: {none}}]`,
      "opacity:0.5;z-index:auto;max-width:10px;min-width:none",
    ],
    [
      `[Css_build.background([Css_build.background_color(#102030), Css_build.background_no_repeat])]`,
      "background-color:rgb(16,32,48);background-repeat:no-repeat",
    ],
    [
      `[Css_build.border_left(Css_build.border_type([Css_build.border_solid, Css_build.border_size(2px)]))]`,
      "border-left-style:solid;border-left-width:2px",
    ],
    [
      `[Css_build.cursor({resize: {ne}}), Css_build.cursor(Css_build.cursor_default)]`,
      "cursor:ne-resize;cursor:default",
    ],
  ]);
});

describe("Color", () => {
  shows("Color.color_to_string", [
    [`Color.rgba(300, -1, 7, 51)`, "rgba(255,0,7,0.2)"],
    [`Option.get(Color.of_string("#f80"))`, "rgb(255,136,0)"],
    [`Option.get(Color.of_string("rgba(1, 2, 3, 0.2)"))`, "rgba(1,2,3,0.2)"],
    [`Option.get(Color.of_string("Teal"))`, "rgb(0,128,128)"],
    [`Color.of_string("constructor") ? Color.black`, "rgb(0,0,0)"],
    [`Color.of_hsv(Color.to_hsv(Color.orchid))`, "rgb(218,112,214)"],
  ]);
});

describe("Markdown", () => {
  shows(
    "render",
    [
      [`"# A\\n\\n*b* &copy; é"`, "<h1>A</h1>\n<p><em>b</em> © é</p>"],
      [`"<script>x</script> [a](javascript:x)"`, "<p>&lt;script&gt;x&lt;/script&gt; [a](javascript:x)</p>"],
      [`"see http://example.org"`, '<p>see <a href="http://example.org">http://example.org</a></p>'],
    ],
    `import stdlib.tools.markdown
     function render(source) { Xhtml.to_string(Markdown.xhtml_of_string({detect_text_links: true}, source)) }`,
  );
});

describe("widgets", () => {
  shows(
    "Xhtml.to_string",
    [
      [
        `WStyler.set(WStyler.merge([{class: ["a"]}, {style: [{top: 1px}]}]), <p class="old"/>)`,
        '<p class="a" style="top:1px"></p>',
      ],
      [
        `WBootstrap.Table.bordered([{xhtml: <>H</>}], [[{xhtml: <>1</>, decorator: Xhtml.update_class("n", _)}]])`,
        '<table class="table table-bordered"><thead><tr><th>H</th></tr></thead><tbody><tr><td class="n">1</td></tr></tbody></table>',
      ],
      [`WBootstrap.Label.make(<>New</>, {success})`, '<span class="label label-success">New</span>'],
      [
        `WBootstrap.Grid.row([{span: 4, offset: some(2), content: <>a</>}])`,
        '<div class="row"><div class="span4 offset2">a</div></div>',
      ],
      [
        `WBootstrap.Button.make({button: <>Go</>, callback: ignore}, [{primary}, {large}])`,
        '<button type="button" class="btn btn-primary btn-large">Go</button>',
      ],
    ],
    "import stdlib.widgets.{core,bootstrap}",
  );
});
