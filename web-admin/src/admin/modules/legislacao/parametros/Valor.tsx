import { Button, Table, Text } from '@mantine/core';
import { useState } from 'react';
import { normalizar } from '@core/kernel';
import { count } from '@/shared/format';
import { DataTable, Dialog, Empty, SearchInput, type Column } from '@/shared/ui';
import type { ParametroFragment, VigenciaFragment } from './parametros.generated';
import { comUnidade, linhasDe, rotuloDe, type Linha } from './rascunho';

const LINHAS_A_VISTA = 8;

function TabelaInteira({ parametro, linhas }: { parametro: ParametroFragment; linhas: Linha[] }) {
  const [busca, setBusca] = useState('');
  const colunas: Column<Linha>[] = [
    { label: parametro.nomeDaChave ?? 'Item', kind: 'code', value: ({ chave }) => rotuloDe(parametro, chave) },
    {
      label: parametro.unidade ? `Valor (${parametro.unidade})` : 'Valor',
      kind: 'number',
      value: ({ valor }) => valor,
    },
  ];
  return (
    <DataTable
      label={parametro.nome}
      rows={linhas.filter(({ chave }) => normalizar(chave).includes(normalizar(busca)))}
      columns={colunas}
      filters={<SearchInput label="Buscar na tabela" value={busca} onChange={setBusca} />}
      exportAs={parametro.codigo}
      empty={<Empty title="Nenhuma linha com esse nome" />}
    />
  );
}

function nomeDaLinha(parametro: ParametroFragment, linhas: Linha[], { chave }: Linha): string {
  const { tipo, nomeDaChave, unidadeDosLimites } = parametro;
  if (tipo === 'TABELA')
    return nomeDaChave && /^\d/.test(chave) ? `${nomeDaChave} ${chave}` : rotuloDe(parametro, chave);
  if (chave) return `Até ${comUnidade(chave, unidadeDosLimites)}`;
  const anterior = linhas.at(-2);
  return anterior ? `Acima de ${comUnidade(anterior.chave, unidadeDosLimites)}` : 'Sempre';
}

/** A saved value, of any kind. */
export function Valor({ parametro, vigencia }: { parametro: ParametroFragment; vigencia: VigenciaFragment }) {
  const [aberta, setAberta] = useState(false);
  const linhas = vigencia.valor === null ? [] : linhasDe(parametro, vigencia.valor);
  if (linhas.length === 0)
    return (
      <Text fz="lg" fw={650}>
        {vigencia.valorPorExtenso}
      </Text>
    );
  return (
    <div>
      <Table maw={420} withTableBorder tabularNums>
        <Table.Tbody>
          {linhas.slice(0, LINHAS_A_VISTA).map((linha) => (
            <Table.Tr key={linha.chave}>
              <Table.Th scope="row" fw={400}>
                {nomeDaLinha(parametro, linhas, linha)}
              </Table.Th>
              <Table.Td ta="right" fw={600}>
                {comUnidade(linha.valor, parametro.unidade)}
              </Table.Td>
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
      {linhas.length > LINHAS_A_VISTA && (
        <Button variant="subtle" size="xs" mt={4} onClick={() => setAberta(true)}>
          Ver as {count(linhas.length, 'linha', 'linhas')}
        </Button>
      )}
      {aberta && (
        <Dialog title={parametro.nome} size="lg" onClose={() => setAberta(false)}>
          <TabelaInteira parametro={parametro} linhas={linhas} />
        </Dialog>
      )}
    </div>
  );
}
