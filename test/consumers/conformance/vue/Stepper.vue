<script setup lang="ts">
defineProps<{ stepLabel: string; dense?: boolean }>();
const amount = defineModel<number>({ required: true });
defineExpose({ reset: () => (amount.value = 0) });
</script>

<template>
  <button @click="amount++">{{ stepLabel }} <slot :amount="amount" /></button>
</template>
