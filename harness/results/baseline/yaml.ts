/** Writes a baseline as YAML that diffs well: a call to a line, and people's comments where they left them. */
import { Document, isMap, isNode, isScalar, isSeq, parseDocument, Scalar, visit, type YAMLSeq } from 'yaml';

const HEADER =
  ' Known failures. Edit `note` and `flaky`, or narrow `when`; `plumbline run --update-baseline` keeps them.';

function identity(item: unknown): string {
  return isMap(item)
    ? JSON.stringify([item.get('requirement'), item.get('signature'), item.get('text')])
    : String(item);
}

function counterpart(old: YAMLSeq, fresh: YAMLSeq, index: number, renamed: boolean): unknown {
  if (renamed) return old.items[index];
  const wanted = identity(fresh.items[index]);
  return old.items.find((item) => identity(item) === wanted);
}

function carryComments(old: unknown, fresh: unknown, renamed: boolean): void {
  if (!isNode(old) || !isNode(fresh)) return;
  Object.assign(fresh, { comment: old.comment, commentBefore: old.commentBefore, spaceBefore: old.spaceBefore });
  if (isMap(old) && isMap(fresh)) {
    for (const { key, value } of fresh.items) {
      const pair = old.items.find((candidate) => String(candidate.key) === String(key));
      carryComments(pair?.key, key, renamed);
      carryComments(pair?.value, value, renamed);
    }
  } else if (isSeq(old) && isSeq(fresh)) {
    for (const [index, item] of fresh.items.entries())
      carryComments(counterpart(old, fresh, index, renamed), item, renamed);
  }
}

/** With `renamed`, the data is the old text's, item for item, under other names. */
export function baselineYaml(data: object, oldText: string, renamed = false): string {
  const document = new Document(data, { aliasDuplicateObjects: false });
  visit(document, {
    Pair(_, { key, value }) {
      if (!isScalar(key) || key.value !== 'trace' || !isSeq(value)) return;
      for (const call of value.items) if (isMap(call)) call.flow = true;
    },
    Scalar(_, scalar) {
      const { value } = scalar;
      if (typeof value === 'string' && !/^[A-Za-z$][\w./$ -]*$/.test(value)) scalar.type = Scalar.QUOTE_DOUBLE;
      // Written out in digits, it would be read back as text.
      if (typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER) scalar.format = 'EXP';
    },
  });
  const old = parseDocument(oldText);
  visit(old, {
    // The parser gives the list the comment that stands above its first item.
    Seq(_, list) {
      const [first] = list.items;
      if (!isNode(first) || !list.commentBefore) return;
      first.commentBefore = list.commentBefore;
      list.commentBefore = undefined;
    },
  });
  carryComments(old.contents, document.contents, renamed);
  document.commentBefore = oldText.trim() === '' ? HEADER : old.commentBefore;
  document.comment = old.comment;
  return document.toString({ lineWidth: 0, doubleQuotedAsJSON: true });
}
