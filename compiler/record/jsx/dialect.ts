import type { Framework } from "../../framework.ts";
import type { Style } from "../style.ts";

/** The JSX of one file. */
export interface Dialect {
  framework: Framework;
  typescript: boolean;
  style: Style;
}
