<script setup lang="ts">
import { ref } from 'vue';

const text = ref('');
const list = ref([1]);
</script>

<template>
  <ns-segmented-control v-model="text" tracking-mode="select-any" :values="['a']" class="a" />
  <ns-drawer preferred-edge="start" :contentSize.prop="{ width: 1, height: 1 }" modal />
  <ns-drawer @ns-drawer-will-resize="({ detail }) => detail.size.width" />
  <ns-menu-item action="save" :target="list" tag="1" disabled />
  <ns-menu :items="null" no-autoenable />
  <ns-window label="A"><p>Content</p></ns-window>

  <ns-segmented-control tracking-mode="select-wrong" />
  <ns-segmented-control :segmentStyle="'wrong'" />
  <ns-segmented-control v-model="list" aria-label="Wrong, as the value is a string" />
  <ns-drawer preferred-edge="wrong" />
  <ns-drawer @ns-drawer-will-resize="({ detail }) => detail.size.wrong" />
  <ns-menu-item @ns-select="({ detail }) => detail.wrong" />
  <ns-menu-item tag="wrong" />
  <ns-menu :items="[{ state: 'wrong' }]" />
  <ns-menu wrong-name="a" />
  <ns-wrong />
</template>
