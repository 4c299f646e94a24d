import { Checkbox, Group, NativeSelect, Stack, Text, type NativeSelectProps } from '@mantine/core';
import { useState } from 'react';
import { useList, useQuery } from '@/shared/api';
import { count } from '@/shared/format';
import { DataTable, Empty, SearchInput, type Column } from '@/shared/ui';
import {
  CadastrosDoInteressado,
  DebitosDoInteressado,
  ProcurarImovelDoProcesso,
  type DebitosDoInteressadoQuery,
  type ImovelDoNovoProcessoFragment as Imovel,
} from './abertura.generated';

type EscolhaProps = Omit<NativeSelectProps, 'value' | 'onChange'> & { contribuinteId?: string };

function useCadastros(id: string | undefined) {
  return useQuery(CadastrosDoInteressado, { id: id ?? '' }, { enabled: Boolean(id) }).data?.contribuinte;
}

type EscolhaDeImovelProps = EscolhaProps & { value?: Imovel | null; onChange: (imovel: Imovel | null) => void };

/** The person's own come first, but a buyer or a neighbour may ask about any. */
export function EscolhaDeImovel({ contribuinteId, value, onChange, ...props }: EscolhaDeImovelProps) {
  const [busca, setBusca] = useState('');
  const seus = useCadastros(contribuinteId)?.imoveis.nodes ?? [];
  const achados = useQuery(ProcurarImovelDoProcesso, { busca }, { enabled: busca !== '' }).data?.imoveis.nodes ?? [];
  const outros = (busca ? achados : seus).filter(({ id }) => id !== value?.id);
  const imoveis = value ? [value, ...outros] : outros;
  const convite = busca ? count(achados.length, 'encontrado', 'encontrados') : 'Escolha';
  return (
    <Group grow align="start">
      <NativeSelect
        label="Imóvel"
        {...props}
        data={[
          { value: '', label: convite },
          ...imoveis
            .toSorted((um, outro) => um.inscricao.localeCompare(outro.inscricao))
            .map(({ id, inscricao, endereco }) => ({ value: id, label: `${inscricao}: ${endereco}` })),
        ]}
        value={value?.id ?? ''}
        onChange={({ currentTarget }) => onChange(imoveis.find(({ id }) => id === currentTarget.value) ?? null)}
      />
      <SearchInput
        label="Procurar outro imóvel"
        mt={25}
        value={busca}
        onChange={setBusca}
        onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
      />
    </Group>
  );
}

export function EscolhaDeEmpresa({ contribuinteId, ...props }: EscolhaProps) {
  const empresas = useCadastros(contribuinteId)?.empresas.nodes;
  return (
    <NativeSelect
      label="Empresa"
      {...props}
      data={[
        { value: '', label: empresas?.length === 0 ? 'O interessado não tem inscrição' : 'Escolha' },
        ...(empresas ?? []).map(({ id, inscricao, nomeFantasia }) => ({
          value: id,
          label: [`Inscrição ${inscricao}`, nomeFantasia].filter(Boolean).join(': '),
        })),
      ]}
    />
  );
}

type Debito = NonNullable<DebitosDoInteressadoQuery['contribuinte']>['debitos']['nodes'][number];

const COLUNAS: Column<Debito>[] = [
  { label: 'Débito', value: ({ descricao }) => descricao },
  { label: 'Imóvel', kind: 'code', value: ({ imovel }) => imovel?.inscricao },
  { label: 'Vencimento', kind: 'date', value: ({ vencimento }) => vencimento },
  { label: 'Valor', kind: 'money', value: ({ valor }) => valor },
  { label: 'Saldo', kind: 'money', value: ({ saldo }) => saldo },
];

interface EscolhaDeDebitosProps {
  contribuinteId: string;
  keys: readonly string[];
  onChange: (ids: string[]) => void;
}

export function EscolhaDeDebitos({ contribuinteId: id, ...escolha }: EscolhaDeDebitosProps) {
  const [comOsPagos, setComOsPagos] = useState(false);
  const filtro = comOsPagos ? null : { emAberto: true };
  return (
    <Stack gap="xs">
      <Text size="sm" fw={550}>
        Débitos de que trata: {count(escolha.keys.length, 'marcado', 'marcados')}
      </Text>
      <DataTable
        label="Débitos do interessado"
        rows={useList(DebitosDoInteressado, { id, filtro }, ({ contribuinte }) => contribuinte?.debitos)}
        rowKey={(debito) => debito.id}
        columns={COLUNAS}
        selection={{ ...escolha, label: ({ descricao }) => descricao }}
        filters={
          <Checkbox
            label="Mostrar também os já quitados"
            checked={comOsPagos}
            onChange={({ currentTarget }) => setComOsPagos(currentTarget.checked)}
          />
        }
        empty={<Empty title={comOsPagos ? 'O interessado não tem débitos' : 'Nenhum débito em aberto'} />}
      />
    </Stack>
  );
}
