import { createHangul } from 'appkit-elements/input-methods/hangul';
import { useState } from 'react';
import { useDefined } from './use-defined';

export function NoteEditor() {
  const isDefined = useDefined();
  const [hangul] = useState(createHangul);
  const [draft, setDraft] = useState('');
  const [saved, setSaved] = useState('');

  return (
    <ns-responder
      actions="save"
      disabled-actions={draft === saved ? 'save' : ''}
      onns-action={() => setSaved(draft)}
    >
      <ns-input-client inputMethod={isDefined ? hangul : undefined}>
        <input
          id="note"
          aria-label="Note"
          value={draft}
          onChange={({ target }) => setDraft(target.value)}
        />
      </ns-input-client>
      <p>
        Draft: <output id="draft">{draft}</output>
      </p>
      <p>
        Saved: <output id="saved">{saved}</output>
      </p>
    </ns-responder>
  );
}
