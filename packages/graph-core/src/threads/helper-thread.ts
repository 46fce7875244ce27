import { MessageChannel, type MessagePort, receiveMessageOnPort, type Worker } from "node:worker_threads";
import { SolverError } from "../errors.js";
import {
  CANCELLED,
  CELL_COUNT,
  DEAD,
  IDLE,
  type Invitation,
  PULSE,
  STATE,
  sharedInts,
  startWorker,
  WORKING,
} from "./protocol.js";

/** A helper that runs out of memory leaves no word, so one that is silent for this many seconds counts as dead. */
const PATIENCE = 30;

/** The leader's handle on one helper. Every method is synchronous. */
export class HelperThread {
  private readonly cells = sharedInts(CELL_COUNT);
  private readonly port: MessagePort;
  private readonly worker: Worker;
  private invitedTo = 0;
  private failure: string | undefined;
  private lastPulse = 0;
  private lastLook = performance.now();
  private silentLooks = 0;

  constructor(file: URL, index: number) {
    const { port1, port2 } = new MessageChannel();
    this.port = port1;
    this.worker = startWorker(
      file,
      { role: "helper", index, cells: this.cells, port: port2 },
      { transferList: [port2] },
    );
    this.worker.on("error", (error) => {
      this.failure = error.message;
    });
    this.worker.unref();
  }

  /** Invites the helper, once per job. One that is still leaving a cancelled job has to be asked again. */
  invite(invitation: Invitation): void {
    if (this.invitedTo === invitation.number) return;
    if (Atomics.compareExchange(this.cells, STATE, IDLE, invitation.number) !== IDLE) return;
    this.invitedTo = invitation.number;
    this.port.postMessage(invitation);
  }

  /** Takes back an invitation that has not been accepted yet. */
  withdraw(job: number): void {
    Atomics.compareExchange(this.cells, STATE, job, IDLE);
  }

  /** Stops the helper's work on `job`, without waiting for it. */
  cancel(job: number): void {
    this.withdraw(job);
    Atomics.store(this.cells, CANCELLED, job);
  }

  /** Sleeps for at most `milliseconds`, and tells whether the helper has finished its share. A dead one has not. */
  waitUntilIdle(milliseconds: number): boolean {
    Atomics.wait(this.cells, STATE, WORKING, milliseconds);
    return Atomics.load(this.cells, STATE) === IDLE;
  }

  /** Throws a {@link SolverError} if the helper is dead. */
  requireAlive(now: number): void {
    const state = Atomics.load(this.cells, STATE);
    if (state === DEAD) this.failure ??= String(receiveMessageOnPort(this.port)?.message ?? "it exited");
    // Silence is counted in looks, not by the clock, which also runs while the whole process is suspended.
    if (now - this.lastLook >= 1000) {
      const pulse = Atomics.load(this.cells, PULSE);
      this.silentLooks = pulse === this.lastPulse && state !== IDLE ? this.silentLooks + 1 : 0;
      [this.lastPulse, this.lastLook] = [pulse, now];
      if (this.silentLooks >= PATIENCE) this.failure ??= `it has not answered for ${PATIENCE} s`;
    }
    if (this.failure !== undefined) throw new SolverError(`a worker thread died: ${this.failure}`);
  }

  close(): void {
    this.port.close();
    void this.worker.terminate();
  }
}
