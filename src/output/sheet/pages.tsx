import type { ComponentChildren, VNode } from "preact";
import { render } from "preact-render-to-string";
import type { SheetRequest } from "./sheet-content";

// The sheet runs no script, and only some browsers can print a page's number. So it is cut into pages here, from a
// generous estimate of each block's height. Nothing has a fixed height: a block that is taller runs on, and is never clipped.

/** Sizes in mm, as calculation-sheet.css sets them. */
export const PAGE_WIDTH = 180;
export const LINE = 3.6;
export const HEADING = 7;
export const ROW_PADDING = 0.8;
/** What A4 leaves inside its margins. */
const PAGE_HEIGHT = 273;
/** The width of a letter of Arial at 8 pt, and of a capital. */
const [LETTER, CAPITAL] = [1.36, 2];

/** Something that stays on one page. */
export interface PageBlock {
  /** mm. */
  height: number;
  content: VNode;
}

export interface Page {
  /** For the title block. */
  subject: string;
  html: string;
}

/** The height of a text that wraps in this width. */
export function textHeight(text: string, width = PAGE_WIDTH): number {
  const capitals = text.replace(/[^A-Z@]/g, "").length;
  return LINE * Math.ceil((LETTER * (text.length - capitals) + CAPITAL * capitals) / width);
}

export function heightOf(blocks: readonly { height: number }[]): number {
  return blocks.reduce((sum, { height }) => sum + height, 0);
}

/** The height that is left under a title block. */
export function roomUnder({ project, job, revision }: SheetRequest, subject: string): number {
  const first = Math.max(LINE, textHeight(project, 85), textHeight(job, 30), textHeight(revision, 18));
  return PAGE_HEIGHT - 13 - 1.15 * (first + textHeight(`${subject}, continued`, 85));
}

export function paragraph(text: string, kind = ""): PageBlock {
  return { height: textHeight(text) + 1, content: <p class={kind}>{text}</p> };
}

/** The heading stays with the first block. */
export function titled(title: ComponentChildren, [first, ...rest]: readonly PageBlock[]): PageBlock[] {
  if (!first) return [];
  const content = (
    <>
      <h3>{title}</h3>
      {first.content}
    </>
  );
  return [{ height: HEADING + first.height, content }, ...rest];
}

/** Runs of items in their order, each as long as fits the room. */
export function runsOf<Item extends { height: number }>(items: readonly Item[], room: number, first = room): Item[][] {
  const runs: Item[][] = [[]];
  let left = first;
  for (const item of items) {
    if (item.height > left && runs[runs.length - 1].length > 0) {
      runs.push([]);
      left = room;
    }
    runs[runs.length - 1].push(item);
    left -= item.height;
  }
  return runs;
}

export function pagesOf(subject: string, blocks: readonly PageBlock[], room: number): Page[] {
  return runsOf(blocks, room).map((run, i) => ({
    subject: i > 0 ? `${subject}, continued` : subject,
    html: render(<>{run.map(({ content }) => content)}</>),
  }));
}
