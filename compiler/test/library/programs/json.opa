function again(source) { Option.switch(Json.serialize, "no", Json.deserialize(source)) }
function parsed(source) { Option.get(Json.deserialize(source)) }
show(Json.deserialize("\{\"a\": [1, 2.0, true], \"b\": null\}"))
//> {some = {Record = [{f1 = a; f2 = {List = [{Int = 1}, {Float = 2.0}, {Bool = true}]}}, {f1 = b; f2 = {Record = []}}]}}
show(List.map(again, ["\{\"z\": \"\\u00e9\\n\", \"__proto__\": 1.5\}", "[1,]", ""]))
//> [{"z":"é\n","__proto__":1.5}, no, no]
show(Json.serialize(Json.sort(parsed("[\{\"b\": 1, \"a\": 2\}]"), String.order))) //> [{"a":2,"b":1}]
show(List.map(function(source) { Json.get_type(parsed(source)) }, ["1", "1e2", "\"\"", "true", "[]", "\{\}"]))
//> [Int, Float, String, Bool, List, Record]
show(JsonOpa.to_int({Int: 1})) //> {some = 1}
show(JsonOpa.to_float({Int: 1})) //> {some = 1.0}
show(JsonOpa.to_string({Int: 1})) //> {none = {}}
show(JsonOpa.to_bool({Bool: false})) //> {some = false}
show(JsonOpa.to_void({Record: []})) //> {some = {}}
show(JsonOpa.to_list(parsed("[1]"))) //> {some = [{Int = 1}]}
show(Option.map(StringMap.To.key_list, JsonOpa.record_fields(parsed("\{\"a\": 1\}")))) //> {some = [a]}
type user = {string name, option(float) score, list(bool) flags, intmap(string) notes, binary key}
user kim = {name: "Kim", score: some(2.), flags: [true], notes: IntMap.singleton(1, "a"), key: Binary.of_string("k")}
show(OpaSerialize.serialize(kim)) //> {"score":{"some":2.0},"notes":[[1,"a"]],"name":"Kim","key":"aw==","flags":[true]}
show(OpaSerialize.String.unserialize(OpaSerialize.serialize(kim)) == some(kim)) //> true
show(OpaSerialize.Json.unserialize_unsorted(Json.sort(OpaSerialize.Json.serialize(kim), String.order)) == some(kim))
//> true
function option({int a}) read(source) { OpaSerialize.Json.unserialize(parsed(source)) }
show(List.map(read, ["\{\"a\": 1\}", "\{\"a\": \"1\"\}", "\{\"a\": 1, \"b\": 2\}", "\{\}", "[]"]))
//> [{some = {a = 1}}, {none = {}}, {none = {}}, {none = {}}, {none = {}}]
show(OpaSerialize.serialize_with_type(@typeval(float), 1.)) //> 1.0
show(OpaSerialize.partial_serialize(1, OpaValue.typeof(1))) //> {Int = 1}
show(OpaSerialize.unserialize("1", @typeval(int)) ? 0) //> 1
show(OpaSerialize.finish_unserialize({String: "1"}, @typeval(string)) ? 0) //> 0
//! OpaSerialize.serialize({f: succ}) => A function cannot be serialized.
