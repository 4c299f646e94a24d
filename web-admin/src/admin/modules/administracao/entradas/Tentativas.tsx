import { IconLogin2 } from '@tabler/icons-react';
import { useList } from '@/shared/api';
import {
  DataTable,
  Empty,
  SearchInput,
  statusColumn,
  useChoice,
  useParam,
  usePeriod,
  type Standing,
} from '@/shared/ui';
import { AREAS } from '../words';
import { HOW, WHO } from './columns';
import { ListarTentativas, type ResultadoDoAcesso } from './entradas.generated';

const RESULTADOS: Record<ResultadoDoAcesso, Standing> = {
  ENTROU: ['Entrou', 'green'],
  SENHA_INCORRETA: ['Senha errada', 'yellow'],
  CODIGO_INCORRETO: ['Código errado', 'red'],
  BLOQUEADO: ['Bloqueado', 'red'],
  CONTA_DESCONHECIDA: ['Conta inexistente', 'gray'],
  CONTA_INATIVA: ['Conta desativada', 'red'],
  RECUSADO: ['Identidade recusada', 'yellow'],
};

/** Everybody's attempts to sign in, with filters, or one user's. */
export function Tentativas({ usuarioId }: { usuarioId?: string }) {
  const [busca, setBusca] = useParam('busca', '');
  const [area, areaInput] = useChoice('area', 'Área', AREAS, 'Todas');
  const [sucesso, sucessoInput] = useChoice('sucesso', 'Resultado', { sim: 'Entrou', nao: 'Falhou' });
  const [period, periodInputs] = usePeriod();
  const filtro = { usuarioId, busca: busca || undefined, area, sucesso: sucesso && sucesso === 'sim', ...period };
  const list = useList(ListarTentativas, { filtro }, ({ acessos }) => acessos, usuarioId ? 10 : undefined);
  return (
    <DataTable
      label="Tentativas de entrar"
      rows={list}
      rowKey={({ id }) => id}
      exportAs={usuarioId ? undefined : 'entradas'}
      filters={
        usuarioId ? undefined : (
          <>
            <SearchInput label="Nome, usuário ou IP" value={busca} onChange={setBusca} />
            {areaInput}
            {sucessoInput}
            {periodInputs}
          </>
        )
      }
      columns={[
        { label: 'Quando', kind: 'instant', value: ({ ocorridoEm }) => ocorridoEm },
        ...(usuarioId ? [] : WHO),
        statusColumn<{ resultado: ResultadoDoAcesso }>('Resultado', ({ resultado }) => RESULTADOS[resultado]),
        ...HOW,
      ]}
      empty={<Empty icon={IconLogin2} title="Nenhuma tentativa de entrar" />}
    />
  );
}
