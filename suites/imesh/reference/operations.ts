import { adjacency } from './adjacency.ts';
import { booleans } from './booleans.ts';
import { elements } from './elements.ts';
import { files } from './files.ts';
import { instance } from './instance.ts';
import { iterators } from './iterators.ts';
import { queries } from './queries.ts';
import { relations } from './relations.ts';
import { sets } from './sets.ts';
import { tagData } from './tag-data.ts';
import { tags } from './tags.ts';
import { vertices } from './vertices.ts';

/** All of iMesh 1.4, before `withLastError` makes each call record its outcome. */
export const operations = {
  ...instance,
  ...files,
  ...vertices,
  ...elements,
  ...queries,
  ...adjacency,
  ...sets,
  ...relations,
  ...booleans,
  ...iterators,
  ...tags,
  ...tagData,
};

export type IMesh = typeof operations;
