/** The names under which Opa's compiler reached the library. Programs could use them too. */
package stdlib.core

/** Another name for `StringMap.add`. */
StringMap_add = StringMap.add

/** Another name for `StringMap.fold`. */
StringMap_fold = StringMap.fold

/** Another name for `IntMap.add`. */
IntMap_add = IntMap.add

/** Another name for `IntMap.empty`. */
IntMap_empty = IntMap.empty

/** Another name for `IntMap.fold`. */
IntMap_fold = IntMap.fold

/** Another name for `List.map`. */
List_map = List.map

/** Another name for `List.partition`. */
List_partition = List.partition

/** Another name for `List.partition_range`. */
List_partition_range = List.partition_range

/** Another name for `List.extract_p`. */
List_extract_p = List.extract_p

/** Another name for `List.find_map_cb`. */
List_find_map_cb = List.find_map_cb

/** Another name for `List.split_at_opt`. */
List_split_at_opt = List.split_at_opt

/** Another name for `List.split_between`. */
List_split_between = List.split_between

/** Another name for `Option.map`. */
Option_map = Option.map

/** Another name for `String.flatten`. */
String_flatten = String.flatten

/** Another name for `String.equals`. */
String_equals = String.equals

/** Another name for `Mutable.make`. */
Mutable_make = Mutable.make

/** Another name for `ServerReference.create`. */
ServerReference_create = ServerReference.create

/** Another name for `Scheduler.push`. */
Scheduler_push = Scheduler.push

/** Another name for `Dom.select_id`. */
Dom_select_id = Dom.select_id

/** Another name for `Dom.select_class`. */
Dom_select_class = Dom.select_class

/** Another name for `Dom.transform`. */
Dom_transform = Dom.transform

/** Another name for `Xml.find_attr`. */
Xml_find_attr = Xml.find_attr

/** Another name for `FiniteSingleThreadLazy.force`. */
FiniteSingleThreadLazy_force = FiniteSingleThreadLazy.force

/** Another name for `DbSet.map`. */
DbSet_map = DbSet.map

/** Another name for `Db.write`. */
Db_write = Db.write
