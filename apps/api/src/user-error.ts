/** A mistake in a setting or on the command line. It is printed as one line, without a stack. */
export class UserError extends Error {}
