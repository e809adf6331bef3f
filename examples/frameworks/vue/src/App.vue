<script setup>
import 'assistant-form';
import { ref } from 'vue';

const values = ref({ to: 'The team' });
const prompt = ref('');
</script>

<template>
  <assistant-form src="plugin.lua" :values="values" @prompt-ready="prompt = $event.detail.prompt" />
  <pre id="prompt">{{ prompt }}</pre>
</template>
