<script lang="ts">
  import { createHangul } from 'appkit-elements/input-methods/hangul';

  const hangul = createHangul();
  let draft = $state('');
  let saved = $state('');
</script>

<ns-responder
  actions="save"
  disabled-actions={draft === saved ? 'save' : ''}
  onns-action={() => (saved = draft)}
>
  <ns-input-client inputMethod={hangul}>
    <input id="note" aria-label="Note" bind:value={draft} />
  </ns-input-client>
  <p>Draft: <output id="draft">{draft}</output></p>
  <p>Saved: <output id="saved">{saved}</output></p>
</ns-responder>
