// The same as driver.c, for the module that is named.
import process from "node:process";
import { buffer } from "node:stream/consumers";
import { pathToFileURL } from "node:url";

const { JOINTS, FREE, MAX_SOLUTIONS, fk, ik } = await import(pathToFileURL(process.argv[2]));
const rows = new Float64Array(new Uint8Array(await buffer(process.stdin)).buffer);
const [taken, given] = [JOINTS + 12 + FREE.length, 13 + MAX_SOLUTIONS * JOINTS];
const out = new Float64Array((rows.length / taken) * given);
for (let k = 0; k * taken < rows.length; k++) {
  const part = (from, to) => rows.subarray(k * taken + from, k * taken + to);
  const { position, rotation } = fk(part(0, JOINTS));
  const solutions = ik(part(JOINTS, JOINTS + 3), part(JOINTS + 3, JOINTS + 12), part(JOINTS + 12, taken));
  out.set([...position, ...rotation, solutions.length, ...solutions.flat()], k * given);
}
process.stdout.write(new Uint8Array(out.buffer));
