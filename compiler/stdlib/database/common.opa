/** Programs import this for what all engines share. `Db` and `DbSet` need no import. */
package stdlib.database.common
