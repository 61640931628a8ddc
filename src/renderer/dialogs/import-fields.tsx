import { X } from 'lucide';
import type { VNode } from 'preact';
import { ENCODINGS, TABLE_LAYOUTS, type TablePreview } from '../../model/import-options';
import type { FileHandle, OpenRequest } from '../../workspace/contract';
import { BoxFields } from '../controls/box-fields';
import { Button } from '../controls/button';
import { NumberField, Select, TextField } from '../controls/fields';
import { mainFile } from '../derived/import-answers';
import { host } from '../state/host';
import { t } from '../translations';

type Options = NonNullable<OpenRequest['options']>;
type TextOption =
  'layout' | 'encoding' | 'decimal' | 'part' | 'crs' | Extract<keyof Options, `${string}Column`>;

interface RequestProps {
  request: OpenRequest;
  onChange(request: OpenRequest): void;
}

/** Either one of the files being opened, or a further one. */
export function UnitsFileField({ request, onChange }: RequestProps): VNode {
  const { files, unitsFile } = request;
  const offered = [...(files.length > 1 ? files : []), ...(unitsFile ? [unitsFile] : [])];

  function use(file: FileHandle | undefined): void {
    const swapped = unitsFile && file && files.includes(file) ? [unitsFile] : [];
    onChange({
      ...request,
      files: [...files.filter((other) => other !== file), ...swapped],
      unitsFile: file,
    });
  }

  async function choose(): Promise<void> {
    const chosen = await host.chooseFiles('files');

    if (chosen.length > 0) use(mainFile(chosen));
  }

  return (
    <div class="with-button">
      <Select
        label={t('option.unitsFile')}
        hint={t('term.unitsFile')}
        value={unitsFile?.token ?? null}
        choices={[
          { value: null, label: t('choice.none') },
          ...offered.map(({ token, name }) => ({ value: token, label: name })),
        ]}
        onChange={(chosen) => use(offered.find(({ token }) => token === chosen))}
      />
      <Button label={t('choice.choose')} onClick={choose} />
    </div>
  );
}

export function ImportFields({
  request,
  table,
  onChange,
}: RequestProps & { table: TablePreview | null }): VNode {
  const options = request.options ?? {};
  const set = (change: Options): void => onChange({ ...request, options: { ...options, ...change } });
  const columns = [...new Set(table?.columns)].filter(Boolean);
  const layout = options.layout ?? table?.detected.layout;

  function choice<Value extends string>(
    name: TextOption,
    values: readonly Value[],
    nameOf: (value: Value) => string = String,
  ): VNode {
    const detected = values.find((value) => value === table?.detected[name]);
    const automatic =
      detected && !options[name] ? t('choice.detected', { name: nameOf(detected) }) : t('choice.automatic');
    return (
      <Select
        label={t(`option.${name}`)}
        value={options[name]}
        choices={[
          { value: undefined, label: automatic },
          ...values.map((value) => ({ value, label: nameOf(value) })),
        ]}
        onChange={(value) => set({ [name]: value })}
      />
    );
  }

  const typed = (name: TextOption, hint?: string): VNode => (
    <TextField
      label={t(`option.${name}`)}
      hint={hint}
      placeholder={t('choice.automatic')}
      value={options[name] ?? ''}
      onChange={(text) => set({ [name]: text.trim() || undefined })}
    />
  );

  const number = (name: 'cellSize' | 'threshold'): VNode => (
    <NumberField
      label={t(`option.${name}`)}
      hint={t(`term.${name}`)}
      placeholder={t(name === 'cellSize' ? 'choice.automatic' : 'choice.none')}
      suffix={name === 'cellSize' ? '°' : undefined}
      positive={name === 'cellSize'}
      value={options[name]}
      onChange={(value) => set({ [name]: value })}
      onClear={() => set({ [name]: undefined })}
    />
  );

  const attributes = options.attributeColumns ?? table?.detected.attributeColumns ?? [];
  return (
    <>
      {table && choice('layout', TABLE_LAYOUTS, (value) => t(`layout.${value}`))}
      <div class="field-pairs">
        {table && choice('lonColumn', columns)}
        {table && choice('latColumn', columns)}
        {table && choice('idColumn', columns)}
        {table && layout !== 'wide' && choice('featureColumn', columns)}
        {table && layout !== 'wide' && choice('amountColumn', columns)}
        {!table && typed('featureColumn')}
        {request.unitsFile && typed('unitsIdColumn')}
      </div>
      {table && layout === 'wide' && (
        <div class="stack">
          <Select
            label={t('option.attributeColumns')}
            hint={t('term.attributeColumns')}
            value={null}
            choices={[
              { value: null, label: t('import.addColumn') },
              ...columns
                .filter((name) => !attributes.includes(name))
                .map((value) => ({ value, label: value })),
            ]}
            onChange={(name) => name && set({ attributeColumns: [...attributes, name] })}
          />
          <div class="chips">
            {attributes.map((name) => (
              <Button
                key={name}
                icon={X}
                label={name}
                onClick={() => set({ attributeColumns: attributes.filter((other) => other !== name) })}
              />
            ))}
          </div>
        </div>
      )}
      <div class="field-pairs">
        {number('cellSize')}
        {number('threshold')}
      </div>
      <details>
        <summary>{t('import.more')}</summary>
        <div class="field-pairs">
          {choice('encoding', ENCODINGS)}
          {choice('decimal', ['.', ','], (mark) => `1${mark}5`)}
          {typed('part', t('term.part'))}
          {typed('crs', t('term.crs'))}
        </div>
        <fieldset>
          <legend>{t('option.bbox')}</legend>
          <BoxFields box={options.bbox ?? null} onChange={(box) => set({ bbox: box ?? undefined })} />
        </fieldset>
      </details>
    </>
  );
}
