<script setup lang="ts">
import { inject, ref, watchEffect } from "vue";
import { CURRENCY } from "./currency";
import QuantityField from "./QuantityField.vue";

const { sku } = defineProps<{ sku: string }>();
const currency = inject(CURRENCY, "USD");
const product = ref<{ name: string; price: number; stock: number }>();
const isMissing = ref(false);
const quantity = ref(1);

watchEffect(async () => {
  const response = await fetch(`/api/products/${sku}`);
  isMissing.value = !response.ok;
  product.value = response.ok ? await response.json() : undefined;
});
</script>

<template>
  <p v-if="isMissing" role="alert">We no longer sell this.</p>
  <article v-else-if="product">
    <h2>{{ product.name }}</h2>
    <QuantityField v-model="quantity" :max="product.stock" />
    <p class="total">{{ product.price * quantity }} {{ currency }}</p>
  </article>
  <p v-else aria-busy="true">Loading…</p>
</template>
