/** The names of Opa's older database engine. Its databases are stored like any other. */
package stdlib.database.db3

/** Another name for `DbMongo.val_path`. */
type Db3.val_path('data) = Db.val_path('data, DbMongo.engine)

/** Another name for `DbMongo.ref_path`. */
type Db3.ref_path('data) = Db.ref_path('data, DbMongo.engine)

/** Another name for `DbMongoSet.t`. */
type Db3Set.t('a) = dbset('a, DbMongo.engine)

/** The functions that programs written for the db3 engine use. Paths keep no history. */
module Db3 {
  /** Another name for `Db.fresh_key`. */
  fresh_key = Db.fresh_key

  /** Another name for `Db.intmap_fold_range`. */
  intmap_fold_range = Db.intmap_fold_range

  /** Another name for `Db.stringmap_fold_range`. */
  stringmap_fold_range = Db.stringmap_fold_range

  /** Another name for `Db.transaction`. */
  transaction = Db.transaction
}
