import { Alert, Button } from '@mantine/core';
import { useState } from 'react';
import { useParams } from 'react-router';
import { Registro } from '@/admin/Registro';
import { useList, useQuery } from '@/shared/api';
import { date, instant, money } from '@/shared/format';
import { useCan } from '@/shared/session';
import { DataTable, Facts, Figures, Page, PageLink, Section } from '@/shared/ui';
import { LinhaDoTempo } from '../../historico/LinhaDoTempo';
import { Corrigir, type Correcao } from './Corrigir';
import { explicacaoDe, rotuloDe, tipoDaGuia } from './desfecho';
import { CorrecoesDoPagamento, VerPagamento, type VerPagamentoQuery } from './pagamentos.generated';
import { usePartes } from './permissoes';

type Lido = NonNullable<VerPagamentoQuery['pagamento']>;

const AJUDA = [
  'Um pagamento vale pelo dia em que foi feito, e não pelo dia em que o banco o informou. O seu valor é sempre a soma do que foi aplicado, do que virou crédito e do que não foi identificado.',
  'Estorne só quando o banco tomar o dinheiro de volta, como em um cheque devolvido: o estorno não devolve nada ao contribuinte. Toda correção mostra o seu efeito antes, e fica registrada com o motivo.',
];

function GuiaPaga({ guia }: { guia: NonNullable<Lido['guia']> }) {
  const { imovel, contribuinte } = guia;
  return (
    <Section title="A guia">
      <Facts
        items={[
          { label: tipoDaGuia(guia), value: <PageLink to={`/guias/${guia.id}`}>Nº {guia.numero}</PageLink> },
          { label: 'Valor da guia', value: money(guia.valor) },
          { label: 'Vencimento', value: date(guia.vencimento) },
          { label: 'Imóvel', value: imovel && <PageLink to={`/imoveis/${imovel.id}`}>{imovel.inscricao}</PageLink> },
          {
            label: 'Contribuinte',
            value: contribuinte && <PageLink to={`/contribuintes/${contribuinte.id}`}>{contribuinte.nome}</PageLink>,
            wide: true,
          },
        ]}
      />
      <DataTable
        label="Débitos da guia"
        rows={guia.debitos}
        empty={null}
        columns={[
          { label: 'Débito', value: ({ descricao }) => descricao },
          { label: 'Vencimento', kind: 'date', value: ({ vencimento }) => vencimento },
          { label: 'Saldo hoje, sem acréscimos', kind: 'money', value: ({ saldo }) => saldo },
        ]}
      />
    </Section>
  );
}

function DoBanco({ pagamento }: { pagamento: Lido }) {
  const { retorno, creditadoEm } = pagamento;
  return (
    <Section title="O que o banco informou">
      <Facts
        items={[
          { label: 'Pago em', value: date(pagamento.pagoEm) },
          { label: 'Creditado em', value: creditadoEm && date(creditadoEm) },
          { label: 'Canal', value: pagamento.canal },
          { label: 'Banco', value: pagamento.convenio?.banco },
          { label: 'Agência', value: pagamento.agencia },
          { label: 'Tarifa', value: money(pagamento.tarifa) },
          {
            label: 'Retorno',
            value: retorno && (
              <PageLink to={`/retornos/${retorno.id}`}>
                Nº {retorno.nsa}, linha {pagamento.linha}
              </PageLink>
            ),
          },
          { label: 'Autenticação', value: pagamento.autenticacao, wide: true },
          {
            label: 'Código pago',
            value: pagamento.referencia.replace(/^(\d{11})(\d{11})(\d{11})(\d{11})$/, '$1 $2 $3 $4'),
            wide: true,
          },
        ]}
      />
    </Section>
  );
}

function Correcoes({ id }: { id: string }) {
  const lista = useList(CorrecoesDoPagamento, { id }, ({ pagamento }) => pagamento?.historico);
  if (lista.total === 0) return null;
  return (
    <Section title="Correções">
      <LinhaDoTempo id={id} list={lista} />
    </Section>
  );
}

function Detalhes({ pagamento }: { pagamento: Lido }) {
  const { id, valor, desfecho, estorno, guia, cobranca } = pagamento;
  const [correcao, setCorrecao] = useState<Correcao>();
  const { autoria } = usePartes();
  const { rotulo, cor } = rotuloDe(pagamento);
  const semDestino = desfecho === 'NAO_IDENTIFICADO';
  const acoes =
    desfecho === 'ESTORNADO' ? (
      <Button variant="default" onClick={() => setCorrecao('RESTABELECER')}>
        Desfazer o estorno
      </Button>
    ) : (
      <>
        {(semDestino || !cobranca) && (
          <Button variant={semDestino ? 'filled' : 'default'} onClick={() => setCorrecao('IDENTIFICAR')}>
            {semDestino ? 'Identificar' : 'Trocar a guia'}
          </Button>
        )}
        <Button variant="default" onClick={() => setCorrecao('ESTORNAR')}>
          Estornar
        </Button>
      </>
    );

  return (
    <Page
      title={`Pagamento de ${money(valor)}`}
      subtitle={`Feito em ${date(pagamento.pagoEm)}`}
      back={{ to: '/pagamentos', label: 'Pagamentos' }}
      help={AJUDA}
      actions={useCan()('pagamentos.corrigir') && acoes}
    >
      <Alert color={cor} title={rotulo} role="status">
        {explicacaoDe(pagamento) || 'Pago no prazo, pelo valor devido.'}
        {estorno && ` Estornado por ${estorno.autor} em ${instant(estorno.praticadoEm)}. Motivo: ${estorno.motivo}`}
      </Alert>
      <Figures
        items={[
          { label: 'Aplicado em débitos', value: money(pagamento.aplicado) },
          { label: 'Virou crédito', value: money(pagamento.credito) },
          { label: 'Não identificado', value: money(pagamento.naoIdentificado) },
        ]}
      />
      {guia && <GuiaPaga guia={guia} />}
      <DoBanco pagamento={pagamento} />
      {autoria && <Correcoes id={id} />}
      {correcao && (
        <Corrigir pagamentoId={id} valor={valor} correcao={correcao} onClose={() => setCorrecao(undefined)} />
      )}
    </Page>
  );
}

export default function Pagamento() {
  const { id = '' } = useParams();
  const query = useQuery(VerPagamento, { id, ...usePartes() });
  return (
    <Registro query={query} pick={({ pagamento }) => pagamento} titulos={['Pagamento', 'Pagamento não encontrado']}>
      {(pagamento) => <Detalhes pagamento={pagamento} />}
    </Registro>
  );
}
