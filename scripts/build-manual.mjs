import { copyFileSync, cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { Marked } from 'marked';
import { root } from './bundles.mjs';

const DOCS = join(root, 'docs');
const PAGE_LINK = /^(?:\.\/)?(?:([\w.-]+)\.md)?(#.*)?$/;
const WORDS = {
  en: { language: 'en-GB', contents: 'Contents', licences: 'Credits and licences' },
  pt: { language: 'pt-BR', contents: 'Sumário', licences: 'Créditos e licenças' },
};

const escapeHtml = (text) => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
const htmlName = (page) => `${page === 'README' ? 'index' : page}.html`;

/** The anchor that GitHub gives a heading, so that one link serves there and here. */
const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');

const markdown = new Marked({
  renderer: {
    html: ({ text }) => (text.startsWith('<!--') ? '' : escapeHtml(text)),
    heading({ tokens, depth, text }) {
      return `<h${depth} id="${anchorOf(text)}">${this.parser.parseInline(tokens)}</h${depth}>\n`;
    },
    link({ href, tokens, text }) {
      const label = this.parser.parseInline(tokens);
      const inside = href.match(PAGE_LINK);
      if (inside) {
        const [, page, anchor = ''] = inside;
        return `<a href="${page ? htmlName(page) : ''}${escapeHtml(anchor)}">${label}</a>`;
      }
      // Vereda never goes online: an outside address is shown, to be copied, and leads nowhere.
      if (!/^https?:/.test(href) || text === href) return label;
      return `${label} <span class="address">(${escapeHtml(href)})</span>`;
    },
  },
});

function renderPage(name, text) {
  const words = /[.-]pt(?:-BR)?$/.test(name) ? WORDS.pt : WORDS.en;
  // What scrolls sideways must be reachable by keyboard.
  const body = markdown.parse(text).replace(/<(pre|table)>/g, '<$1 tabindex="0">');
  return `<!doctype html>
<html lang="${words.language}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(text.match(/^# (.*)/m)?.[1] ?? name)}</title>
<link rel="stylesheet" href="manual.css">
<nav><a href="index.html">${words.contents}</a><a href="licences.html">${words.licences}</a></nav>
<main>
${body}</main>
</html>
`;
}

/** Renders docs/*.md, and the Markdown texts of `extraPages`, as pages without scripts. */
export function buildManual(directory, extraPages) {
  mkdirSync(directory, { recursive: true });
  const pages = { ...extraPages };
  for (const file of readdirSync(DOCS)) {
    if (file.endsWith('.md')) pages[basename(file, '.md')] = readFileSync(join(DOCS, file), 'utf8');
    else cpSync(join(DOCS, file), join(directory, file), { recursive: true });
  }
  for (const [name, text] of Object.entries(pages)) {
    writeFileSync(join(directory, htmlName(name)), renderPage(name, text));
  }
  copyFileSync(join(root, 'assets/manual.css'), join(directory, 'manual.css'));
}
