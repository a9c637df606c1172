/** A bug that was reported against a library, and fixed. */
export interface Bug {
  /** `owner/repository#number` on GitHub. */
  report: string;
  says: string;
  /** The folder of its spec and adapter. */
  folder: string;
  package: string;
  faulty: string;
  fixed: string;
  /** The operations that the report names, and those that change the state through the same faulty code. */
  cause: string[];
}

export const BUGS: Bug[] = [
  {
    report: 'rvagg/bl#44',
    says: 'A shallow slice from the middle of one buffer has too many bytes.',
    folder: 'bl',
    package: 'bl',
    faulty: '1.2.0',
    fixed: '1.2.1',
    cause: ['shallowSlice'],
  },
  {
    report: 'lemire/FastPriorityQueue.js#30',
    says: 'removeMany passes over a value that an earlier removal moved up the heap.',
    folder: 'fastpriorityqueue',
    package: 'fastpriorityqueue',
    faulty: '0.7.0',
    fixed: '0.7.1',
    cause: ['removeMany'],
  },
  {
    report: 'graphology/graphology#432',
    says: 'Degrees without self-loops are wrong in a multigraph.',
    folder: 'graphology',
    package: 'graphology',
    faulty: '0.25.0',
    fixed: '0.25.1',
    cause: ['inDegree', 'outDegree', 'undirectedDegree', 'degree'].map((degree) => `${degree}WithoutSelfLoops`),
  },
  {
    report: 'immutable-js/immutable-js#540',
    says: 'Values that were cut off a list come back when it grows.',
    folder: 'immutable-list',
    package: 'immutable',
    faulty: '3.7.4',
    fixed: '3.7.5',
    cause: ['slice', 'setSize', 'pop', 'delete', 'splice'],
  },
  {
    report: 'immutable-js/immutable-js#2031',
    says: 'Cutting a list of some hundred values leaves old ones in its trie.',
    folder: 'immutable-list',
    package: 'immutable',
    faulty: '5.0.2',
    fixed: '5.0.3',
    cause: ['slice', 'setSize', 'pop', 'shift', 'delete', 'splice'],
  },
  {
    report: 'immutable-js/immutable-js#1701',
    says: 'deleteAll leaves keys in an ordered map that has seen many deletions.',
    folder: 'immutable-ordered-map',
    package: 'immutable',
    faulty: '4.0.0-rc.12',
    fixed: '4.0.0-rc.14',
    cause: ['deleteAll'],
  },
  {
    report: 'alexbol99/flatten-interval-tree#9',
    says: 'search skips a subtree that holds a match.',
    folder: 'interval-tree',
    package: '@flatten-js/interval-tree',
    faulty: '1.0.6',
    fixed: '1.0.7',
    cause: ['search'],
  },
  {
    report: 'alexbol99/flatten-interval-tree#15',
    says: 'Of several items with one key, some cannot be found or removed.',
    folder: 'interval-tree',
    package: '@flatten-js/interval-tree',
    faulty: '1.0.10',
    fixed: '1.0.11',
    cause: ['exist', 'remove'],
  },
  {
    report: 'isaacs/node-lru-cache#229',
    says: "delete takes an item's size off the total twice.",
    folder: 'lru-cache',
    package: 'lru-cache',
    faulty: '7.8.1',
    fixed: '7.8.2',
    cause: ['delete'],
  },
  {
    report: 'isaacs/node-lru-cache#257',
    says: 'With maxEntrySize and no maxSize, each new item is evicted at once.',
    folder: 'lru-cache',
    package: 'lru-cache',
    faulty: '7.14.0',
    fixed: '7.14.1',
    cause: ['set'],
  },
  {
    report: 'qwertie/btree-typescript#2',
    says: 'Deleting from the middle leaves an empty node, behind which keys are lost.',
    folder: 'sorted-btree',
    package: 'sorted-btree',
    faulty: '1.2.1',
    fixed: '1.4.0',
    cause: ['delete', 'deleteRange', 'without'],
  },
  {
    report: 'qwertie/btree-typescript#30',
    says: 'After a deletion that takes two levels off a tree, a change to it shows in its clones.',
    folder: 'sorted-btree',
    package: 'sorted-btree',
    faulty: '1.6.0',
    fixed: '1.7.0',
    cause: ['delete', 'deleteRange', 'without'],
  },
  {
    report: 'avoidwork/tiny-lru#46',
    says: 'Evicting the only item throws.',
    folder: 'tiny-lru',
    package: 'tiny-lru',
    faulty: '7.0.6',
    fixed: '8.0.1',
    cause: ['set', 'evict'],
  },
];
