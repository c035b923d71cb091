<script setup lang="ts">
import { inject, ref, useTemplateRef } from "vue";
import Stepper from "./Stepper.vue";

const currency = inject<string>("currency");
const count = ref(1);
const stepper = useTemplateRef("stepper");
</script>

<template>
  <Stepper ref="stepper" v-slot="{ amount }" v-model="count" step-label="Add" dense
    >({{ amount }})</Stepper
  >
  <output :class="{ many: count > 1 }" @click="stepper?.reset()">{{ count }} {{ currency }}</output>
</template>
