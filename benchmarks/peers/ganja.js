// Prints, for each round, the nanoseconds that ganja.js takes for a dense product of G(4,1) in doubles.
const Cga = require("ganja.js")({ p: 4, q: 1, baseType: Float64Array });
const elements = Array.from({ length: 1025 }, () => new Cga(Array.from({ length: 32 }, Math.random)));
let sum = 0;
const times = Array.from({ length: 100 }, () => {
  const start = process.hrtime.bigint();
  for (let i = 0; i < 32768; i++) sum += elements[i % 1024].Mul(elements[(i % 1024) + 1])[i % 32];
  return Number(process.hrtime.bigint() - start) / 32768;
});
if (!Number.isFinite(sum)) process.exit(1);
console.log(times.join("\n"));
