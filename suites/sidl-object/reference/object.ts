/** Reference-counted objects, each with one view for every type that it has. */

const EXCEPTION = ['sidl.SIDLException', 'sidl.RuntimeException'];

/** What each type extends or implements directly. */
export const PARENTS: Record<string, string[]> = {
  'sidl.BaseInterface': [],
  'sidl.BaseClass': ['sidl.BaseInterface'],
  'sidl.io.Serializable': ['sidl.BaseInterface'],
  'sidl.BaseException': ['sidl.io.Serializable'],
  'sidl.RuntimeException': ['sidl.BaseException'],
  'sidl.SIDLException': ['sidl.BaseClass', 'sidl.BaseException'],
  'sidl.PreViolation': EXCEPTION,
  'sidl.PostViolation': EXCEPTION,
  'sidl.InvViolation': EXCEPTION,
  'sidl.CastException': EXCEPTION,
  'sidl.LangSpecificException': EXCEPTION,
  'sidl.MemoryAllocationException': EXCEPTION,
  'sidl.NotImplementedException': EXCEPTION,
  'sidl.io.IOException': EXCEPTION,
  'sidl.rmi.NetworkException': ['sidl.io.IOException'],
  'sidl.rmi.NoServerException': ['sidl.rmi.NetworkException'],
};

export interface SidlObject {
  className: string;
  references: number;
  views: Map<string, View>;
  note: string | null;
  trace: string[];
}

export interface View {
  type: string;
  /** Null once the object has been destroyed. */
  object: SidlObject | null;
}

/** Stands for the C heap: an object takes memory until its count reaches zero, whoever still points to it. */
const heap = new Set<SidlObject>();

function lineage(type: string): string[] {
  return [type, ...(PARENTS[type] ?? []).flatMap(lineage)];
}

export function create(className: string): View {
  const object: SidlObject = { className, references: 1, views: new Map(), note: null, trace: [] };
  for (const type of lineage(className)) object.views.set(type, { type, object });
  heap.add(object);
  return object.views.get(className) as View;
}

export function objectOf(view: View): SidlObject {
  if (!view.object) throw new Error(`use of a ${view.type} after it was destroyed`);
  return view.object;
}

export function addRef(view: View): void {
  objectOf(view).references++;
}

export function deleteRef(view: View): void {
  const object = objectOf(view);
  if (--object.references > 0) return;
  for (const each of object.views.values()) each.object = null;
  heap.delete(object);
}

export function cast(view: View | null, type: string): View | null {
  const result = (view && objectOf(view).views.get(type)) ?? null;
  if (result) addRef(result);
  return result;
}
