function read(rules, source) { Option.bind(Xml_parser.try_parse(rules, _), Xmlns.try_parse(source)) }

point = xml_parser {
  case <point name kind="flat"><x>x={Xml.Rule.integer}</x><y>parser "-" y=Rule.natural</></point>: "{name} {x} {y}"
  case <point name=(_ as label)>_*</point>: "some {label}"
}
show(read(point, "<point name='a' kind='flat'> <x>1</x> <y>-2</y> </point>") ? "no") //> a 1 2
show(read(point, "<point name='b' kind='deep'><x>1</x><y>-2</y></point>") ? "no") //> some b
show(read(point, "<point/>") ? "no") //> no
show(read(point, "<line name='c'/>") ? "no") //> no

size = xml_parser { case <size n={Rule.natural}/>: n }
sizes = xml_parser { case <all>first={size}? pair={size}{2} others={size}* <end/></all>: (first ? 0, pair, others) }
show(read(sizes, "<all><size n='1'/><size n='2'/><size n='3'/><size n='4'/><end/></all>") == some((1, [2, 3], [4]))) //> true
show(read(sizes, "<all><size n='1'/><size n='2'/><end/></all>") == none) //> true

parts = xml_parser { case <p>lead=<b>_</b> words=(case <i>w=(.*)</i>: Text.to_string(w))+ rest</p>: <>{rest}{words}{lead}</> }
show(Xmlns.to_string(Xml_parser.parse(parts, <p><b>x</b><i>y</i><i/><i>z</i>!</p>))) //> !yz<b>x</b>
//! Xml_parser.parse(size, <size n="x"/>) => matches no rule
