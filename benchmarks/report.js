// Prints JMH's results, from the JSON file given, in nanoseconds and in K. The other arguments are the peers' rounds.
const [file, kdl, ganja] = process.argv.slice(2);
const sorted = (times) => times.map(Number).sort((a, b) => a - b);
const median = (times) => times[times.length >> 1];
const k = sorted(kdl.trim().split(/\s+/));

function line(name, times, bytes) {
  const cells = [times[0].toFixed(1), (times[0] / k[0]).toFixed(3), (median(times) / median(k)).toFixed(3), bytes?.toFixed(2) ?? ""];
  console.log(name.padEnd(36) + cells.map((cell) => cell.padStart(12)).join(""));
}

console.log("".padEnd(36) + ["best ns", "best K", "median K", "bytes"].map((title) => title.padStart(12)).join(""));
line("KDL forward kinematics", k);
for (const result of JSON.parse(require("fs").readFileSync(file))) {
  const name = [result.benchmark.replace(/.*benchmarks\./, ""), ...Object.values(result.params ?? {})].join(" ");
  line(name, sorted(result.primaryMetric.rawData.flat()), result.secondaryMetrics["gc.alloc.rate.norm"].score);
}
line("ganja.js dense product", sorted(ganja.trim().split(/\s+/)));
