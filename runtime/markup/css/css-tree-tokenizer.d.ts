// The types of css-tree cover only its main entry, which reads its grammar from files.
declare module "css-tree/tokenizer" {
  export { tokenize, tokenTypes } from "css-tree";
}

declare module "css-tree/dist/csstree.esm" {
  export { lexer } from "css-tree";
}
