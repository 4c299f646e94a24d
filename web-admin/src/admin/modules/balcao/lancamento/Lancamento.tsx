import { Alert, Anchor, Group } from '@mantine/core';
import { IconBan, IconPrinter, IconRefresh } from '@tabler/icons-react';
import { Link, useParams } from 'react-router';
import { Registro } from '@/admin/Registro';
import { useMutation, useQuery } from '@/shared/api';
import { Confirm } from '@/shared/Confirm';
import { date, instant, money, sumMoney } from '@/shared/format';
import { Memoria } from '@/shared/Memoria';
import { useCan } from '@/shared/session';
import {
  DataTable,
  DialogButton,
  Facts,
  Figures,
  Page,
  PageLink,
  Section,
  Status,
  statusColumn,
  type Column,
} from '@/shared/ui';
import { BotaoDoCarne } from '../documentos/segundas-vias';
import { SITUACOES } from '../situacoes';
import { useVisiveis } from '../sujeito';
import { Cancelar } from './Cancelar';
import { Lancamento as Consultar, NotificarPeloDte, type LancamentoDoBalcaoFragment } from './lancamento.generated';
import { Recalcular } from './Recalcular';

interface Props {
  lancamento: LancamentoDoBalcaoFragment;
}
type Parcela = NonNullable<LancamentoDoBalcaoFragment['debitos']>[number];

const AJUDA = [
  'A memória de cálculo guarda os dados e os valores da lei como eram no dia do lançamento.',
  'Um lançamento nunca é editado. Se o cadastro estava errado, corrija-o e use Recalcular: você vê o efeito antes de confirmar, e o que foi pago abate o novo valor.',
];

const COM_CARNE = ['iptu', 'iss_fixo'];

const MEIOS = {
  CARNE: 'pelo carnê',
  PESSOAL: 'pessoalmente',
  POSTAL: 'por carta',
  EDITAL: 'por edital',
  DTE: 'pelo DT-e',
};

const autoriaDe = ({ autor, praticadoEm, motivo }: NonNullable<LancamentoDoBalcaoFragment['ato']>) =>
  `${instant(praticadoEm)}, por ${autor}${motivo ? `: ${motivo}` : ''}`;

function Parcelas({ parcelas }: { parcelas: readonly Parcela[] }) {
  const soma = (label: string, qual: 'valor' | 'pago' | 'saldo'): Column<Parcela> => ({
    label,
    kind: 'money',
    value: (parcela) => parcela[qual],
    footer: money(sumMoney(parcelas.map((parcela) => parcela[qual]))),
  });
  return (
    <Section title="Parcelas">
      <DataTable
        label="Parcelas"
        rows={parcelas}
        rowKey={({ id }) => id}
        empty={null}
        columns={[
          {
            label: 'Parcela',
            value: ({ parcela, parcelas: quantas }) => `${parcela} de ${quantas}`,
            link: ({ id }) => `/debitos/${id}`,
            footer: 'Total',
          },
          { label: 'Vencimento', kind: 'date', value: ({ vencimento }) => vencimento },
          statusColumn<Parcela>('Situação', ({ situacao }) => SITUACOES[situacao]),
          soma('Lançado', 'valor'),
          soma('Pago', 'pago'),
          soma('Falta, sem acréscimos', 'saldo'),
        ]}
      />
    </Section>
  );
}

function Acoes({ lancamento }: Props) {
  const can = useCan();
  const notificar = useMutation(NotificarPeloDte);
  return (
    <>
      {can('lancamentos.efetuar') && lancamento.notificavelPeloDte && (
        <Confirm
          size="sm"
          variant="default"
          label="Notificar pelo DT-e"
          title="Notificar pelo DT-e?"
          done="A notificação está na caixa postal do contribuinte."
          action={() => notificar({ input: { lancamentoId: lancamento.id } })}
        >
          A notificação vai para a caixa postal do contribuinte, e conta da ciência. O carnê deste lançamento deixa de
          sair na impressão em lote.
        </Confirm>
      )}
      {COM_CARNE.includes(lancamento.tributo) && lancamento.debitos?.some(({ saldo }) => saldo !== '0.00') && (
        <BotaoDoCarne lancamento={lancamento} leftSection={<IconPrinter size={18} stroke={1.6} aria-hidden />}>
          Carnê
        </BotaoDoCarne>
      )}
      {can('lancamentos.cancelar') && lancamento.tributo === 'iptu' && (
        <DialogButton icon={IconRefresh} dialog={(close) => <Recalcular lancamento={lancamento} onClose={close} />}>
          Recalcular
        </DialogButton>
      )}
      {can('lancamentos.cancelar') && (
        <DialogButton icon={IconBan} dialog={(close) => <Cancelar lancamento={lancamento} onClose={close} />}>
          Cancelar lançamento
        </DialogButton>
      )}
    </>
  );
}

function Pagina({ lancamento }: Props) {
  const { descricao, emVigor, origem, imovel, ato, cancelamento, notificacao, substitui, debitos = [] } = lancamento;
  const anterior = substitui && (
    <Anchor component={Link} to={`/lancamentos/${substitui.id}`}>
      O lançamento de {money(substitui.total)}
    </Anchor>
  );
  const partes = [
    { label: 'Valor venal', value: money(lancamento.baseDeCalculo) },
    { label: 'Imposto', value: money(lancamento.imposto) },
    { label: 'Taxas', value: money(lancamento.taxas) },
  ];
  return (
    <Page
      title={descricao}
      subtitle={
        <Group gap="xs">
          <Status of={SITUACOES[emVigor ? 'EM_VIGOR' : 'CANCELADO']} />
          {origem.especie} {origem.numero}
        </Group>
      }
      back={imovel ? { to: `/imoveis/${imovel.id}?aba=lancamentos`, label: imovel.endereco } : undefined}
      help={AJUDA}
      actions={emVigor && <Acoes lancamento={lancamento} />}
    >
      {!emVigor && (
        <Alert color="yellow" title="Este lançamento foi cancelado ou recalculado" role="note">
          {cancelamento && `Em ${autoriaDe(cancelamento)}`}
        </Alert>
      )}
      <Figures
        items={[...(origem.tipo === 'imovel' ? partes : []), { label: 'Total', value: money(lancamento.total) }]}
      />
      <Section title="Memória de cálculo">
        <Memoria memoria={lancamento.memoria} explicacao={lancamento.explicacao} />
      </Section>
      {debitos.length > 0 && <Parcelas parcelas={debitos} />}
      <Section title="Registro">
        <Facts
          items={[
            { label: 'Lançado em', wide: true, value: ato && autoriaDe(ato) },
            {
              label: 'Notificado',
              wide: true,
              value: notificacao ? `${date(notificacao.data)}, ${MEIOS[notificacao.meio]}` : 'Ainda não',
            },
            {
              label: 'No DT-e',
              value: lancamento.comunicacao && (
                <PageLink to={`/dte/${lancamento.comunicacao.id}`}>
                  Mensagem {lancamento.comunicacao.protocolo}
                </PageLink>
              ),
            },
            { label: 'Substitui', wide: true, value: anterior },
          ]}
        />
      </Section>
    </Page>
  );
}

export default function Lancamento() {
  const { id = '' } = useParams();
  const can = useCan();
  const query = useQuery(Consultar, { id, dte: can('dte.ler'), ...useVisiveis() });
  return (
    <Registro query={query} pick={({ lancamento }) => lancamento} titulos={['Lançamento', 'Lançamento não encontrado']}>
      {(lancamento) => <Pagina lancamento={lancamento} />}
    </Registro>
  );
}
