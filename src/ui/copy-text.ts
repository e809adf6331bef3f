/** Resolves to whether the text is on the clipboard. `html` is what Word and Outlook take. Call it from a click. */
export async function copyText(text: string, html?: string): Promise<boolean> {
  const formats = Object.entries({ 'text/plain': text, ...(html && { 'text/html': html }) });
  try {
    const blobs = formats.map(([type, content]) => [type, new Blob([content], { type })]);
    await navigator.clipboard.write([new ClipboardItem(Object.fromEntries(blobs))]);
    return true;
  } catch {
    // Plain-HTTP pages and most frames have only the older way.
    const fill = (event: ClipboardEvent): void => {
      for (const [type, content] of formats) event.clipboardData?.setData(type, content);
      event.preventDefault();
    };
    document.addEventListener('copy', fill, true);
    const isCopied = document.execCommand('copy');
    document.removeEventListener('copy', fill, true);
    return isCopied;
  }
}
