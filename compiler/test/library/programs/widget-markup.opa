import stdlib.widgets.{core, bootstrap}

function html(markup) { show(Xhtml.to_string(markup)) }

html(WBootstrap.Label.make("a < b", {info})) //> <span class="label label-info">a &lt; b</span>
html(WBootstrap.Badge.make_badge("1") |> WBootstrap.Badge.error) //> <span class="badge badge-important">1</span>
html(WBootstrap.List.description([{title: <>a</>}, {description: <>b</>}], true)) //> <dl class="dl-horizontal"><dt>a</dt><dd>b</dd></dl>
html(WBootstrap.Responsive.decorate([{hidden_phone}], <p/>)) //> <p class="hidden-phone hidden-xs"></p>
html(WBootstrap.Form.Fieldset.make(some(<>a</>), [<hr/>])) //> <fieldset><legend>a</legend><hr></fieldset>
html(WBootstrap.Button.group([{bt_type: {input: "a", callback: ignore}, bt_options: [{mini}]}]))
//> <div class="btn-group"><input type="button" class="btn btn-mini" value="a"></div>
html(WStyler.set(WStyler.get(<p class="a b" style="color: red"/>), <i class="c"/>)) //> <i class="a b" style="color:red"></i>
