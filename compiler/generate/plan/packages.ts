// The providers that widely used packages need. A component gets one only if it fails without.
import { code, element, type Code, type Element, type Import } from "../code.ts";

const from = (module: string, name: string): Import => ({ from: module, exported: name, name });

const provider = (module: string, name: string, props: Record<string, Code> = {}): Element =>
  element([from(module, name)], [], Object.entries(props));

const queryClient = (module: string): Element =>
  provider(module, "QueryClientProvider", { client: code`new ${from(module, "QueryClient")}()` });

function tanstackRouter(module: string): Element {
  const [router, root] = [from(module, "createRouter"), from(module, "createRootRoute")];
  return provider(module, "RouterContextProvider", {
    router: code`${router}({ routeTree: ${root}() })`,
  });
}

function hookForm(module: string): Element {
  const form = from(module, "FormProvider");
  const body = code`<${form} {...${from(module, "useForm")}()}>{children}</${form}>`;
  const type = { ...from("react", "PropsWithChildren"), isType: true };
  const [value, untyped] = [
    code`({ children }: ${type}) => ${body}`,
    code`({ children }) => ${body}`,
  ];
  return element([{ name: "WithForm", value, untyped }]);
}

function vuePlugin(name: string, plugin: Code): Element {
  const app = code`${from("vue", "getCurrentInstance")}()?.appContext.app`;
  const setup = code`(_, { slots }) => { ${app}.use(${plugin}); return () => slots.default?.(); }`;
  return element([{ name, value: code`${from("vue", "defineComponent")}(${setup})` }]);
}

function vueRouter(module: string): Element {
  const routes = '[{ path: "/:path(.*)*", component: () => null }]';
  const options = code`{ history: ${from(module, "createMemoryHistory")}(), routes: ${routes} }`;
  return vuePlugin("WithRouter", code`${from(module, "createRouter")}(${options})`);
}

const PROVIDERS: Record<string, (module: string) => Element> = {
  "@tanstack/react-query": queryClient,
  "@tanstack/solid-query": queryClient,
  "@tanstack/vue-query": (module) => vuePlugin("WithQueries", [from(module, "VueQueryPlugin")]),
  "react-helmet-async": (module) => provider(module, "HelmetProvider"),
  "react-router": (module) => provider(module, "MemoryRouter"),
  "react-router-dom": (module) => provider(module, "MemoryRouter"),
  "@tanstack/react-router": tanstackRouter,
  "vue-router": vueRouter,
  pinia: (module) => vuePlugin("WithStore", code`${from(module, "createPinia")}()`),
  "react-hook-form": hookForm,
};

/** The providers of the packages among these imports, outermost first. */
export function packageProviders(imports: ReadonlySet<string>): Element[] {
  return Object.entries(PROVIDERS)
    .filter(([module]) => imports.has(module))
    .map(([module, make]) => make(module));
}
