// WebAssembly is fastest on fixed addresses, and an instance costs more than a small search. So a thread has just one
// instance of a module, and the searches that take turns on it are copied in and out.

/** The exports of a module whose state is one range of its memory. */
export interface Stateful {
  readonly memory: WebAssembly.Memory;
  readonly STATE: WebAssembly.Global;
  stateEnd(): number;
}

/** A search that takes turns on a machine. */
export interface Tenant<Exports> {
  /** Lays the memory out for it. */
  configure(machine: Exports): void;
}

/** One instance of a module, made on first use. */
export class SharedMachine<Exports extends Stateful, T extends Tenant<Exports> = Tenant<Exports>> {
  /** Whose state is in the memory. */
  tenant?: T;
  private machine?: Exports;
  private readonly saved = new WeakMap<T, Uint8Array>();

  constructor(private readonly instantiate: () => WebAssembly.Instance) {}

  /** The machine, with the state that `next` left, if it was here before. It is `next`'s until another enters. */
  enter(next: T): Exports {
    this.machine ??= this.instantiate().exports as unknown as Exports;
    const { machine, tenant } = this;
    if (tenant === next) return machine;
    const start: number = machine.STATE.value;
    if (tenant) this.saved.set(tenant, new Uint8Array(machine.memory.buffer).slice(start, machine.stateEnd()));
    this.tenant = next;
    next.configure(machine);
    new Uint8Array(machine.memory.buffer).set(this.saved.get(next) ?? [], start);
    return machine;
  }

  /** Says that the state of `done` need not be kept. */
  leave(done: T): void {
    if (this.tenant === done) this.tenant = undefined;
  }
}
