// Only vue-tsc knows the props of a .vue file.
declare module "*.vue" {
  const component: import("vue").DefineComponent<Record<string, unknown>>;
  export default component;
}
