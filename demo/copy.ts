export function startCopyButtons(): void {
  for (const button of document.querySelectorAll<HTMLElement>('.copy')) {
    button.addEventListener('click', async () => {
      const code = button.closest('.code')!.querySelector('code')!;
      try {
        await navigator.clipboard.writeText(`${code.textContent}\n`);
        button.textContent = 'Copied';
      } catch {
        // A page that is not secure has no clipboard.
        getSelection()!.selectAllChildren(code);
        button.textContent = 'Selected: copy it by key';
      }
      setTimeout(() => (button.textContent = 'Copy'), 2500);
    });
  }
}
