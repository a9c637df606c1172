/** The view is a function of the address, such as `#target=MOAB&level=must&finding=MOAB/sets.create/create/crash`. */

export interface View {
  /** By the names of the controls. */
  filters: URLSearchParams;
  /** The keys of the open findings. Without any such key in the address, the first findings are open. */
  findings?: string[];
  requirement?: string;
  /** The id of a section: a key with no value. */
  place?: string;
}

export function viewOf(hash: string): View {
  const filters = new URLSearchParams(hash.slice(1));
  const view: View = {
    filters,
    findings: filters.has('finding') ? filters.getAll('finding').filter(Boolean) : undefined,
    requirement: filters.get('requirement') ?? undefined,
    place: [...filters].find(([key, value]) => key !== 'finding' && value === '')?.[0],
  };
  for (const key of ['finding', 'requirement', view.place ?? '']) filters.delete(key);
  return view;
}

export function hashOf({ filters, findings, requirement, place }: View): string {
  const keys = new URLSearchParams(filters);
  for (const key of findings?.length === 0 ? [''] : (findings ?? [])) keys.append('finding', key);
  if (requirement !== undefined) keys.append('requirement', requirement);
  return `#${[String(keys).replaceAll('%2F', '/'), place].filter(Boolean).join('&')}`;
}

/** A link with filters of its own replaces the view. Any other adds to it. */
export function following(link: View, { filters, findings }: View): View {
  if (String(link.filters) !== '') return link;
  const others = findings?.filter((key) => !link.findings?.includes(key));
  return { ...link, filters, findings: link.findings ? [...(others ?? []), ...link.findings] : findings };
}
