import {
  defineAsyncComponent,
  defineComponent,
  getCurrentInstance,
  resolveComponent,
  h,
  Suspense,
  type App,
} from "vue";
import { expect } from "vitest";
import {
  Click,
  ExpectedOutput,
  Fact,
  Facts,
  provide,
  Run,
  Setup,
  spy,
  state,
  stub,
} from "vitest-facts";
import Basket from "./Basket.vue";
import { Chart, Shell } from "./components";
import Stepper from "./Stepper.vue";

const amount = state(1);
const watched = spy(Stepper);
const stepper = stub(Stepper, (props, { slots, emit }) => (
  <a onClick={() => emit("update:modelValue", 9)}>
    {props.stepLabel} {slots.default?.({ amount: 0 })}
  </a>
));

<Facts name="a .vue file" services={[provide("currency", "EUR")]}>
  <Fact name="renders, and injects by a string">
    <Setup>
      <Basket />
    </Setup>
    <Click role="button" />
    <ExpectedOutput>
      <button>Add (2)</button>
      <output class="many">2 EUR</output>
    </ExpectedOutput>
  </Fact>
  <Fact name="binds its model">
    <Setup>
      <Stepper stepLabel="Add" {...amount.bind("modelValue", "onUpdate:modelValue")} />
    </Setup>
    <Click role="button" double />
    <Run>{() => expect(amount.value).toBeGreaterThan(1)}</Run>
  </Fact>
  <Fact name="has the components of its template stubbed" stubs={[stepper]}>
    <Setup>
      <Basket />
    </Setup>
    <Click selector="a" />
    <ExpectedOutput>
      <a>Add (0)</a>
      <output class="many">9 EUR</output>
    </ExpectedOutput>
    <Run>
      {() => expect(stepper.props).toMatchObject({ stepLabel: "Add", dense: true, modelValue: 9 })}
    </Run>
  </Fact>
  <Fact name="keeps its template refs under a spy" stubs={[watched]}>
    <Setup>
      <Basket />
    </Setup>
    <Click role="status" />
    <Run>{() => expect(watched.calls.map((props) => props.modelValue)).toEqual([1, 0])}</Run>
  </Fact>
</Facts>;

<Fact name="a .vue file asks the fallback" fallback={(key) => `mock ${String(key)}`}>
  <Setup>
    <Basket />
  </Setup>
  <ExpectedOutput role="status">
    <output>1 mock currency</output>
  </ExpectedOutput>
</Fact>;

const plugin = (app: App) => app.component("GlobalChart", Chart).provide("currency", "NOK");
const WithPlugin = defineComponent((_, { slots }) => {
  getCurrentInstance()!.appContext.app.use(plugin);
  return () => slots.default?.();
});
const Report = () => h(resolveComponent("GlobalChart"), { title: "Sales" });

<Fact name="a wrapper installs plugins" wrapper={WithPlugin}>
  <Setup>
    <Basket />
    <Report />
  </Setup>
  <ExpectedOutput selector="output, figure">
    <output>1 NOK</output>
    <figure>Sales</figure>
  </ExpectedOutput>
</Fact>;

const LazyChart = defineAsyncComponent(async () => Chart);

<Fact name="a stub reaches an async component" stubs={[stub(Chart, () => <i />)]}>
  <Setup>
    <Suspense>
      <LazyChart title="Sales" />
    </Suspense>
  </Setup>
  <ExpectedOutput>
    <i />
  </ExpectedOutput>
</Fact>;

<Fact name="a component in an expectation takes slots">
  <Setup>
    <main>
      <p class="a b">Hi</p>
    </main>
  </Setup>
  <ExpectedOutput>
    <Shell>
      <p class={["b", { a: true }]}>Hi</p>
    </Shell>
  </ExpectedOutput>
</Fact>;
