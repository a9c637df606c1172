/** Why a function cannot be imported. It is thrown from wherever that shows. */
export class Obstacle extends Error {}
