const isRefusal = (result: PromiseSettledResult<unknown>): result is PromiseRejectedResult =>
  result.status === 'rejected' && (result.reason as Error | null)?.name === 'NotAllowedError';

/** The clipboard as a `paste` event carries it, in the classes of `view`. Rejects if it cannot be read. */
export async function readClipboard(view: typeof window): Promise<DataTransfer> {
  const { clipboard } = view.navigator;
  // Text is read by itself too, since one picture that cannot be decoded fails the whole of `read`.
  const results = await Promise.allSettled([clipboard.readText(), clipboard.read?.() ?? []]);
  const [text, items] = results;
  const refusal = results.find(isRefusal);
  if (refusal) throw refusal.reason;
  if (text.status === 'rejected' && items.status === 'rejected') throw text.reason;

  const data = new view.DataTransfer();
  if (text.status === 'fulfilled' && text.value) data.setData('text/plain', text.value);
  for (const item of items.status === 'fulfilled' ? items.value : []) {
    for (const type of item.types.filter((each) => each !== 'text/plain')) {
      const blob = await item.getType(type).catch(() => null);
      if (!blob) continue;
      const [kind, extension] = type.replace(/^web /, '').split(/[/+]/);
      if (kind === 'text') data.setData(type, await blob.text());
      else data.items.add(new view.File([blob], `${kind}.${extension}`, { type: blob.type }));
    }
  }
  return data;
}
