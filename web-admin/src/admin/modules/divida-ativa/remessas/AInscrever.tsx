import { IconClockCheck, IconPlus, IconSend } from '@tabler/icons-react';
import { useState } from 'react';
import { useList, useQuery } from '@/shared/api';
import { date, money, number } from '@/shared/format';
import { useCan } from '@/shared/session';
import {
  DataTable,
  DialogButton,
  Empty,
  Figures,
  Page,
  Section,
  Status,
  useChoice,
  usePeriod,
  type Column,
} from '@/shared/ui';
import { COLUNAS_DO_DEBITO } from '../colunas';
import { usePorExercicio, usePorPessoa, usePorTributo, usePorValor } from '../filtros';
import { NovoCredito } from './NovoCredito';
import { Remeter } from './Remeter';
import { ListarAInscrever, ResumoAInscrever, type VencidoListadoFragment } from './remessas.generated';

const AJUDA = [
  'Aqui estão os débitos vencidos que não foram inscritos nem aguardam em uma remessa. Filtre-os e envie todos de uma vez, ou marque só alguns. A legalidade de cada um é conferida na hora de inscrever.',
  'O CTN (art. 201, § 3º) dá um prazo, em dias úteis, para o envio. Se a lei do município fixar outro, altere-o em Parâmetros.',
];

const ENVIOS = { NUNCA_REMETIDO: 'Nunca enviados', JA_REMETIDO: 'Já enviados antes' };

const COLUNAS: Column<VencidoListadoFragment>[] = [
  ...COLUNAS_DO_DEBITO,
  {
    label: 'Enviar até',
    kind: 'date',
    value: ({ remeterAte }) => remeterAte,
    render: ({ remeterAte, foraDoPrazo }) =>
      foraDoPrazo ? <Status of={[`Venceu em ${date(remeterAte)}`, 'red']} /> : date(remeterAte),
  },
];

const DEVOLUCAO: Column<VencidoListadoFragment> = { label: 'Voltou porque', value: ({ devolucao }) => devolucao };

export default function AInscrever() {
  const remete = useCan()('divida_ativa.remeter');
  const [tributo, porTributo] = usePorTributo();
  const [exercicio, porExercicio] = usePorExercicio();
  const [periodo, porPeriodo] = usePeriod('Vencidos de');
  const [contribuinteId, porPessoa] = usePorPessoa();
  const [valorMinimo, porValor] = usePorValor('minimo', 'Total mínimo');
  const [envio, porEnvio] = useChoice('envio', 'Envio', ENVIOS);
  const [prazo, porPrazo] = useChoice('prazo', 'Prazo de envio', { fora: 'Vencido', dentro: 'Em curso' }, 'Qualquer');
  const [marcados, setMarcados] = useState<string[]>([]);
  const filtro = {
    tributo,
    exercicio,
    ...periodo,
    contribuinteId,
    valorMinimo,
    envio,
    foraDoPrazo: prazo && prazo === 'fora',
  };
  const lista = useList(ListarAInscrever, { filtro }, ({ debitosAInscrever }) => debitosAInscrever);
  const resumo = useQuery(ResumoAInscrever, { filtro }, { keep: true }).data?.resumoAInscrever;
  const filtrada = Object.values(filtro).some((valor) => valor !== undefined);

  return (
    <Page
      title="A inscrever"
      subtitle="Débitos vencidos que falta enviar à dívida ativa"
      help={AJUDA}
      actions={
        remete && (
          <>
            <DialogButton icon={IconPlus} dialog={(fechar) => <NovoCredito onClose={fechar} />}>
              Novo crédito não tributário
            </DialogButton>
            <DialogButton
              variant="filled"
              icon={IconSend}
              disabled={!resumo && marcados.length === 0}
              dialog={(fechar) => (
                <Remeter selecao={marcados.length > 0 ? { debitoIds: marcados } : filtro} onClose={fechar} />
              )}
            >
              {marcados.length > 0 ? 'Enviar os marcados' : 'Enviar para inscrição'}
            </DialogButton>
          </>
        )
      }
    >
      {resumo && (
        <Figures
          items={[
            { label: 'Débitos', value: number(resumo.debitos) },
            { label: 'Lançamentos', value: number(resumo.lancamentos), note: 'cada um dá um termo' },
            { label: 'Principal', value: money(resumo.principal), note: 'sem acréscimos' },
            {
              label: 'Fora do prazo de envio',
              value: number(resumo.foraDoPrazo),
              color: resumo.foraDoPrazo > 0 ? 'red' : undefined,
            },
          ]}
        />
      )}
      <Section>
        <DataTable
          label="Débitos a inscrever"
          rows={lista}
          rowKey={({ debito }) => debito.id}
          columns={lista.rows.some(({ devolucao }) => devolucao) ? [...COLUNAS, DEVOLUCAO] : COLUNAS}
          exportAs="debitos-a-inscrever"
          selection={
            remete
              ? {
                  keys: marcados,
                  onChange: setMarcados,
                  label: ({ debito }) => `${debito.descricao}, ${debito.origem.numero}`,
                }
              : undefined
          }
          filters={
            <>
              {porTributo}
              {porExercicio}
              {porPeriodo}
              {porPessoa}
              {porValor}
              {porEnvio}
              {porPrazo}
            </>
          }
          empty={
            <Empty
              icon={IconClockCheck}
              title={filtrada ? 'Nenhum débito com esses filtros' : 'Nenhum débito vencido espera envio'}
            />
          }
        />
      </Section>
    </Page>
  );
}
