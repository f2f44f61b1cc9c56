import stdlib.web.template

function html(source) { Xhtml.to_string(Template.to_xhtml(Template.default, Template.parse(Template.default, source))) }
function refusal(conf, source) {
  match (Template.try_parse_with_conf(conf, Template.default, source)) {
    case ~{failure}: Template.string_of_template_failure(failure)
    case {success: _}: "accepted"
  }
}

show(html("Hi <b class='x'>you</b>&copy;<br/>")) //> Hi <b class="x">you</b>©<br>
show(html("1 < 2")) //> 1 &lt; 2
show(html("<p><script>alert(1)</script></p>")) //> &lt;p&gt;&lt;script&gt;alert(1)&lt;/script&gt;&lt;/p&gt;
show(html("<a href='javascript:alert(1)' onclick='alert(1)'>x</a>")) //> <a href="about:blank#blocked">x</a>
show(html("<?xml version='1.0'?><html xmlns='http://www.w3.org/1999/xhtml'><body><p>x</p></body></html>")) //> <p>x</p>
show(refusal(Template.default_conf, "<p><iframe/><style/></p>")) //> The tag <iframe> is not allowed. The tag <style> is not allowed.
show(refusal({strict: true, fallback_to_text_node: true}, "<p colour='red'/>")) //> The attribute colour is not allowed.
show(refusal({strict: false, fallback_to_text_node: false}, "a &nope; b")) //> The template is not XML: Named entity isn't defined: &nope; (line 1, column 3)
show(Template.to_source(Template.default, Template.parse(Template.default, "<p id='a'>x &amp; <br/><i></i></p>"))) //> <p id="a">x &amp; <br/><i></i></p>

database wiki { Template.default_content /page = Template.text("empty") }
/wiki/page <- Template.parse(Template.default, "<ul><li>one</li></ul>")
show(Xhtml.to_string(Template.to_xhtml(Template.default, /wiki/page))) //> <ul><li>one</li></ul>

function tag_engine(string name, (string -> xhtml) render) {
  {Template.empty with
    parse: function(_, ~{xmlns, xmlns_parser: _}) {
      match (xmlns) {
        case {namespace: "urn:own", ~tag, ~args, ...}:
          if (tag == name) { {success: Template.to_extension(Xml.find_attr(args, "", "to") ? "all")} }
          else Template.error_unsupported_tag(tag)
        case other: Template.error_unsupported_node(other)
      }
    },
    export: function(part, _) {
      match (Template.from_extension(part)) {
        case {some: who}: {success: render(who)}
        case {none}: {failure: {unknown_tag: name}}
      }
    }
  }
}
function greetings(source) {
  own = Template.extend(tag_engine("hi", function(who) { <b>Hi {who}</b> }), tag_engine("bye", function(who) { <i>Bye {who}</i> }))
  engine = Template.combine(own, Template.default)
  Xhtml.to_string(Template.to_xhtml(engine, Template.parse(engine, source)))
}
show(greetings("<p xmlns:o='urn:own'><o:hi to='Ada'/><o:bye/></p>")) //> <p><b>Hi Ada</b><i>Bye all</i></p>
//! Template.to_xhtml(Template.default, Template.to_extension(1)) => cannot write
