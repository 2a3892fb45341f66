/** Prints the nanoseconds that `loop(count)` takes for each turn, once it has been optimised. */
export function timeCalls(loop) {
  let count = 1000;
  const time = () => {
    const start = process.hrtime.bigint();
    loop(count);
    return Number(process.hrtime.bigint() - start);
  };
  for (let index = 0; index < 200; index++) time();
  while (time() < 1e8) count *= 2;
  console.log(time() / count);
}
