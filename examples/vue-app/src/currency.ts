import type { InjectionKey } from "vue";

export const CURRENCY: InjectionKey<string> = Symbol("currency");
