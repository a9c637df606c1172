/** The helpers that a reproducer may need. Each does by hand what targets/environment does in a run. */
import { describe } from '../../targets/describe.ts';
import { EPOCH, UPTIME } from '../../targets/environment/fake-time.ts';

export const FAKE_CLOCK = `const toFake = ["setTimeout", "clearTimeout", "setInterval", "clearInterval", "Date", "hrtime"];
vi.useFakeTimers({ now: ${EPOCH}, toFake });
vi.spyOn(performance, "now").mockImplementation(() => Date.now() - ${EPOCH - UPTIME});`;

/** By the name that each declares. One that uses another comes after it. */
const HELPERS: Record<string, string> = {
  calls: '/** What the callbacks have received in this step. */\nconst calls = [];',
  counts: 'const counts = new Map();',
  open: '/** The promises that callbacks have given, and that have not settled. */\nconst open = [];',
  settled: '/** The calls that were left waiting, and have ended in this step. */\nconst settled = [];',
  instance: 'let instance;',
  describe: String(describe),
  callback: `function callback(name, behave = () => {}) {
  return function self(...args) {
    if (name) calls.push([name, ...args.map((arg) => (Array.isArray(arg) ? [...arg] : arg))]);
    counts.set(self, (counts.get(self) ?? -1) + 1);
    return behave(args, counts.get(self));
  };
}`,
  later: `function later(name, answer) {
  return new Promise((settle) => open.push({ name, settle, instance })).then(answer);
}`,
  finish: `function finish(promise) {
  if (promise) open.splice(open.indexOf(promise), 1)[0].settle();
}`,
  reenter: `function reenter(call) {
  if (reenter.isBusy) return;
  reenter.isBusy = true;
  try {
    call();
  } finally {
    reenter.isBusy = false;
  }
}`,
  start: `function start(call) {
  const flight = { state: "pending" };
  const land = (state) => (value) => Object.assign(flight, { state, value }).onSettled?.();
  try {
    const result = call();
    if (typeof result?.then === "function") result.then(land("returned"), land("threw"));
    else land("returned")(result);
  } catch (error) {
    land("threw")(error);
  }
  return flight;
}`,
  quiet: `/** Lets all happen that is due now, and settles the open promises that pass the test. */
async function quiet(settles = () => false) {
  for (let turns = 0; turns < 1000; turns++) {
    for (let turn = 0; turn < 3; turn++) await vi.advanceTimersByTimeAsync(0);
    if (!open.some(settles)) return;
    finish(open.find(settles));
  }
}`,
  step: `/** Makes a call, and lets its effects run out. A call that has not ended by then gives "pending". */
async function step(call, { on, waits = false } = {}) {
  instance = on;
  calls.length = 0;
  settled.length = 0;
  counts.clear();
  const flight = start(call);
  await quiet(isFree);
  for (let tries = 0; tries < (waits ? 0 : 200) && flight.state === "pending"; tries++) {
    if (RUNS_CLOCK) await vi.advanceTimersToNextTimerAsync();
    await new Promise((resolve) => realTimeout(resolve, 1));
    await quiet(isFree);
  }
  if (flight.state === "threw") throw flight.value;
  if (flight.state === "returned") return flight.value;
  flight.onSettled = () => settled.push(flight);
  return "pending";
}`,
  attempt: `async function attempt(call) {
  try {
    return { value: await call() };
  } catch (error) {
    return { error: error ?? String(error) };
  }
}`,
  namesOf: `/** The code and the name of an error, and the names of its classes. */
function namesOf(error) {
  const names = [error?.code, error?.name];
  for (let type = error; type instanceof Object; type = Object.getPrototypeOf(type)) names.push(type.constructor.name);
  return names;
}`,
  memoryInUse: `async function memoryInUse() {
  (await import("node:v8")).setFlagsFromString("--expose-gc");
  (await import("node:vm")).runInNewContext("gc")();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}`,
};

/** Those that the code uses, directly or not. */
export function helpersFor(code: string): string[] {
  const withoutText = (source: string) => source.replace(/"(?:\\.|[^"\\])*"|\/\/.*|\/\*.*?\*\//g, '');
  let used = withoutText(code);
  const needed: string[] = [];
  for (const [name, source] of Object.entries(HELPERS).reverse()) {
    if (!new RegExp(`(?<![.\\w])${name}\\b`).test(used)) continue;
    used += withoutText(source);
    needed.unshift(source);
  }
  return needed;
}
