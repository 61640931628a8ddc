import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Failure } from '../../model/errors';
import type { Question } from '../../model/import-options';
import { Button } from '../controls/button';
import { Dialog } from '../controls/dialog';
import { NumberField, Select, TextField } from '../controls/fields';
import { Messages } from '../controls/readouts';
import { wantsNumber } from '../derived/import-answers';
import { failurePrompt, namePrompt, questionPrompt, unsavedPrompt } from '../state/alerts';
import { project } from '../state/workspace';
import { t } from '../translations';

export function FailureDialog({ failure, opening }: { failure: Failure; opening?: boolean }): VNode {
  const close = (): void => failurePrompt.answer(null);
  return (
    <Dialog
      alert
      title={t(opening === undefined ? 'failure.title' : 'failure.opening')}
      onClose={close}
      actions={
        <>
          {opening && (
            <Button label={t('import.options')} onClick={() => failurePrompt.answer('import-options')} />
          )}
          <Button look="primary" label={t('action.ok')} onClick={close} />
        </>
      }
    >
      <Messages messages={failure.messages} />
      {opening !== undefined && project.value && <p class="muted">{t('failure.kept')}</p>}
      {failure.detail && (
        <details>
          <summary>{t('failure.detail')}</summary>
          <pre>{failure.detail}</pre>
        </details>
      )}
    </Dialog>
  );
}

export function UnsavedDialog({ name }: { name: string }): VNode {
  const cancel = (): void => unsavedPrompt.answer(null);
  return (
    <Dialog
      alert
      title={t('unsaved.title')}
      onClose={cancel}
      actions={
        <>
          <Button label={t('unsaved.discard')} onClick={() => unsavedPrompt.answer('discard')} />
          <Button label={t('action.cancel')} onClick={cancel} />
          <Button look="primary" label={t('file.save')} onClick={() => unsavedPrompt.answer('save')} />
        </>
      }
    >
      <p>{t('unsaved.text', { name })}</p>
    </Dialog>
  );
}

export function NameDialog({ offered }: { offered: string }): VNode {
  const [name, setName] = useState(offered);
  return (
    <Dialog
      title={t('star.title')}
      onClose={() => namePrompt.answer(null)}
      onSubmit={() => namePrompt.answer(name.trim())}
      actions={<Button look="primary" label={t('action.ok')} disabled={name.trim() === ''} />}
    >
      <TextField label={t('star.name')} value={name} onInput={setName} />
    </Dialog>
  );
}

interface AnswerFieldProps {
  question: Question;
  answer: string;
  onChange(answer: string): void;
}

export function AnswerField({ question, answer, onChange }: AnswerFieldProps): VNode {
  const label = t(`option.${question.option}`);
  const offered =
    question.option === 'attributeColumns'
      ? (['attributes', 'features'] as const).map((value) => ({
          value,
          label: t(`import.as.${value}`, { names: question.choices }),
        }))
      : question.choices.map((value) => ({ value, label: value }));
  if (offered.length > 0) {
    const choices = [{ value: '', label: t('choice.choose') }, ...offered];
    return <Select label={label} value={answer} choices={choices} onChange={onChange} />;
  }
  if (!wantsNumber(question)) return <TextField label={label} value={answer} onChange={onChange} />;
  return (
    <NumberField
      label={label}
      value={answer === '' ? undefined : Number(answer)}
      onChange={(number) => onChange(String(number))}
    />
  );
}

export function QuestionDialog({ failure }: { failure: Failure }): VNode {
  const [answer, setAnswer] = useState('');
  return (
    <Dialog
      title={t('import.question')}
      onClose={() => questionPrompt.answer(null)}
      onSubmit={() => answer !== '' && questionPrompt.answer(answer)}
      actions={<Button look="primary" label={t('action.continue')} />}
    >
      <Messages messages={failure.messages} />
      {failure.question && <AnswerField question={failure.question} answer={answer} onChange={setAnswer} />}
    </Dialog>
  );
}
