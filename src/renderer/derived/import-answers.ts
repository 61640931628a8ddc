import type { ImportOptions, Question } from '../../model/import-options';

type Options = Omit<ImportOptions, 'unitsFile'>;

export const wantsNumber = ({ option }: Question): boolean => option === 'cellSize' || option === 'threshold';

/** The options with a question settled. A number's answer is written with a decimal point. */
export function withAnswer(options: Options | undefined, question: Question, answer: string): Options {
  if (question.option === 'attributeColumns') {
    return { ...options, attributeColumns: [...(options?.attributeColumns ?? []), answer] };
  }
  return { ...options, [question.option]: wantsNumber(question) ? Number(answer) : answer };
}
