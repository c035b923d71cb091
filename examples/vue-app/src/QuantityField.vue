<script setup lang="ts">
const { max = 99 } = defineProps<{ max?: number }>();
const quantity = defineModel<number>({ required: true });
</script>

<template>
  <div role="group" aria-label="Quantity">
    <button :disabled="quantity <= 1" @click="quantity--">Fewer</button>
    <output>{{ quantity }}</output>
    <button :disabled="quantity >= max" @click="quantity++">More</button>
  </div>
</template>
