/** Programs import this to choose MongoDB. That is the only engine, so its types need no import. */
package stdlib.database.mongo
