const ARROWS = 60;
const KEYSTROKES = 10_000;

export async function openMenu({ page, measure, heap }, count) {
  const before = await heap();
  const { cpu } = await measure(() =>
    page.evaluate(async (length) => {
      await window.subject.open(Array.from({ length }, (_, index) => `Command ${index}`));
      await window.painted();
    }, count),
  );
  const figures = { cpu, heap: (await heap()) - before };
  if (count !== 1000) return figures;
  const arrows = await measure(async () => {
    for (let step = 0; step < ARROWS; step++) {
      await page.keyboard.press('ArrowDown');
      await page.evaluate(() => window.painted());
    }
  });
  // A menu that ignored its keys would look fast.
  const hasMoved = await page.evaluate(() => /Command (59|60)\b/.test(window.subject.current()));
  return { ...figures, arrow: hasMoved ? arrows.cpu / ARROWS : NaN };
}

/** The µs that a library adds to a key press, once its code is warm. */
export async function missShortcut({ page, measure }, count = 1000) {
  const strike = () =>
    page.evaluate((times) => {
      const init = {
        key: 'K',
        code: 'KeyK',
        keyCode: 75,
        ctrlKey: true,
        altKey: true,
        shiftKey: true,
        bubbles: true,
      };
      const event = new KeyboardEvent('keydown', init);
      for (let time = 0; time < times; time++) document.body.dispatchEvent(event);
    }, KEYSTROKES);
  // The baseline is an empty listener, since timing a call to any listener has a cost of its own.
  await page.evaluate(() => void (window.onkeydown = () => {}));
  await strike();
  const bare = await measure(strike);
  await page.evaluate(async (length) => {
    window.onkeydown = null;
    window.subject.bind(length);
    await window.painted();
  }, count);
  await strike();
  return { cpu: (((await measure(strike)).cpu - bare.cpu) * 1000) / KEYSTROKES };
}
