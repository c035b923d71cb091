/** @jsxImportSource vue */
import { defineComponent, ref, watchEffect } from "vue";
import { ExpectedOutput, Fact, Respond, Setup } from "vitest-facts";

/** Vue hands the error of an async watcher to the app, and so to the fact. */
const Offer = defineComponent(() => {
  const text = ref("Loading");
  watchEffect(async () => (text.value = await (await fetch("/offer")).text()));
  return () => text.value;
});

<Fact name="a request that is aborted as its fact ends does not fail that fact">
  <Respond get="/offer">{() => new Promise(() => {})}</Respond>
  <Setup>
    <Offer />
  </Setup>
  <ExpectedOutput>Loading</ExpectedOutput>
</Fact>;
