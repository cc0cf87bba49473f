import {marked} from 'marked'
import {projectFiles, readProjectFile} from './project.js'

export const PAGES = ['README.md', 'SECURITY.md', 'CONTRIBUTING.md', ...projectFiles('docs', '.md')]

export function findBlocks(markdown, type) {
  return marked.lexer(markdown).filter(token => token.type === type)
}

/** Each fenced block of a language in the docs, as `[title, text]`. */
export function snippets(language) {
  return PAGES.flatMap(page =>
    findBlocks(readProjectFile(page), 'code')
      .filter(({lang}) => lang === language)
      .map(({text}, index) => [`${page}, ${language} block ${index + 1}`, text])
  )
}

/** The first block of a language on a page that contains `part`. */
export function findSnippet(language, page, part) {
  return snippets(language).find(([title, text]) => title.startsWith(page) && text.includes(part))[1]
}

/** Each table as rows of cell texts, with the titles first. */
export function findTables(markdown) {
  return findBlocks(markdown, 'table').map(({header, rows}) => [header, ...rows].map(row => row.map(({text}) => text)))
}
