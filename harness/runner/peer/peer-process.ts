/** A worker's side of one process of the peer. It blocks, because a forked copy has no event loop. */
import { execFileSync, spawn } from 'node:child_process';
import { closeSync, mkdirSync, openSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { PeerCall, PeerOutcome } from '../../engine/like/peer.ts';
import type { Spec } from '../../spec/spec.ts';
import { type DriverPlan, StartError } from '../../targets/driver.ts';
import { type Ending, readMessage, skipToMark, stdioWith, writeMark, writeMessage } from '../channel.ts';
import { describeEnding, fatal } from '../death.ts';
import { entryOf, nodeFlags } from '../launch.ts';

export interface PeerSetup {
  spec: Spec;
  driver: DriverPlan;
  /** The operations that the run may call. */
  operations: string[];
  mayFork: boolean;
  /** It repeats sequences, and should have as little as possible in common with the process that first ran them. */
  repeats: boolean;
}

export interface ToPeer {
  calls: PeerCall[];
  times: number;
}

export interface PeerReady {
  kind: 'ready';
  pid: number;
  present: boolean[];
  forks: boolean;
}

export type FromPeer =
  | PeerReady
  | { kind: 'outcomes'; outcomes: PeerOutcome[] }
  | ({ kind: 'ended' } & Ending)
  | { kind: 'unstartable'; message: string };

/** Node has no call that makes a pipe which blocks. */
function pipeAt(path: string): { read: number; write: number } {
  execFileSync('mkfifo', [path]);
  // Neither end opens until the other is open.
  const both = openSync(path, 'r+');
  const ends = { read: openSync(path, 'r'), write: openSync(path, 'w') };
  closeSync(both);
  rmSync(path);
  return ends;
}

export class PeerProcess {
  private readonly name: string;
  private readonly requests: number;
  private readonly replies: number;
  private state: PeerReady | undefined;

  /** `keep` may move this side's ends of the pipes to other descriptors. */
  constructor(name: string, setup: PeerSetup, env: NodeJS.ProcessEnv, folder: string, keep = (end: number) => end) {
    mkdirSync(folder, { recursive: true });
    const [requests, replies] = [pipeAt(join(folder, 'requests')), pipeAt(join(folder, 'replies'))];
    spawn(process.execPath, [...nodeFlags(setup.mayFork), entryOf('peer/main.js')], {
      cwd: folder,
      env,
      stdio: stdioWith([], [requests.read, replies.write]),
    }).unref();
    for (const end of [requests.read, replies.write]) closeSync(end);
    [this.name, this.requests, this.replies] = [name, keep(requests.write), keep(replies.read)];
    this.send(setup);
  }

  /** Waits until it has loaded, or until its next copy is there. */
  ready(): PeerReady {
    while (this.state === undefined) {
      const message = readMessage<FromPeer>(this.replies);
      if (message?.kind === 'ready') this.state = message;
      else if (message === undefined || message.kind === 'unstartable')
        throw new StartError(`${this.name} cannot serve for --like. ${message?.message ?? 'It ended as it loaded.'}`);
    }
    return this.state;
  }

  request(request: ToPeer): PeerOutcome[] {
    this.send(request);
    const message = readMessage<FromPeer>(this.replies);
    if (message?.kind === 'outcomes') return message.outcomes;
    const how = message?.kind === 'ended' ? describeEnding(message) : 'its process died';
    return [{ kind: 'broke', fault: fatal('crash', how) }];
  }

  /** Of one that forks: ends its copy, if that is still there. */
  renew(): void {
    try {
      process.kill(this.ready().pid, 'SIGKILL');
    } catch {
      // It has crashed.
    }
    skipToMark(this.replies);
    writeMark(this.requests);
    this.state = undefined;
  }

  /** It ends when its requests do. */
  close(): void {
    for (const end of [this.requests, this.replies]) closeSync(end);
  }

  private send(message: PeerSetup | ToPeer): void {
    try {
      writeMessage(this.requests, message);
    } catch {
      // It has died, which the next read shows.
    }
  }
}
