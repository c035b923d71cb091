import { layoutReader, type Layout } from "./layout.ts";

/**
 * An element as it is rendered, whether it comes from a DOM or from written markup. Roles, names
 * and states are read from views, so that both sides of a comparison are read by the same code.
 */
export interface View {
  readonly tag: string;
  /** Written markup has none. */
  readonly element?: Element;
  /** Shadow roots and slots are flattened, here and in `children`. */
  readonly parent: View | undefined;
  readonly children: readonly (View | string)[];
  /** What CSS says of it, where it says more than the tag does. */
  readonly layout: Layout;
  /** The live value of an `<input>`, a `<textarea>` or a `<select>`. */
  readonly value: string;
  readonly checked: boolean | "mixed";
  readonly selected: boolean;
  readonly isOpenPopover: boolean;
  attribute(name: string): string | undefined;
  /** The document or shadow root in which its ids are looked up. */
  readonly scope: IdScope;
  /** Where `perView` keeps its results. */
  readonly memory: unknown[];
}

export interface IdScope {
  byId(id: string): View | undefined;
  /** Each `<label>`, in document order. */
  labels(): View[];
}

/** The nearest of a view and its ancestors that passes a test. */
export function closest(view: View | undefined, test: (view: View) => boolean): View | undefined {
  let found = view;
  while (found && !test(found)) found = found.parent;
  return found;
}

export function childElements({ children }: View): View[] {
  return children.filter((child) => typeof child !== "string");
}

let remembered = 0;

/** Remembers what a function says of each view. A view shows one moment, so that stays true. */
export function perView<T>(read: (view: View) => T): (view: View) => T {
  // On a large page, a WeakMap for each function would take longer than the functions do.
  const slot = remembered++;
  return (view) => {
    if (!(slot in view.memory)) view.memory[slot] = read(view);
    return view.memory[slot] as T;
  };
}

/**
 * Starts a look at the page, and returns the function that gives each element's view. The views
 * remember what they have read, so start a new look when the page may have changed.
 */
export function lookAtPage(): (element: Element) => View {
  const views = new Map<Element, View>();
  const scopes = new Map<Node, IdScope>();
  const look: Look = {
    layoutOf: layoutReader(),
    viewOf(element) {
      let view = views.get(element);
      if (!view) views.set(element, (view = new DomView(element, look)));
      return view;
    },
    scopeOf(element) {
      const root = element.getRootNode() as Node & ParentNode;
      if (!scopes.has(root)) scopes.set(root, idScope(root, look));
      return scopes.get(root)!;
    },
  };
  return look.viewOf;
}

interface Look {
  viewOf: (element: Element) => View;
  layoutOf: (element: Element, parent: Layout | undefined) => Layout;
  scopeOf: (element: Element) => IdScope;
}

// The global `Node` is not there when a caller brings a DOM of its own.
const ELEMENT = 1;
const TEXT = 3;

class DomView implements View {
  readonly tag: string;
  readonly element: Element;
  readonly memory: unknown[] = [];
  readonly #look: Look;
  readonly #attributes: string[];
  #parent?: View | null;
  #children?: (View | string)[];
  #layout?: Layout;

  constructor(element: Element, look: Look) {
    this.tag = element.localName;
    this.element = element;
    this.#look = look;
    this.#attributes = element.getAttributeNames();
  }

  attribute(name: string): string | undefined {
    // Most attributes that are asked for are absent, which a simulated DOM is slow to say.
    return this.#attributes.includes(name) ? this.element.getAttribute(name)! : undefined;
  }

  get parent(): View | undefined {
    if (this.#parent === undefined) {
      const parent = renderedParent(this.element);
      this.#parent = parent ? this.#look.viewOf(parent) : null;
    }
    return this.#parent ?? undefined;
  }

  get children(): (View | string)[] {
    return (this.#children ??= viewsOf(renderedChildren(this.element), this.#look.viewOf));
  }

  get layout(): Layout {
    return (this.#layout ??= this.#look.layoutOf(this.element, this.parent?.layout));
  }

  get value(): string {
    return (this.element as HTMLInputElement).value;
  }

  get checked(): boolean | "mixed" {
    const { checked, indeterminate, type } = this.element as HTMLInputElement;
    return indeterminate && type === "checkbox" ? "mixed" : checked;
  }

  get selected(): boolean {
    return (this.element as HTMLOptionElement).selected;
  }

  get isOpenPopover(): boolean {
    return "showPopover" in this.element && this.element.matches(":popover-open");
  }

  get scope(): IdScope {
    return this.#look.scopeOf(this.element);
  }
}

/** The views and texts of some nodes. A document or a fragment stands for its children. */
export function viewsOf(nodes: Iterable<Node>, viewOf: Look["viewOf"]): (View | string)[] {
  const views: (View | string)[] = [];
  for (const node of nodes) {
    const { nodeType } = node;
    if (nodeType === ELEMENT) views.push(viewOf(node as Element));
    else if (nodeType === TEXT) views.push((node as Text).data);
    else for (const child of viewsOf(node.childNodes, viewOf)) views.push(child);
  }
  return views;
}

function renderedChildren(element: Element): Iterable<Node> {
  const assigned = element.localName === "slot" && (element as HTMLSlotElement).assignedNodes();
  return assigned && assigned.length > 0 ? assigned : (element.shadowRoot ?? element).childNodes;
}

function renderedParent(element: Element): Element | undefined {
  const parent = element.parentElement;
  if (!parent) return (element.parentNode as Partial<ShadowRoot> | null)?.host;
  // Not every simulated DOM has `assignedSlot`.
  const slots = parent.shadowRoot?.querySelectorAll("slot") ?? [];
  return [...slots].find((slot) => slot.assignedNodes().includes(element)) ?? parent;
}

function idScope(root: Node & ParentNode, { viewOf }: Look): IdScope {
  let ids: Map<string, Element> | undefined;
  return {
    byId(id) {
      // A root outside the document has no getElementById(). Of equal ids, the first one counts.
      ids ??= new Map(
        select(root, "[id]")
          .toReversed()
          .map((each) => [each.id, each]),
      );
      return ids.has(id) ? viewOf(ids.get(id)!) : undefined;
    },
    labels: () => select(root, "label").map(viewOf),
  };
}

function select(root: Node & ParentNode, selector: string): Element[] {
  const own = root.nodeType === ELEMENT && (root as Element).matches(selector);
  return [...(own ? [root as Element] : []), ...root.querySelectorAll(selector)];
}
