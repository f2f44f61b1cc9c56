package stdlib.core.db

/** A place in the database. 'kind says whether it can be written, and 'data is the type of its value. */
type Db.path('kind, 'data, 'engine) = external

/** The kind of the paths that can be written. */
type Db.ref_kind('data) = external

/** What `!/path` gives: the path's value as it was at that moment. */
type Db.val_path('data, 'engine) = Db.path(void, 'data, 'engine)

/** What `@/path` gives: the path itself, to read, write or remove later. */
type Db.ref_path('data, 'engine) = Db.path(Db.ref_kind('data), 'data, 'engine)

/** The engine of every path and dbset. Databases declared `@db3` have it too. */
type DbMongo.engine = external

/** A `Db.val_path` with its engine filled in. */
type DbMongo.val_path('data) = Db.val_path('data, DbMongo.engine)

/** A `Db.ref_path` with its engine filled in. */
type DbMongo.ref_path('data) = Db.ref_path('data, DbMongo.engine)

/** An older name of `DbMongo.val_path`. */
type val_path('data) = Db.val_path('data, DbMongo.engine)

/** An older name of `DbMongo.ref_path`. */
type ref_path('data) = Db.ref_path('data, DbMongo.engine)

/** Operations on paths as values: `Db.remove(@/wiki[topic])`. */
module Db {
  /** The value at the path, or its default when nothing is stored there. */
  function 'data read(Db.path('kind, 'data, 'engine) path) {
    %%readPath%%(path)
  }

  /** Whether a value is stored at the path. For a map, a set or a query, whether it has any element. */
  function bool exists(Db.path('kind, 'data, 'engine) path) {
    %%pathExists%%(path)
  }

  /** Replaces the value at the path. */
  function void write(Db.ref_path('data, 'engine) path, 'data data) {
    %%writePath%%(path, data)
  }

  /** Another name for `Db.write`. */
  `<-` = write

  /** Removes what is stored at the path, so that it reads as its default. On a query, removes every result. */
  function void remove(Db.ref_path('data, 'engine) path) {
    %%removePath%%(path)
  }

  /** The path's present value, which later writes do not change. */
  function Db.val_path('data, 'engine) get_val(Db.ref_path('data, 'engine) path) {
    %%snapshotPath%%(path)
  }

  /**
   * One more than the greatest key of a stored map, or 0 when it is empty.
   * The key is not reserved: `/map[?] <- value` chooses one and writes in a single step.
   */
  function int fresh_key(Db.ref_path(ordered_map(int, 'data, 'order), 'engine) path) {
    %%freshKeyOfPath%%(path)
  }

  /** Folds over the keys of a stored map that `filter` accepts, in order, from `start` up to but not including `ending`. */
  function 'acc intmap_fold_range(
    Db.path('kind, ordered_map('key, 'data, 'order), 'engine) path,
    ('acc, 'key -> 'acc) f,
    'acc init,
    'key start,
    option('key) ending,
    ('key -> bool) filter
  ) {
    function step(key, acc) {
      before_end = match (ending) {
        case {none}: true
        case {some: last}: key < last
      }
      if (key >= start && before_end && filter(key)) f(acc, key) else acc
    }
    List.fold(step, Map.To.key_list(read(path)), init)
  }

  /** Another name for `Db.intmap_fold_range`, which takes keys of any type. */
  stringmap_fold_range = intmap_fold_range

  /**
   * Runs `action` while no other transaction runs, and gives `some` of its result.
   * Code outside transactions sees its writes at once, and they are not undone if it fails.
   */
  function option('a) transaction((-> 'a) action) {
    'a result = %%runTransaction%%(action)
    some(result)
  }
}
