/**
 * A forked copy takes its optimised code with it when it dies, and the engine is several times slower without. So
 * where copies keep dying, they leave recordings of their jobs. The original runs those jobs again on the recorded
 * answers, which warms it for all later copies and never calls the library.
 */
import { appendFileSync, readFileSync, rmSync } from 'node:fs';
import { Beat } from '../engine/heartbeat.ts';
import type { Bench } from '../engine/work/bench.ts';
import type { Job, Report } from '../engine/work/jobs.ts';
import { frame, unframer } from './channel.ts';
import { type PackedJob, pack, unpack } from './packed-job.ts';
import type { Recording, Tape } from './tape.ts';

interface Scene {
  job: PackedJob;
  recording: Recording;
}

/** After this many calls, little is left to optimise. */
const ENOUGH_CALLS = 80_000;
/** No job waits for much more than this many. */
const CALLS_AT_A_TIME = 12_000;

export class Rehearsal {
  private rehearsed = 0;
  private recorded = 0;
  private readonly bench: Bench;
  private readonly tape: Tape;
  private readonly file: string;

  constructor(bench: Bench, tape: Tape, file: string) {
    this.bench = bench;
    this.tape = tape;
    this.file = file;
  }

  /** In a copy: runs the job, and leaves a recording if the original has use for one. */
  async perform(job: Job): Promise<Report> {
    const wanted = this.rehearsed < ENOUGH_CALLS && this.recorded < CALLS_AT_A_TIME;
    // A churn check measures the process, and would count the recording.
    if (!wanted || job.kind === 'churn') return this.bench.run(job);
    const [report, recording] = await this.tape.record(() => this.bench.run(job));
    this.recorded += recording.answers.length;
    try {
      appendFileSync(this.file, frame({ job: pack(job), recording } satisfies Scene));
    } catch {
      // A full disk costs only time.
    }
    return report;
  }

  /** In the original, between two copies. */
  async rehearse(): Promise<void> {
    const { machine } = this.bench;
    const { heartbeat } = machine;
    // The supervisor has yet to read where the last copy died.
    machine.heartbeat = new Int32Array(Beat.slots);
    try {
      const scenes: Scene[] = [];
      const bytes = readFileSync(this.file);
      rmSync(this.file);
      unframer<Scene>((scene) => scenes.push(scene))(bytes);
      for (const { job, recording } of scenes) {
        this.rehearsed += recording.answers.length;
        await this.tape.play(recording, () => this.bench.run(unpack(job)));
      }
    } catch {
      // The copy left nothing, or the library had spoilt what it left.
    } finally {
      machine.heartbeat = heartbeat;
    }
  }
}
