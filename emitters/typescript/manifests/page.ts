export interface Page {
  readonly title: string;
  /** These paths are relative to the page. */
  readonly program: string;
  readonly stylesheets: readonly string[];
}

export function printPage({ title, program, stylesheets }: Page): string {
  return [
    "<!doctype html>",
    '<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<title>${escapeHtml(title)}</title>`,
    ...stylesheets.map((path) => `<link rel="stylesheet" href="${addressOf(path)}">`),
    `<script type="module" src="${addressOf(program)}"></script>\n`,
  ].join("\n");
}

function addressOf(path: string): string {
  return `./${path.split("/").map(encodeURIComponent).join("/")}`;
}

function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
}
