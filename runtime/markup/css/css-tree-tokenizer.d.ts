// The types of css-tree cover only its main entry, which loads the whole CSS grammar.
declare module "css-tree/tokenizer" {
  export { tokenize, tokenTypes } from "css-tree";
}
