import { loadLibrary, methods, properties } from '../library.ts';

const Graph = loadLibrary<new (options: { multi: boolean }) => object>();
const degrees = ['inDegree', 'outDegree', 'undirectedDegree', 'degree'];

export default {
  create: (multi: boolean) => new Graph({ multi }),
  ...methods('addNode', 'dropNode', 'addDirectedEdgeWithKey', 'addUndirectedEdgeWithKey', 'dropEdge'),
  ...methods('clearEdges', 'clear', 'nodes', 'edges', 'neighbors', 'hasDirectedEdge', 'hasUndirectedEdge'),
  ...methods(...degrees, ...degrees.map((degree) => `${degree}WithoutSelfLoops`)),
  ...properties('size', 'selfLoopCount'),
};
