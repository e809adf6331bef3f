/** Resolves to whether the text is on the clipboard. Call it from a click. */
export async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // Plain-HTTP pages and most frames have only the older way.
    const fill = (event: ClipboardEvent): void => {
      event.clipboardData?.setData('text/plain', text);
      event.preventDefault();
    };
    document.addEventListener('copy', fill, true);
    const isCopied = document.execCommand('copy');
    document.removeEventListener('copy', fill, true);
    return isCopied;
  }
}
