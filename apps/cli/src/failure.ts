/** A problem that the user can fix. It is printed as one line, with no stack. */
export class Failure extends Error {}
