/** Writes a tree as YAML, in the style and with the comments that it had where it was written. */
import {
  CST,
  Document,
  isCollection,
  isMap,
  isScalar,
  Lexer,
  type Node,
  Pair,
  Scalar,
  visit,
  YAMLMap,
  YAMLSeq,
} from 'yaml';
import type { Spot } from '../../../text/source.ts';
import { entriesOf, type Tree } from '../../../text/tree.ts';
import { writtenAt } from './written.ts';

const WIDTH = 120;

function withComments<T extends Node>(node: T, from: Node | undefined): T {
  return Object.assign(node, { comment: from?.comment, commentBefore: from?.commentBefore });
}

function scalarOf(value: unknown, at: Spot): Scalar {
  const written = writtenAt(at, 'scalar')?.node;
  if (!isScalar(written) || written.value !== value) return new Scalar(value);
  return Object.assign(written.clone() as Scalar, { anchor: undefined, spaceBefore: false });
}

export function nodeOf(tree: Tree): Node {
  if (tree.kind === 'scalar') return scalarOf(tree.value, tree.at);
  const found = writtenAt(tree.at, tree.kind)?.node;
  // What a change has made may have the spot of something else.
  const isOther = isMap(found) && !entriesOf(tree).some(([key]) => found.has(key));
  const written = isCollection(found) && !isOther ? found : undefined;
  const node = tree.kind === 'list' ? new YAMLSeq<Node>() : new YAMLMap<Node, Node>();
  const values = tree.kind === 'list' ? tree.items.map(nodeOf) : entriesOf(tree).map(([, { value }]) => nodeOf(value));
  if (node instanceof YAMLSeq) node.items = values;
  else node.items = entriesOf(tree).map(([key, { at }], index) => new Pair(scalarOf(key, at), values[index]));
  node.flow = written
    ? written.flow
    : values.every((value) => !value.comment && (isScalar(value) || (isCollection(value) && value.flow)));
  return withComments(node, written);
}

/** `content` is plain data that may hold nodes. Its lines after the first are indented by `column`. */
export function blockText(content: unknown, column = 0): string {
  const text = new Document(content, { aliasDuplicateObjects: false }).toString({ lineWidth: WIDTH - column });
  return unpadded(text)
    .replace(/\n$/, '')
    .replace(/\n(?=.)/g, `\n${' '.repeat(column)}`);
}

/** The inside of a map or a list, on one line. */
export function flowText(content: object): string {
  const document = new Document(content, { aliasDuplicateObjects: false }).clone();
  visit(document, {
    Node(_, node) {
      Object.assign(node, { comment: undefined, commentBefore: undefined });
      if (isCollection(node)) node.flow = true;
      if (isScalar(node) && /\n/.test(String(node.value))) node.type = Scalar.QUOTE_DOUBLE;
    },
  });
  return unpadded(document.toString({ lineWidth: 0, doubleQuotedAsJSON: true }))
    .trim()
    .slice(1, -1)
    .trim();
}

/** The library puts spaces inside every bracket, and specs have them only inside braces. */
function unpadded(text: string): string {
  const tokens = [...new Lexer().lex(text)];
  const isPadding = (token: string, index: number) =>
    token === ' ' && (tokens[index - 1] === '[' || tokens[index + 1] === ']') && tokens[index - 1] !== '\n';
  const marks: string[] = [CST.DOCUMENT, CST.FLOW_END, CST.SCALAR];
  return tokens.filter((token, index) => !marks.includes(token) && !isPadding(token, index)).join('');
}
