import { Text } from '@mantine/core';
import type { Query } from '@/shared/api';
import { Failure } from '@/shared/ui';
import type { BuscarQuery } from './buscar.generated';
import type { Option, OptionGroup } from './options';
import classes from './SearchBox.module.css';

interface SearchResultsProps {
  /** The list's. An option's is this and its position. */
  id: string;
  query: Query<BuscarQuery>;
  groups: readonly OptionGroup[];
  active?: Option;
  onChoose: (option: Option) => void;
}

const reveal = (element: HTMLElement | null) => element?.scrollIntoView({ block: 'nearest' });

export function SearchResults({ id, query: { data, error }, groups, active, onChoose }: SearchResultsProps) {
  const options = groups.flatMap((group) => group.options);
  if (!data && !error) return null;

  const item = (option: Option) => (
    <div
      key={option.to}
      id={`${id}-${options.indexOf(option)}`}
      ref={option === active ? reveal : undefined}
      role="option"
      aria-selected={option === active}
      className={classes.option}
      onClick={() => onChoose(option)}
    >
      {option.icon && <option.icon size={18} stroke={1.6} aria-hidden />}
      <span className={option.icon ? classes.title : classes.more}>{option.title}</span>{' '}
      {option.detail && <span className={classes.detail}>{option.detail}</span>}
    </div>
  );

  return (
    // The cursor stays in the box, which would otherwise close this before the click.
    <div className={classes.results} onMouseDown={(event) => event.preventDefault()}>
      {error && <Failure error={error} />}
      {options.length > 0 && (
        <div id={id} role="listbox" aria-label="Resultados da busca" className={classes.list} tabIndex={-1}>
          {groups.map((group) => (
            <div key={group.label} role="group" aria-label={group.label}>
              <div className={classes.group} aria-hidden>
                {group.label}
              </div>
              {group.options.map(item)}
            </div>
          ))}
        </div>
      )}
      {!error && options.length === 0 && (
        <Text size="sm" p="md" role="status">
          {data.buscar.aviso ?? 'Nada encontrado. Tente menos palavras, o CPF ou CNPJ, ou a inscrição do imóvel.'}
        </Text>
      )}
    </div>
  );
}
