/** Makes an object with a function for each operation, from a module and its binding. */
import { type Spec, UNSUPPORTED } from '../../spec/spec.ts';
import { type Invoke, Refusal } from '../driver.ts';
import { bindingOf, type Exports, follow, type Route } from './binding.ts';

function access({ kind, path }: Route, root: unknown, args: unknown[]): unknown {
  const owner = path.length > 0 ? Object(follow(root, path.slice(0, -1))) : undefined;
  const name = path.at(-1) ?? '';
  const member = kind === 'set' ? undefined : follow(root, path);
  const isProperty = kind === 'member' && typeof member !== 'function' && name in owner;
  if (kind === 'set' || (isProperty && args.length > 0)) {
    // Unlike Reflect.set, this throws for a property that cannot be written.
    owner[name] = args[0];
    return undefined;
  }
  if (kind === 'get' || kind === 'await' || isProperty) return member;
  if (typeof member !== 'function') throw new Refusal(UNSUPPORTED, `there is no ${path.join('.')}`);
  return kind === 'new' ? Reflect.construct(member, args) : Reflect.apply(member, owner, args);
}

function accessor(exports: Exports, route: Route): Invoke {
  const { onInput, skips } = route;
  return (...args) =>
    onInput ? access(route, args[skips], args.slice(skips + 1)) : access(route, exports, args.slice(skips));
}

export async function implementationIn(spec: Spec, exports: Exports): Promise<unknown> {
  const binding = bindingOf(spec, exports);
  if (binding.kind === 'members')
    return Object.fromEntries(
      Object.entries(binding.routes).map(([name, route]) => [name, route && accessor(exports, route)]),
    );
  const found = follow(exports, binding.path) as () => unknown;
  return binding.make === 'new' ? Reflect.construct(found, []) : binding.make ? found() : found;
}
