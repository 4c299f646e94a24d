import { Alert, Group } from '@mantine/core';
import { useParams } from 'react-router';
import { Efeito, ESTADOS } from '@/admin/ajustes';
import type { AjusteCitadoFragment } from '@/admin/ajustes/ajuste.generated';
import { LinhaDoTempo } from '@/admin/historico';
import { Registro } from '@/admin/Registro';
import { useList, useQuery } from '@/shared/api';
import { date, instant, money } from '@/shared/format';
import { useCan } from '@/shared/session';
import { DataTable, Facts, Page, PageLink, Section, Status, statusColumn, type Column } from '@/shared/ui';
import { SITUACOES } from '../balcao/situacoes';
import {
  HistoricoDoAjuste,
  VerAjuste,
  type AjusteInteiroFragment,
  type AutorDoAjusteFragment,
} from './ajustes.generated';
import { Decisoes } from './Decisoes';

const AJUDA = [
  'Um ajuste que aguarda aprovação ainda não tem efeito. Ao aprovar, tudo é conferido de novo; se o valor tiver subido, é preciso recusá-lo e pedir outro.',
  'Desfazer é um novo ajuste, com número, motivo e, acima do limite, aprovação. O original continua no histórico.',
];

const DEBITOS: Column<AjusteInteiroFragment['debitos'][number]>[] = [
  { label: 'Débito', value: ({ descricao }) => descricao },
  { label: 'Imóvel', kind: 'code', value: ({ imovel }) => imovel?.inscricao },
  { label: 'Vencimento', kind: 'date', value: ({ vencimento }) => vencimento },
  { label: 'Lançado', kind: 'money', value: ({ valor }) => valor },
  { label: 'Saldo', kind: 'money', value: ({ saldo }) => saldo },
  statusColumn('Situação', ({ situacao }) => SITUACOES[situacao]),
];

const DECISOES = { EFETIVADO: 'Aprovado', DESFEITO: 'Aprovado', RECUSADO: 'Recusado', RETIRADO: 'Retirado' };

const quem = (ato?: AutorDoAjusteFragment | null) => ato && `${ato.autor}, em ${instant(ato.praticadoEm)}`;

const citar = (outro: AjusteCitadoFragment | null) =>
  outro && (
    <>
      <PageLink to={`/ajustes/${outro.id}`}>Ajuste nº {outro.numero}</PageLink> <Status of={ESTADOS[outro.estado]} />
    </>
  );

const ligacoes = (itens: readonly (readonly [to: string, texto: string])[] = []) =>
  itens.length > 0 && (
    <Group gap="xs">
      {itens.map(([to, texto]) => (
        <PageLink key={to} to={to}>
          {texto}
        </PageLink>
      ))}
    </Group>
  );

function Dados({ ajuste }: { ajuste: AjusteInteiroFragment }) {
  const { estado, ato, decisao, contribuintes, imoveis } = ajuste;
  return (
    <Facts
      items={[
        { label: 'Valor', value: money(ajuste.valor) },
        { label: 'Contribuinte', value: ligacoes(contribuintes?.map((um) => [`/contribuintes/${um.id}`, um.nome])) },
        { label: 'Imóvel', value: ligacoes(imoveis?.map((um) => [`/imoveis/${um.id}`, um.inscricao])) },
        { label: 'Motivo', value: ajuste.motivo, wide: true },
        { label: 'Fundamento legal', value: ajuste.fundamento },
        { label: 'Processo', value: ajuste.processo },
        { label: ato ? 'Pedido por' : 'Pedido em', value: quem(ato) ?? date(ajuste.pedidoEm) },
        { label: 'Aprovação', value: !ajuste.exigeAprovacao && 'Dispensada: dentro do limite' },
        ...(estado === 'PENDENTE' ? [] : [{ label: `${DECISOES[estado]} por`, value: quem(decisao) }]),
        { label: 'Motivo da decisão', value: decisao?.motivo !== ajuste.motivo && decisao?.motivo, wide: true },
        { label: 'Desfaz', value: citar(ajuste.desfaz) },
        { label: 'Desfazimento', value: citar(ajuste.desfazimento) },
      ]}
    />
  );
}

function Historico({ id }: { id: string }) {
  return <LinhaDoTempo id={id} list={useList(HistoricoDoAjuste, { id }, ({ ajuste }) => ajuste?.historico)} />;
}

export default function Ajuste() {
  const { id = '' } = useParams();
  const can = useCan();
  const partes = { autoria: can('autoria.ler'), pessoas: can('contribuintes.ler'), imoveis: can('imoveis.ler') };
  const query = useQuery(VerAjuste, { id, ...partes });

  return (
    <Registro query={query} pick={({ ajuste }) => ajuste} titulos={['Ajuste', 'Ajuste não encontrado']}>
      {(ajuste) => (
        <Page
          title={`${ajuste.nome} nº ${ajuste.numero}`}
          subtitle={<Status of={ESTADOS[ajuste.estado]} />}
          back={{ to: '/ajustes', label: 'Ajustes' }}
          help={AJUDA}
          actions={<Decisoes ajuste={ajuste} />}
        >
          {ajuste.estado === 'PENDENTE' && ajuste.meu && (
            <Alert color="yellow" role="note">
              O pedido é seu, e por isso outra pessoa precisa aprová-lo. Até lá, nada muda.
            </Alert>
          )}
          <Section>
            <Dados ajuste={ajuste} />
          </Section>
          <Section title={ajuste.estado === 'EFETIVADO' ? 'Efeito' : 'Efeito pedido'}>
            <Efeito frases={ajuste.efeito} />
          </Section>
          {ajuste.debitos.length > 0 && (
            <Section title="Os débitos, como estão hoje">
              <DataTable label="Débitos" rows={ajuste.debitos} columns={DEBITOS} empty={null} />
            </Section>
          )}
          {partes.autoria && (
            <Section title="Histórico">
              <Historico id={id} />
            </Section>
          )}
        </Page>
      )}
    </Registro>
  );
}
