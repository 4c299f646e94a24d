import { Group, Stack } from '@mantine/core';
import { useParams } from 'react-router';
import { comparar } from '@core/kernel';
import { Registro } from '@/admin/Registro';
import { secoesDoDebito } from '@/admin/slots';
import { useQuery } from '@/shared/api';
import { Fills } from '@/shared/conta/Fills';
import { andamentoDe, FASES, rotulosDe } from '@/shared/fases';
import { date, money } from '@/shared/format';
import { useCan, useToday } from '@/shared/session';
import { DataTable, Facts, Page, PageLink, Section, Status } from '@/shared/ui';
import { Bloqueios } from '../debitos/Bloqueios';
import { SITUACOES } from '../situacoes';
import { PaginaDoDebito, type DebitoDaPaginaFragment } from './debito.generated';
import { Encargos } from './Encargos';

interface Props {
  debito: DebitoDaPaginaFragment;
}

const AJUDA = [
  'A fase diz até onde a cobrança chegou: dívida ativa, protesto ou execução fiscal. Os encargos de cada fase, como os honorários, contam do dia seguinte.',
  'Para emitir uma guia ou fazer um ajuste, marque o débito na página do contribuinte ou do imóvel.',
];

function Dados({ debito }: Props) {
  const { origem, lancamento, vencimento, vencimentoOriginal, responsaveis = [] } = debito;
  const pessoas = responsaveis.filter(({ encerradaEm }) => !encerradaEm).map(({ contribuinte }) => contribuinte);
  const prorrogado = vencimento === vencimentoOriginal ? '' : `, prorrogado de ${date(vencimentoOriginal)}`;
  const links = pessoas.map(({ id, nome }) => (
    <PageLink key={id} to={`/contribuintes/${id}`}>
      {nome}
    </PageLink>
  ));
  return (
    <Section title="O débito">
      <Facts
        items={[
          { label: 'Vencimento', value: date(vencimento) + prorrogado },
          { label: 'Lançado', value: money(debito.valor) },
          { label: 'Pago', value: money(debito.pago) },
          { label: 'Falta, sem acréscimos', value: money(debito.saldo) },
          {
            label: 'Lançamento',
            value: lancamento && <PageLink to={`/lancamentos/${lancamento.id}`}>{lancamento.descricao}</PageLink>,
          },
          { label: `${origem.especie} ${origem.numero}`, value: origem.descricao, wide: true },
          { label: 'Quem responde', value: links.length > 0 && <Stack gap={0}>{links}</Stack>, wide: true },
        ]}
      />
    </Section>
  );
}

function Andamento({ debito: { mudancasDeFase, bloqueios } }: Props) {
  const passos = [
    ...mudancasDeFase.map(({ fase, desde }) => ({ desde, ate: null, fato: FASES[fase][0], processo: null })),
    ...bloqueios.map(({ inicio, levantadoEm, suspensao, descricao, processo }) => ({
      desde: inicio,
      ate: levantadoEm,
      fato: suspensao ? `Suspensão: ${descricao}` : descricao,
      processo,
    })),
  ].sort((um, outro) => comparar(um.desde, outro.desde));
  if (passos.length === 0) return null;
  return (
    <Section title="Fases e bloqueios">
      <DataTable
        label="Fases e bloqueios"
        rows={passos}
        empty={null}
        columns={[
          { label: 'Desde', kind: 'date', value: ({ desde }) => desde },
          { label: 'O quê', value: ({ fato }) => fato },
          { label: 'Referência', value: ({ processo }) => processo },
          { label: 'Levantado em', kind: 'date', value: ({ ate }) => ate },
        ]}
      />
    </Section>
  );
}

function Pagina({ debito }: Props) {
  const { id, descricao, situacao, fase, imovel } = debito;
  const hoje = useToday();
  const emAberto = debito.saldo !== '0.00';
  const bloqueios = debito.bloqueios.filter(({ levantadoEm }) => emAberto && (!levantadoEm || hoje < levantadoEm));
  const suspenso = bloqueios.some(({ impede }) => impede.includes('COBRANCA'));
  const selos = [
    SITUACOES[suspenso ? 'SUSPENSO' : situacao],
    ...(emAberto ? andamentoDe(fase, rotulosDe(bloqueios)) : []),
  ];
  return (
    <Page
      title={descricao}
      subtitle={
        <Group gap={4}>
          {selos.map((selo) => (
            <Status key={selo[0]} of={selo} />
          ))}
        </Group>
      }
      back={imovel ? { to: `/imoveis/${imovel.id}`, label: imovel.endereco } : undefined}
      help={AJUDA}
    >
      <Bloqueios debitos={[{ debitoId: id, bloqueios }]} atual />
      <Dados debito={debito} />
      {emAberto && <Encargos id={id} />}
      <Andamento debito={debito} />
      <Fills slot={secoesDoDebito} props={{ debitoId: id }} />
    </Page>
  );
}

export default function Debito() {
  const { id = '' } = useParams();
  const can = useCan();
  const partes = {
    pessoas: can('contribuintes.ler'),
    imoveis: can('imoveis.ler'),
    lancamentos: can('lancamentos.ler'),
  };
  return (
    <Registro
      query={useQuery(PaginaDoDebito, { id, ...partes })}
      pick={({ debito }) => debito}
      titulos={['Débito', 'Débito não encontrado']}
    >
      {(debito) => <Pagina debito={debito} />}
    </Registro>
  );
}
