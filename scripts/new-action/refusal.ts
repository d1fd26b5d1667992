/** Something that the developer can put right, and so needs no stack. */
export class Refusal extends Error {}
