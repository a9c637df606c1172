/** Everything that generated code may call, as `$name`. Workers load this, so it imports no parser. */
export { NO_VALUE } from '../frame.ts';
export * from './bits.ts';
export { branch } from './branches.ts';
export * from './choices.ts';
export * from './lists.ts';
export * from './maps.ts';
export * from './scalars.ts';
export * from './sets.ts';
export * from './work.ts';
