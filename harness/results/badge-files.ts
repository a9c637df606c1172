/** The path of each target's badge in a results folder: inside `badges/`, and distinct even where case is ignored. */
export function badgeFiles(targets: { name: string }[]): string[] {
  const taken = new Set<string>();
  return targets.map(({ name }) => {
    const stem =
      name
        .replace(/[^\w.-]+/g, '-')
        .replace(/^[.-]+|[.-]+$/g, '')
        .slice(0, 100) || 'target';
    let file = stem;
    for (let copy = 2; taken.has(file.toLowerCase()); copy++) file = `${stem}-${copy}`;
    taken.add(file.toLowerCase());
    return `badges/${file}.svg`;
  });
}
