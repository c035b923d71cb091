/** The plugin options that the runtime needs. The compiler writes them into each fact file. */
export interface Settings {
  /** How long a step waits for the DOM, in milliseconds. The default is 1000. */
  timeout?: number;
  /** The attribute that the `testId` locator reads. The default is `data-testid`. */
  testIdAttribute?: string;
  /** What no comparison looks at and no recording writes. A string names one exactly. */
  ignore?: {
    /** Attribute names, such as `/^data-cy/`. In Vue the default is the marks of scoped styles. */
    attributes?: (string | RegExp)[];
    /** Class names, such as `/^css-/`. */
    classes?: (string | RegExp)[];
  };
  /** Patterns of ids that change from run to run, beyond the frameworks' own `useId` forms. */
  generatedIds?: RegExp[];
  /** What a fact without a check records: all of its markup, which is the default, or its outline. */
  record?: "markup" | "outline";
}

export const DEFAULT_SETTINGS: Required<Settings> = {
  timeout: 1000,
  testIdAttribute: "data-testid",
  ignore: {},
  generatedIds: [],
  record: "markup",
};
