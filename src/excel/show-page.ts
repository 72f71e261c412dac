/** What the pane sends to the dialog: one piece of a page. */
export interface PageChunk {
  index: number;
  count: number;
  text: string;
}

const PIECE_LENGTH = 500_000;
const CLOSED_BY_USER = 12006;

let shown: Office.Dialog | null = null;

function openDialog(): Promise<Office.Dialog> {
  return new Promise((resolve, reject) =>
    Office.context.ui.displayDialogAsync(
      new URL("dialog.html", location.href).href,
      { width: 70, height: 90 },
      ({ status, value, error }) =>
        status === Office.AsyncResultStatus.Succeeded
          ? resolve(value)
          : reject(new Error(`Excel could not open a window: ${error.message}`)),
    ),
  );
}

/** Shows a page in an Office dialog, from which it can be printed. Excel for Mac downloads no files. */
export async function showPage(html: string): Promise<void> {
  // An add-in has one dialog at a time, and Excel takes a moment to close it.
  if (shown) {
    shown.close();
    shown = null;
    await new Promise((resolve) => setTimeout(resolve, 500));
  }
  const dialog = (shown = await openDialog());
  const count = Math.ceil(html.length / PIECE_LENGTH);
  return new Promise((resolve, reject) => {
    // The dialog's only message says that it is ready.
    dialog.addEventHandler(Office.EventType.DialogMessageReceived, () => {
      for (let index = 0; index < count; index++) {
        const piece: PageChunk = { index, count, text: html.slice(index * PIECE_LENGTH, (index + 1) * PIECE_LENGTH) };
        dialog.messageChild(JSON.stringify(piece));
      }
      resolve();
    });
    dialog.addEventHandler(Office.EventType.DialogEventReceived, (event) => {
      const closed = "error" in event && event.error === CLOSED_BY_USER;
      if (closed && shown === dialog) shown = null;
      reject(new Error(closed ? "The window was closed." : "The window could not load. Check your connection."));
    });
  });
}
