import {
  defineComponent,
  inject,
  onErrorCaptured,
  onMounted,
  onUnmounted,
  provide,
  ref,
  Teleport,
  useId,
  type FunctionalComponent,
  type InjectionKey,
} from "vue";

export const Theme: InjectionKey<string> = Symbol("theme");
export const Session: InjectionKey<{ user: string } | null> = Symbol("session");

export const Greeting = (props: { name: string }) => <p>Hello, {props.name}</p>;
export const Shell: FunctionalComponent = (_, { slots }) => <main>{slots.default?.()}</main>;

export const Chart = defineComponent(
  (props: { title: string }) => () => <figure>{props.title}</figure>,
  { props: ["title"] },
);
export const Dashboard = (props: { title: string }) => (
  <section>
    <Chart title={props.title} />
  </section>
);

export const Night = defineComponent((_, { slots }) => {
  provide(Theme, "night");
  return () => slots.default?.();
});

export const Whoami = defineComponent(() => {
  const session = inject(Session, null);
  const theme = inject(Theme, "light");
  return () => (
    <p>
      {session?.user ?? "nobody"}, {theme}
    </p>
  );
});

export const Counter = defineComponent(() => {
  const count = ref(0);
  return () => (
    <div>
      <button onClick={() => count.value++}>Add</button>
      <output>{count.value}</output>
    </div>
  );
});

export const NameField = (props: { value: string; onRename(name: string): void }) => (
  <input
    value={props.value}
    onInput={(event) => props.onRename((event.target as HTMLInputElement).value)}
  />
);

export const Form = defineComponent(() => {
  const [name, size, isGift, sent] = [ref(""), ref("s"), ref(false), ref("")];
  const onSubmit = (event: Event) => {
    event.preventDefault();
    sent.value = `${name.value}, ${size.value}, ${isGift.value}`;
  };
  return () => (
    <form onSubmit={onSubmit}>
      <label>
        Name <input v-model={name.value} />
      </label>
      <select aria-label="Size" v-model={size.value}>
        <option value="s">Small</option>
        <option value="l">Large</option>
      </select>
      <input aria-label="Gift" type="checkbox" v-model={isGift.value} />
      <button>Send</button>
      <output>{sent.value}</output>
    </form>
  );
});

export const Ready = defineComponent(() => {
  const text = ref("starting");
  onMounted(() => (text.value = "ready"));
  return () => <p>{text.value}</p>;
});

export const Dialog = defineComponent(() => {
  const isOpen = ref(false);
  return () => (
    <>
      {isOpen.value && (
        <Teleport to="body">
          <div>
            <p role="dialog">Sure?</p>
          </div>
        </Teleport>
      )}
      <button onClick={() => (isOpen.value = true)}>Open</button>
    </>
  );
});

export const Labelled = defineComponent(() => {
  const id = useId();
  return () => (
    <>
      <label for={id}>City</label>
      <input id={id} />
    </>
  );
});

export const AutoFocus = defineComponent(() => {
  const input = ref<HTMLInputElement>();
  onMounted(() => input.value?.focus());
  return () => <input ref={input} />;
});

export const Mounted = defineComponent({
  emits: ["start", "end"],
  props: { onEnd: Function },
  setup(props, { emit }) {
    onMounted(() => emit("start"));
    onUnmounted(() => props.onEnd?.());
    return () => <hr />;
  },
});

export const Clock = defineComponent(() => {
  const seconds = ref(0);
  const timer = setInterval(() => seconds.value++, 1000);
  onUnmounted(() => clearInterval(timer));
  return () => <time>{seconds.value}</time>;
});

export const Bubbles = defineComponent(() => {
  const text = ref("");
  const add = (word: string) => () => (text.value += ` ${word}`);
  return () => (
    <div onClick={add("outer")}>
      <button onClick={add("inner")}>{text.value}</button>
    </div>
  );
});

export const User = defineComponent(
  (props: { id: number }) => {
    const name = ref("Loading");
    onMounted(
      async () => (name.value = (await (await fetch(`/api/users/${props.id}`)).json()).name),
    );
    return () => <p>{name.value}</p>;
  },
  { props: ["id"] },
);

export const Faulty = defineComponent(
  (props: { where: string }) => {
    const failIn = (place: string) => {
      if (place === props.where) throw new Error(`broken ${place}`);
    };
    onMounted(() => failIn("effect"));
    const onClick = () => (failIn("handler"), Promise.resolve("async handler").then(failIn));
    return () => (failIn("render"), (<button onClick={onClick}>Go</button>));
  },
  { props: ["where"] },
);

export const Boundary = defineComponent((_, { slots }) => {
  const message = ref<string>();
  onErrorCaptured((error) => ((message.value = error.message), false));
  return () => (message.value ? <p role="alert">{message.value}</p> : slots.default?.());
});
