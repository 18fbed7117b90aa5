/** Adds a dialog that closes on a click outside it. */
export function createDialog(className: string, label: string): HTMLDialogElement {
  const dialog = document.createElement('dialog');
  dialog.className = className;
  dialog.setAttribute('aria-label', label);

  // Its content covers the dialog, so only a press on the backdrop has the dialog itself as its target.
  dialog.addEventListener('mousedown', (event) => event.target === dialog && dialog.close());
  document.body.append(dialog);
  return dialog;
}
