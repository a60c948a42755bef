<script setup lang="ts">
import { createHangul } from 'appkit-elements/input-methods/hangul';
import { ref } from 'vue';

const hangul = createHangul();
const draft = ref('');
const saved = ref('');
</script>

<template>
  <ns-responder
    actions="save"
    :disabled-actions="draft === saved ? 'save' : ''"
    @ns-action="saved = draft"
  >
    <ns-input-client :inputMethod.prop="hangul">
      <input id="note" v-model="draft" aria-label="Note" />
    </ns-input-client>
    <p>
      Draft: <output id="draft">{{ draft }}</output>
    </p>
    <p>
      Saved: <output id="saved">{{ saved }}</output>
    </p>
  </ns-responder>
</template>
