// Short ways to write the steps of a scenario.
export const click = (selector: string) => ["Click", { selector }];
export const fill = (selector: string, value: string) => ["Fill", { selector, value }];
export const press = (keys: string, selector?: string) => [
  "Press",
  selector ? { keys, selector } : { keys },
];
