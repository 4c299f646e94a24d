import { List, Switch, Text } from '@mantine/core';
import { IconPercentage } from '@tabler/icons-react';
import { agrupar } from '@core/kernel';
import { useQuery } from '@/shared/api';
import {
  DataTable,
  Empty,
  Loaded,
  NewButton,
  Page,
  Section,
  statusColumn,
  useParam,
  type Column,
  type Standing,
} from '@/shared/ui';
import { Exemplo } from '../Exemplo';
import { AcoesDaRegra } from './AcoesDaRegra';
import { RegrasDeEncargo, type RegraListadaFragment as Regra, type RegrasDeEncargoQuery } from './encargos.generated';
import { A_PARTIR_DE, alvosDe, ENCARGOS } from './palavras';

const AJUDA = [
  'Cada regra diz como se cobra um encargo, de que tributo, em que fase e entre que datas. Onde ela vale, toma o lugar da regra padrão, que está no fim desta página.',
  'Se mais de uma alcança um débito, vale a da fase mais adiantada; depois, a que nomeia o tributo; depois, a que nomeia exercícios. Os honorários da execução substituem os da dívida ativa, e não se somam a eles.',
  'Uma receita que não é tributo só tem os encargos das regras que a nomeiam. Nenhuma regra passa dos tetos nacionais: a SELIC, para a correção e os juros somados, e 20%, para a multa.',
];

const SITUACOES: Record<Regra['situacao'], Standing> = {
  EM_VIGOR: ['Em vigor', 'green'],
  FUTURA: ['Futura', 'blue'],
  ENCERRADA: ['Encerrada', 'gray'],
  RETIRADA: ['Retirada', 'gray'],
};

const COLUNAS: Column<Regra>[] = [
  { label: 'Fase', render: ({ fase }) => A_PARTIR_DE[fase] },
  {
    label: 'Regra',
    render: ({ descricao, alcance, fundamento, exemplo }) => (
      <div>
        <Text inherit fw={550}>
          {descricao} {exemplo && <Exemplo />}
        </Text>
        <Text size="xs" c="dimmed">
          {alcance} Base legal: {fundamento}
        </Text>
      </div>
    ),
  },
  statusColumn('Situação', ({ situacao }) => SITUACOES[situacao]),
  { label: '', render: (regra) => <AcoesDaRegra regra={regra} /> },
];

const posicao = (nomes: object, chave: string) => Object.keys(nomes).indexOf(chave);

const porFaseEEncargo = (uma: Regra, outra: Regra) =>
  posicao(A_PARTIR_DE, uma.fase) - posicao(A_PARTIR_DE, outra.fase) ||
  posicao(ENCARGOS, uma.encargo) - posicao(ENCARGOS, outra.encargo);

function Regras({ dados }: { dados: RegrasDeEncargoQuery }) {
  const [retiradas, setRetiradas] = useParam('retiradas', '');
  const regras = dados.regrasDeEncargo.filter(({ situacao }) => retiradas || situacao !== 'RETIRADA');
  const nomes = new Map(alvosDe(dados).map(({ value, label }) => [value, label]));
  const grupos = [...agrupar(regras.toSorted(porFaseEEncargo), ({ tributo }) => tributo ?? '')];
  return (
    <>
      {dados.regrasDeEncargo.some(({ situacao }) => situacao === 'RETIRADA') && (
        <Switch
          label="Mostrar as regras retiradas"
          checked={retiradas !== ''}
          onChange={({ currentTarget }) => setRetiradas(currentTarget.checked ? 'sim' : null)}
        />
      )}
      {grupos.length === 0 && (
        <Section>
          <Empty icon={IconPercentage} title="O município não tem regras próprias">
            Vale a regra padrão, abaixo, sem honorários nem custas. Inclua uma regra para mudar isso.
          </Empty>
        </Section>
      )}
      {grupos
        .sort(([um], [outro]) => um.localeCompare(outro))
        .map(([tributo, suas]) => {
          const nome = nomes.get(tributo) ?? tributo;
          return (
            <Section key={tributo} title={nome}>
              <DataTable label={`Regras: ${nome}`} rows={suas} rowKey={({ id }) => id} columns={COLUNAS} empty={null} />
            </Section>
          );
        })}
      {dados.morasPadrao.map(({ tributos, frases }) => (
        <Section
          key={tributos.join()}
          title={`Regra padrão: ${tributos.join(', ')}`}
          description="Vale onde nenhuma regra acima alcança o débito. Os seus percentuais ficam em Parâmetros."
        >
          <List size="sm" spacing={4}>
            {frases.map((frase) => (
              <List.Item key={frase}>{frase}</List.Item>
            ))}
          </List>
        </Section>
      ))}
    </>
  );
}

export default function Encargos() {
  return (
    <Page
      title="Encargos"
      subtitle="Correção, multa, juros, honorários e custas, por tributo e fase da cobrança"
      help={AJUDA}
      actions={<NewButton to="/encargos/nova">Nova regra</NewButton>}
    >
      <Loaded query={useQuery(RegrasDeEncargo, {})}>{(dados) => <Regras dados={dados} />}</Loaded>
    </Page>
  );
}
