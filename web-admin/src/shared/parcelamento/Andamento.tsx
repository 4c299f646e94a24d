import { Alert, List, Stack } from '@mantine/core';
import { DocumentoLink } from '../documentos';
import { date, money, sumMoney } from '../format';
import { useToday } from '../session';
import { DataTable, Facts, Figures, PageLink } from '../ui';
import { nomeDoDebito, somada } from './colunas';
import type { AcordoAcompanhadoFragment as Acordo } from './parcelamento.generated';

export const emVigor = ({ quitadoEm, rescindidoEm }: Acordo): boolean => !quitadoEm && !rescindidoEm;

interface Props {
  acordo: Acordo;
  /** The path under which the area has its agreements. */
  inicio?: string;
}

/** How an agreement stands: what calls for attention, then its figures. */
export function Andamento({ acordo, inicio = '' }: Props) {
  const { prazoDoAviso, quitadoEm, rescindidoEm, substituto, prestacoes } = acordo;
  const hoje = useToday();
  const vencidas = prestacoes.filter(({ situacao }) => situacao === 'VENCIDA');
  const pagas = prestacoes.filter(({ situacao }) => situacao === 'PAGA');
  const atraso = money(sumMoney(vencidas.map(({ valorHoje }) => valorHoje)));
  return (
    <>
      {prazoDoAviso && (
        <Alert color="red" title="Este parcelamento pode ser rescindido">
          Se o atraso, hoje de {atraso}, não for pago {prazoDoAviso < hoje ? 'logo' : `até ${date(prazoDoAviso)}`}, o
          que resta dos débitos perde os descontos e volta a ser cobrado.
        </Alert>
      )}
      {quitadoEm && (
        <Alert color="green" role="status" title="Parcelamento quitado">
          Nada mais há a pagar por ele, desde {date(quitadoEm)}.
        </Alert>
      )}
      {rescindidoEm && (
        <Alert color="gray" role="note" title={`Rescindido em ${date(rescindidoEm)}`}>
          {acordo.motivoDaRescisao} As guias do carnê não devem mais ser pagas.{' '}
          {substituto && <PageLink to={`${inicio}/parcelamentos/${substituto.id}`}>Ver o novo acordo</PageLink>}
        </Alert>
      )}
      {acordo.revisaoPendente && (
        <Alert color="yellow" role="note" title="O valor de um dos débitos mudou">
          Ele será revisto quando o parcelamento acabar, e o que tiver sido pago a mais vira crédito.
        </Alert>
      )}
      <Figures
        items={[
          ...(vencidas.length > 0 ? [{ label: 'Em atraso', value: atraso, color: 'red' as const }] : []),
          ...(emVigor(acordo) ? [{ label: 'Para quitar hoje', value: money(acordo.saldo) }] : []),
          { label: 'Já pago', value: money(acordo.pago), note: `${pagas.length} de ${prestacoes.length} pagamentos` },
          {
            label: 'Total do acordo',
            value: money(acordo.total),
            note: acordo.desconto !== '0.00' && `Com ${money(acordo.desconto)} de desconto`,
          },
        ]}
      />
    </>
  );
}

type Debito = Acordo['debitos'][number];

export function DebitosDoAcordo({ acordo, link }: { acordo: Acordo; link?: (debito: Debito) => string }) {
  const { debitos } = acordo;
  return (
    <DataTable
      label="Débitos do parcelamento"
      rows={debitos}
      rowKey={({ debitoId }) => debitoId}
      columns={[
        { label: 'Débito', value: nomeDoDebito, link, footer: 'Todos' },
        somada('Confessado', debitos, ({ consolidado }) => consolidado),
        somada('Desconto', debitos, ({ desconto }) => desconto),
        somada('Principal parcelado', debitos, ({ principal }) => principal),
        somada('Principal que resta', debitos, ({ saldo }) => saldo),
      ]}
      empty={null}
    />
  );
}

/** What was agreed, by whom, and its papers. */
export function Condicoes({ acordo, inicio = '' }: Props) {
  const { substitui } = acordo;
  return (
    <Stack gap="md">
      <Facts
        items={[
          { label: 'Programa', value: acordo.nomeDoPrograma },
          { label: 'Lei', value: acordo.fundamento },
          {
            label: 'Firmado em',
            value: `${date(acordo.firmadoEm)}, ${acordo.canal === 'PORTAL' ? 'pelo portal' : 'no atendimento'}`,
          },
          { label: 'Aceito por', value: acordo.aceitoPor },
          {
            label: 'Reparcela',
            value: substitui && (
              <PageLink to={`${inicio}/parcelamentos/${substitui.id}`}>O parcelamento nº {substitui.numero}</PageLink>
            ),
          },
        ]}
      />
      <Stack gap="xs">
        {acordo.documentos.map((documento) => (
          <DocumentoLink key={documento.id} documento={documento} />
        ))}
      </Stack>
      <List size="sm" spacing={4} pr="md">
        {acordo.condicoes.map((condicao) => (
          <List.Item key={condicao}>{condicao}</List.Item>
        ))}
      </List>
    </Stack>
  );
}
