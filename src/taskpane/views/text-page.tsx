import { renderToString } from "preact-render-to-string";

const STYLE = "body { font: 14px Arial, sans-serif } textarea { width: 98%; height: 80vh } #print { display: none }";

/** A page from which a file's text can be copied, where it cannot be downloaded. */
export function textPage(name: string, text: string): string {
  return renderToString(
    <html lang="en">
      <head>
        <title>{name}</title>
        <style>{STYLE}</style>
      </head>
      <body>
        <p id="steps">
          Click in the box, select all and copy. Paste it into an empty plain-text file, and save that as {name} in
          UTF-8. In TextEdit, first choose Format, Make Plain Text.
        </p>
        <textarea readOnly wrap="off" spellcheck={false} aria-labelledby="steps">
          {text}
        </textarea>
      </body>
    </html>,
  );
}
