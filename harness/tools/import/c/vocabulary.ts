/** What C programmers mean by the words in their names. Every guess of the importer that rests on a name is here. */
import { aliasesOf, type CFunction, pointee, type Variable } from './declarations.ts';

/** `deflateInit2_` gives deflate, init, 2. */
export const wordsOf = (name: string): string[] =>
  name.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+/g)?.map((word) => word.toLowerCase()) ?? [];

/** A test for one of these words in a name. Each may be a regular expression. */
function anyWord(words: string): (name: string) => boolean {
  const pattern = new RegExp(`^(${words.trim().split(/\s+/).join('|')})$`);
  return (name) => wordsOf(name).some((word) => pattern.test(word));
}

export const verbs = {
  makes: anyWord(
    'new .*create .*open .*alloc .*copy dup.* clone parse init.* begin load from build make compile prepare',
  ),
  copies: anyWord('.*copy dup.* clone'),
  initialises: anyWord('.*init(ialize|ialise)?'),
  /** These initialise a struct only where no function has `init` in its name. */
  starts: anyWord('setup create new open begin starts?'),
  destroys: anyWord(`.*free .*destroy .*close del(ete)? release unref decref dispose dealloc.* end finish fini
    finali[sz]e clean(up)? deinit uninit term(inate)? commit abort done`),
  frees: anyWord('.*free.* realloc.* dealloc.* munmap'),
  gets: anyWord(
    'get.* peek find lookup search nth first last next prev parent child current default stat info version',
  ),
  asks: anyWord('.*cmp compare count size len(gth)? is has equals? index num hash contains empty eof tell bound'),
  takes: anyWord('add append prepend insert (con)?cat join splice move attach link push take set merge replace'),
  fills: anyWord('.*read .*gets recv fill random.*'),
  consumes: anyWord('.*write put add append update send'),
  indexes: anyWord('nth at'),
  keeps: anyWord('set bind static wrap attach src source new create .*init(ialize)? from'),
  adjusts: anyWord('set reset tune'),
  allocates: anyWord('.*alloc.* dup.*'),
  excludes: anyWord('begin lock acquire'),
  opens: anyWord('.*open'),
  compares: anyWord('.*cmp compar.* order'),
  equates: anyWord('equals? eq'),
  hashes: anyWord('hash'),
};

export const nouns = {
  length:
    anyWord(`.*len(gth)? .*size sz .*count cnt n num(ber)? nb nbytes nitems nmemb nelems? nel bytes cap(acity)? avail
    left remaining`),
  limit: anyWord('max.* limit'),
  dimension: anyWord('m k kl ku rows cols columns width height depth dims? rank'),
  index: anyWord('index idx pos(ition)? off(set)? i j start end begin row col(umn)? whence shift bits'),
  leadingDimension: anyWord('ld[a-z] stride pitch'),
  increment: anyWord('inc[a-z]? step'),
  duration: anyWord('.*timeout [mun]?sec(ond)?s? (micro|milli|nano)seconds ms delay interval threads? workers'),
  path: anyWord('.*path.* .*file(name)? fname dir(name|ectory)? folder'),
  descriptor: anyWord('.*fds? fildes fileno descriptor sock(et)? filehandle'),
  mode: anyWord('modes?'),
  flags: anyWord('flags? options? opts? mask modes?'),
  context: anyWord('.*ctx context user(data)? udata ud arg opaque closure cookie baton priv(ate)? client(data)? extra'),
  item: anyWord('data key value val item elem(ent)? needle obj(ect)? tag'),
  buffer: anyWord('buf(fer)? out(put)? de?st(ination)? result to'),
  input: anyWord('in(put)? src source'),
  allocator: anyWord('.*alloc.* mem(ory)?(suite)?'),
  error: anyWord('err(or)?'),
  cursor: anyWord('next avail left remaining'),
  status: anyWord('status err(or)?s? result ret(urn)? rc code'),
  success: anyWord('ok(ay)? success noerr(or)?'),
};

export function isLength({ name, type }: Variable): boolean {
  return type.kind === 'integer' && (name === '' ? /size/i.test(aliasesOf(type).join()) : nouns.length(name));
}

const STARTS = anyWord('.*spawn.* v?fork f?exec[lv][pe]* popen daemon(ize)? subprocess launch shell');
const SIGNALS = anyWord('t?g?kill(pg)? ptrace sigqueue reboot');
const COMMAND = anyWord('cmd(line)? command argv prg prog(ram)? executable');
const PROCESS = anyWord('p?pid pgid pgrp tid sig(no|num|nal)?');
const LEAVES = anyWord(
  'f?chdir chroot u?mount set[res]*[ug]id dlopen shm.* sem(open|ctl|get|unlink) msgctl syslog syscall',
);
const NETWORK = anyWord('gethostby.* getaddrinfo download upload');
const ADDRESS = anyWord('host(name)? urls? uris? server proxy endpoint port dsn conninfo');
const CONNECTS = anyWord('.*connect.* listen bind resolve dial');
const ENDS = anyWord('exit abort fatal panic die');

/** Why it is not safe to call the function with made-up arguments, if its names say so. */
export function hazardOf({ name, parameters }: CFunction): string | undefined {
  const texts = parameters.filter(({ type }) => (pointee(pointee(type)) ?? pointee(type))?.kind === 'char');
  const numbers = parameters.filter(({ type }) => (pointee(type) ?? type).kind === 'integer');
  const isPlain = parameters.every(({ type }) => pointee(type)?.kind !== 'struct');
  const last = wordsOf(name).at(-1);
  const runs = isPlain && texts.length > 0 && /^(system|exec|execute|run)$/.test(last ?? '');
  if (STARTS(name) || runs || texts.some((each) => COMMAND(each.name))) return 'it may start a process';
  const namesProcess = ({ name, type }: Variable) =>
    PROCESS(name) || aliasesOf(pointee(type) ?? type).some((alias) => PROCESS(alias) || alias === 'pthread_t');
  if (SIGNALS(name) || name === 'raise' || numbers.some(namesProcess)) return 'it may signal a process';
  const isAddress = (each: Variable) =>
    ADDRESS(each.name) || /sockaddr/.test(JSON.stringify(pointee(each.type)?.kind === 'struct' && each.type));
  const connects = CONNECTS(name) && isPlain && texts.length > 0;
  if (NETWORK(name) || connects || parameters.some(isAddress)) return 'it may reach the network';
  if (LEAVES(name)) return 'it may reach outside the scratch folder';
  return ENDS(name) && isPlain ? 'it may end the process' : undefined;
}
