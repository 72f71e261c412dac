import type { PageChunk } from "./show-page";

/** Takes the page's styles and body. Office.js stays loaded, and a parsed page's scripts do not run. */
function show(html: string): void {
  const page = new DOMParser().parseFromString(html, "text/html");
  document.title = page.title;
  document.head.append(...page.head.querySelectorAll("style"));
  document.body.replaceWith(page.body);
  const button = Object.assign(document.createElement("button"), { id: "print", textContent: "Print or save as PDF" });
  button.onclick = (): void => window.print();
  document.documentElement.append(button);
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

if (typeof Office === "undefined") document.body.textContent = "Office.js could not be loaded. Check your connection.";
else void Office.onReady(receivePage);
