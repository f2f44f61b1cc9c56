package stdlib.core.db

/** The results of a query, in the query's order. They are read when the path is. */
abstract type dbset('a, 'engine) = {list('a) elements}

/** Another name for `dbset`. */
type DbSet.t('a, 'engine) = dbset('a, 'engine)

/** Another name for `DbMongo.engine`. */
type DbMongoSet.engine = DbMongo.engine

/** A `dbset` with its engine filled in. */
type DbMongoSet.t('a) = dbset('a, DbMongo.engine)

/** The results of a query on a set, such as `/shop/books[price < 10]`. */
module DbSet {
  /** The elements, for the functions of `Iter`. */
  function iter('a) iterator(dbset('a, 'engine) set) {
    Iter.of_list(set.elements)
  }

  /** The elements, as a list. */
  function list('a) to_list(dbset('a, 'engine) set) {
    set.elements
  }

  /** Combines the elements, first to last: `DbSet.fold(0, books)(function(total, book) { total + book.price })`. */
  function fold('acc init, dbset('a, 'engine) set) {
    function 'acc fold_with(('acc, 'a -> 'acc) f) {
      List.fold(function(element, acc) { f(acc, element) }, set.elements, init)
    }
    fold_with
  }

  /** Applies `f` to each element. The database does not change. */
  function dbset('b, 'engine) map(('a -> 'b) f, dbset('a, 'engine) set) {
    {elements: List.map(f, set.elements)}
  }

  /** The elements as text, one on each line. */
  function string to_string(dbset('a, 'engine) set) {
    String.concat("\n", List.map(function(element) { "{element}" }, set.elements))
  }
}
