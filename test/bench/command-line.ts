import os from "node:os";
import { format } from "prettier";

/** Prints a table as docs/performance.md holds it, under the heading that it has there. */
export async function printTable(heading, header, rows) {
  const lines = [header, header.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |`);
  console.log(await format(`### ${heading}\n\n${lines.join("\n")}`, { parser: "markdown" }));
}

export function printMachine() {
  console.log(`Node.js ${process.version}, ${os.availableParallelism()} × ${os.cpus()[0].model}\n`);
}

/** The entries of `all` that the command line names, or those of `byDefault`. */
export function choose(all, names, byDefault = Object.keys(all)) {
  const unknown = names.find((name) => !Object.hasOwn(all, name));
  if (unknown) {
    console.error(`There is no "${unknown}". Choose from: ${Object.keys(all).join(", ")}.`);
    process.exit(1);
  }
  return (names.length > 0 ? names : byDefault).map((name) => all[name]);
}
