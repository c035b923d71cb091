// What the runtime uses of the CSS libraries. The build also makes a script of this module.
export { color, serializeOKLCH, serializeRGB } from "@csstools/css-color-parser";
export { parseComponentValue } from "@csstools/css-parser-algorithms";
export { tokenize } from "@csstools/css-tokenizer";
export { lexer } from "css-tree/dist/csstree.esm";
