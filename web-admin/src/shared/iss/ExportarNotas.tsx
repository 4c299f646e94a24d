import type { ButtonProps } from '@mantine/core';
import type { List } from '../api';
import { ExportButton } from '../ui';
import { toCsv } from '../ui/columns';
import type { NotaDaListaFragment } from './iss.generated';
import { COLUNAS_DA_NOTA } from './listas';

/** Saves the whole list, with more columns than a screen has room for. */
export const ExportarNotas = ({ list, ...props }: ButtonProps & { list: List<NotaDaListaFragment> }) =>
  list.rows.length > 0 && (
    <ExportButton name="notas" csv={async () => toCsv(Object.values(COLUNAS_DA_NOTA), await list.all())} {...props} />
  );
