import type { ImportOptions, Question } from '../../model/import-options';

import type { FileHandle } from '../../workspace/contract';

type Options = Omit<ImportOptions, 'unitsFile'>;

/** A shapefile is chosen together with its companions. */
export const mainFile = (files: FileHandle[]): FileHandle =>
  files.find(({ name }) => /\.shp$/i.test(name)) ?? files[0];

export const wantsNumber = ({ option }: Question): boolean => option === 'cellSize' || option === 'threshold';

/** The options with a question settled. A number is written with a decimal point; doubtful columns are
 * answered together, with `attributes` or `features`. */
export function withAnswer(options: Options | undefined, question: Question, answer: string): Options {
  if (question.option === 'attributeColumns') {
    return { ...options, attributeColumns: answer === 'attributes' ? question.choices : [] };
  }
  return { ...options, [question.option]: wantsNumber(question) ? Number(answer) : answer };
}
