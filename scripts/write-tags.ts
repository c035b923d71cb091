import fs from "node:fs";
import { tagModules } from "./tag-modules.ts";

for (const [file, text] of tagModules()) fs.writeFileSync(file, text);
