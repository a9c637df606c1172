/** Reads the coverage that the probe has counted. */
import koffi from 'koffi';

const MOST_IDS = 2 ** 20;

/** Gives `Driver.coverage`. What the library did as it loaded is no part of it. */
export function coverageReader(): () => number[] {
  const take = koffi.load(null).func('int plumbline_coverage(void *, int)');
  const ids = new Uint32Array(MOST_IDS);
  take(ids, MOST_IDS);
  return () => {
    const reached = new Array<number>(take(ids, MOST_IDS));
    for (let at = 0; at < reached.length; at++) reached[at] = ids[at] as number;
    return reached;
  };
}
