import type { PageChunk } from "./show-page";

const element = <T extends HTMLElement>(selector: string): T => document.querySelector(selector) as T;

/** Excel for Mac may neither print nor download, so the clipboard takes the page to this same page in a browser. */
function offerCopy(html: string): void {
  const link = element<HTMLAnchorElement>("#steps a");
  link.textContent = link.href;
  element("#copy").onclick = (): void => {
    document.oncopy = (event): void => {
      event.clipboardData?.setData("text/plain", html);
      event.preventDefault();
      element("#copy").textContent = "Copied";
      document.oncopy = null;
      getSelection()?.removeAllRanges();
    };
    // Safari copies only where something is selected.
    getSelection()?.selectAllChildren(element("#steps"));
    if (!document.execCommand("copy")) element("#copy").textContent = "Now press ⌘C or Ctrl+C";
  };
}

/** Takes the page's styles and body. Office.js stays loaded, and a parsed page's scripts do not run. */
function show(html: string): void {
  const page = new DOMParser().parseFromString(html, "text/html");
  element("#print-now").onclick = (): void => window.print();
  offerCopy(html);
  document.documentElement.append(Object.assign(element("#print"), { hidden: false }));
  document.title = page.title;
  document.head.append(...page.head.querySelectorAll("style"));
  document.body.replaceWith(page.body);
}

function awaitPaste(): void {
  element("#loading").hidden = element("#elsewhere").hidden = true;
  element("#paste").hidden = false;
  document.onpaste = (event): void => {
    const html = event.clipboardData?.getData("text/plain") ?? "";
    if (/^<!doctype html>/i.test(html)) show(html);
  };
}

function receivePage(): void {
  const pieces: string[] = [];
  let received = 0;
  Office.context.ui.addHandlerAsync(
    Office.EventType.DialogParentMessageReceived,
    ({ message }: Office.DialogParentMessageReceivedEventArgs) => {
      const { index, count, text } = JSON.parse(message) as PageChunk;
      pieces[index] = text;
      if (++received === count) show(pieces.join(""));
    },
    () => Office.context.ui.messageParent("ready"),
  );
}

if (location.hash === "#paste") awaitPaste();
else if (typeof Office === "undefined")
  document.body.textContent = "Office.js could not be loaded. Check your connection.";
else void Office.onReady(receivePage);
