/** The script that gives the benchmark runner the command's algorithms. Every chunk of the bundle lies beside it. */
export const BENCH_SCRIPT = new URL("./bench-job.js", import.meta.url);
