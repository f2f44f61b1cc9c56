// A run never opens a connection, so these types have no values. Options of WebClient and Email name them.
package stdlib.core

/** A client's key for TLS. */
type SSL.private_key = external

/** Which TLS certificates to accept. */
type SSL.policy = external

/** The TLS settings of a connection. */
type SSL.secure_type = external
