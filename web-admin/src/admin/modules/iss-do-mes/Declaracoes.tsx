import { IconSettings } from '@tabler/icons-react';
import { useList, useQuery } from '@/shared/api';
import { date, number } from '@/shared/format';
import { REGIMES } from '@/shared/iss';
import { EscolhaDoMes, situacaoDoMes, useMesAtual, useMesEscolhido } from '@/shared/mes';
import type { EmpresaNoMesFragment as Linha } from '@/shared/mes/mes.generated';
import { useCan } from '@/shared/session';
import {
  DataTable,
  DialogButton,
  Empty,
  Figures,
  Loaded,
  Page,
  SearchInput,
  Section,
  statusColumn,
  useChoice,
  useParam,
} from '@/shared/ui';
import { QUANTO_DEVE, QUEM_E } from './colunas';
import { DeclaracoesDoMes, PendenciasDoMes } from './declaracoes.generated';
import { EncerramentoAutomatico } from './EncerramentoAutomatico';

const PENDENCIAS = { NAO_DECLAROU: 'Não declararam', NAO_ENCERROU: 'Não encerraram', NAO_PAGOU: 'Não pagaram' };
const SITUACOES = {
  ABERTA: 'Aberto',
  ENCERRADA: 'Encerrado',
  SEM_MOVIMENTO: 'Sem movimento',
  REABERTA: 'Em retificação',
};

const AJUDA = [
  'Aqui está quem deve declarar o mês: as inscrições do município em atividade, menos MEI e ISS fixo, e qualquer outra que tenha notas nele.',
  'Quem não declarou não tem notas, nem disse que não teve movimento: o encerramento automático não fala por essas empresas. Os valores não incluem os acréscimos de atraso.',
];

function Pendencias({ mes }: { mes: string }) {
  return (
    <Loaded query={useQuery(PendenciasDoMes, { mes }, { keep: true })}>
      {({ todas, NAO_DECLAROU, NAO_ENCERROU, NAO_PAGOU }) => (
        <Figures
          items={[
            { label: 'Empresas', value: number(todas.totalCount), note: `Em ${date(mes)}` },
            {
              label: PENDENCIAS.NAO_DECLAROU,
              value: number(NAO_DECLAROU.totalCount),
              note: 'Sem notas e sem declaração',
            },
            {
              label: PENDENCIAS.NAO_ENCERROU,
              value: number(NAO_ENCERROU.totalCount),
              note: 'Com movimento, e o mês aberto',
            },
            { label: PENDENCIAS.NAO_PAGOU, value: number(NAO_PAGOU.totalCount), note: 'Com ISS por pagar' },
          ]}
        />
      )}
    </Loaded>
  );
}

export default function Declaracoes() {
  const [can, atual] = [useCan(), useMesAtual()];
  const [mes, setMes] = useMesEscolhido();
  const [busca, setBusca] = useParam('busca', '');
  const [pendencia, porPendencia] = useChoice('pendencia', 'Pendência', PENDENCIAS, 'Com ou sem');
  const [situacao, porSituacao] = useChoice('situacao', 'Situação', SITUACOES, 'Todas');
  const [regime, porRegime] = useChoice('regime', 'Regime', REGIMES);
  const filtro = { busca: busca || null, pendencia, situacao, regime };
  const list = useList(DeclaracoesDoMes, { mes, filtro }, ({ empresasDoMes }) => empresasDoMes);
  const configurar = can('declaracoes.configurar') && (
    <DialogButton icon={IconSettings} dialog={(close) => <EncerramentoAutomatico onClose={close} />}>
      Encerramento automático
    </DialogButton>
  );
  return (
    <Page
      title="Declarações do mês"
      subtitle="Quem não declarou, não encerrou ou não pagou o ISS"
      help={AJUDA}
      actions={configurar}
    >
      <Pendencias mes={mes} />
      <Section>
        <DataTable
          label="Declarações"
          rows={list}
          rowKey={({ id }) => id}
          columns={[
            ...QUEM_E,
            { label: 'Regime', value: ({ declaracao }) => REGIMES[declaracao.regime] },
            statusColumn('Situação', ({ declaracao }: Linha) => situacaoDoMes(declaracao, atual)),
            ...QUANTO_DEVE,
          ]}
          exportAs={`declaracoes-${mes}`}
          filters={
            <>
              <SearchInput label="Nome, CNPJ ou inscrição" value={busca} onChange={setBusca} />
              <EscolhaDoMes value={mes} onChange={setMes} />
              {porPendencia}
              {porSituacao}
              {porRegime}
            </>
          }
          empty={<Empty title="Nenhuma empresa encontrada">Escolha outra competência, ou tire um filtro.</Empty>}
        />
      </Section>
    </Page>
  );
}
